// Translates between the app's state and the drawing's own numbering.
import type { Highlight, Hit } from '../../graph/scene.ts';
import type { Drawing, Picture } from '../../session/messages.ts';
import { useDraft, useEdits } from '../../state/edits.ts';
import { useMarks } from '../../state/marks.ts';
import { usePlaced } from '../../state/placement.ts';
import { useSecondDrawing } from '../../state/second-drawing.ts';
import { openModule, select, selectModule, useSelection, useView } from '../../state/view.ts';
import { useWork } from '../../state/work.ts';

export interface Shown {
  drawing: Drawing;
  picture: Picture;
  positions: Float32Array;
}

/** Null until the drawing has positions. */
export function shownNow(): Shown | null {
  const { drawing, picture } = useWork.getState();
  if (!drawing || !picture) return null;
  const placed = usePlaced.getState();
  const own = useView.getState().view.filePositions ? drawing.filePositions : null;
  const positions = own ?? (placed.key === drawing.key ? placed.positions : null);
  return positions && { drawing, picture, positions };
}

export function onShownChange(listener: () => void): () => void {
  const stops = [
    useWork,
    usePlaced,
    useView,
    useSelection,
    useMarks,
    useEdits,
    useDraft,
    useSecondDrawing,
  ].map((store) => store.subscribe(listener));
  return () => {
    for (const stop of stops) stop();
  };
}

function drawnOf({ items }: Drawing, nodes: number[]): number[] {
  const wanted = new Set(nodes);
  return wanted.size > 0 ? [...items.keys()].filter((i) => wanted.has(items[i])) : [];
}

export function highlightOf({ drawing, picture }: Shown): Highlight {
  const { selection, hovered, shared, home } = useSelection.getState();
  const { marked, lit, markedModules, litModules } = useMarks.getState();
  const isMap = picture.mode === 'modules';
  const found = (index: number): number | null => (index < 0 ? null : index);
  const chosen = selection?.kind === 'modules' ? selection.keys : isMap && home !== null ? [home] : [];
  const keys = hovered.length > 0 ? hovered : chosen;
  const between = isMap || hovered.length > 0 ? [] : shared.map((node) => drawing.items.indexOf(node));
  return {
    modules: keys.map((key) => picture.moduleKeys.indexOf(key)).filter((k) => k >= 0),
    nodes: [
      ...between.filter((i) => i >= 0),
      ...(hovered.length > 0 ? [] : drawnOf(drawing, isMap ? litModules : lit)),
    ],
    marked: drawnOf(drawing, isMap ? markedModules : marked),
    selectedNode: isMap
      ? chosen.length === 1
        ? found(drawing.items.indexOf(chosen[0]))
        : null
      : selection?.kind === 'node'
        ? found(drawing.items.indexOf(selection.node))
        : null,
    selectedLink: selection?.kind === 'link' ? found(drawing.links.indexOf(selection.link)) : null,
  };
}

function moduleKeyOf({ drawing, picture }: Shown, { kind, index }: Hit): number | null {
  if (kind === 'module') return picture.moduleKeys[index];
  return kind === 'node' && picture.mode === 'modules' ? drawing.items[index] : null;
}

export function onClick(shown: Shown, target: Hit | null, extend: boolean): void {
  const key = target && moduleKeyOf(shown, target);
  const { items, links, scene } = shown.drawing;
  if (!target) select(null);
  else if (key !== null) selectModule(key, extend);
  else if (target.kind === 'node') select({ kind: 'node', node: items[target.index] });
  else if (shown.picture.mode === 'nodes') select({ kind: 'link', link: links[target.index] });
  else
    select({ kind: 'modules', keys: [items[scene.source[target.index]], items[scene.target[target.index]]] });
}

export function onOpen(shown: Shown, target: Hit): void {
  const key = moduleKeyOf(shown, target);
  if (key !== null) void openModule(key, true);
}
