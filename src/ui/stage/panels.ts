// The one or two drawings on the stage, as the screen and the figure both take them.
import type { Drag } from '../../graph/drawing/drag.ts';
import { latest } from '../../graph/drawing/latest.ts';
import { NO_HIGHLIGHT } from '../../graph/drawing/styled-scene.ts';
import { extentOf } from '../../graph/drawing/unit-layout.ts';
import { type Box, boxOfBoxes } from '../../graph/geometry.ts';
import type { Appearance, Highlight, Hit, Scene, Touches } from '../../graph/scene.ts';
import { movesId, useDraft, useEdits } from '../../state/edits.ts';
import { type SecondDrawing, useSecondDrawing } from '../../state/second-drawing.ts';
import { highlightOf, onClick, onOpen, type Shown, shownNow } from './shown.ts';
import { type Numbering, touchReader, withDrag } from './touches.ts';

export interface Panel {
  title?: string;
  scene: Scene;
  positions: Float32Array;
  onFilePositions: boolean;
  appearance: Appearance;
  highlight: Highlight;
  touches: Touches;
  /** What two drawings cover together. */
  extent: Box | null;
  numbering: Numbering;
  onClick(hit: Hit | null, extend: boolean): void;
  onOpen(hit: Hit): void;
}

const readers = [touchReader(), touchReader()];
const sharedExtent = latest((a: Float32Array, b: Float32Array) => boxOfBoxes([extentOf(a), extentOf(b)]));
const NONE: number[] = [];

export function numberingOf({ drawing, picture, positions }: Shown): Numbering {
  return {
    movesId: movesId(drawing.placement, positions === drawing.filePositions),
    items: drawing.items,
    moduleKeys: picture.moduleKeys,
    level: picture.level,
    isMap: picture.mode === 'modules',
  };
}

/** None until the drawing has positions. */
export function panelsNow(): Panel[] {
  const shown = shownNow();
  if (!shown) return [];
  const { drawing, picture, positions } = shown;
  const { second } = useSecondDrawing.getState();
  const own = {
    scene: drawing.scene,
    positions,
    onFilePositions: positions === drawing.filePositions,
    appearance: picture.appearance,
    highlight: highlightOf(shown),
    numbering: numberingOf(shown),
    onClick: (hit: Hit | null, extend: boolean) => onClick(shown, hit, extend),
    onOpen: (hit: Hit) => onOpen(shown, hit),
  };
  const other = (given: Omit<SecondDrawing, 'titles'>): typeof own => ({
    ...own,
    scene: given.scene,
    positions: given.positions,
    appearance: given.appearance,
    highlight: given.highlight ?? NO_HIGHLIGHT,
    numbering: {
      ...own.numbering,
      movesId: own.numbering.isMap ? 'nodes:all' : own.numbering.movesId,
      isMap: false,
      items: given.twins ?? NONE,
      moduleKeys: NONE,
    },
    onClick: (hit, extend) => given.onClick?.(hit, extend),
    onOpen: () => {},
  });
  const panels = second ? [second.first ? other(second.first) : own, other(second)] : [own];
  const extent = second && sharedExtent(panels[0].positions, panels[1].positions);
  const edits = useDraft.getState().draft ?? useEdits.getState();
  return panels.map((panel, i) => ({
    ...panel,
    extent,
    title: second?.titles[i],
    touches: readers[i](edits, panel.numbering),
  }));
}

export function showDrag(panel: Panel | undefined, drag: Drag | null): void {
  const draft = panel && drag ? withDrag(useEdits.getState(), panel.numbering, drag) : null;
  if (draft !== useDraft.getState().draft) useDraft.setState({ draft });
}

export function keepDrag(panel: Panel | undefined, drag: Drag): void {
  if (panel) useEdits.setState((edits) => withDrag(edits, panel.numbering, drag));
}
