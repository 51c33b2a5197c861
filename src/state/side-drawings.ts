// Keeps the drawings of two networks in step with the open one: its result, its layout and its selection.
import { create } from 'zustand';
import { extendLayout } from '../graph/layout/extend.ts';
import { type Highlight, type Hit, SLICES } from '../graph/scene.ts';
import type { Drawing } from '../session/messages.ts';
import type { SidePicture } from '../session/networks/side.ts';
import { ask } from './connection.ts';
import { complain } from './messages.ts';
import { usePlaced } from './placement.ts';
import { titlesOf, useSecond } from './second.ts';
import { type SecondDrawing, useSecondDrawing } from './second-drawing.ts';
import { select, selectModule, useSelection, useView } from './view.ts';
import { useWork } from './work.ts';

/** The keys of modules in the first and in the second network. */
export type KeysBySide = [first: number[], second: number[]];

export const useSides = create<{
  pictures: SidePicture[];
  /** The main drawing that they go with. */
  drawing: Drawing | null;
  /** What a row of the comparison lights, under the pointer and by a click. */
  hovered: KeysBySide | null;
  chosen: KeysBySide | null;
}>(() => ({ pictures: [], drawing: null, hovered: null, chosen: null }));

async function fetchPictures(): Promise<void> {
  const { second } = useSecond.getState();
  const { picture, drawing, settled } = useWork.getState();
  if (!second || !picture) return;
  const view = { ...useView.getState().view, mode: picture.mode };
  const fetched = await ask(async (queries) => queries.networks.pictures(view));
  if (!fetched || settled !== useWork.getState().settled || second !== useSecond.getState().second) return;
  const before = useSides.getState();
  // The same scene keeps its objects, so that it is repainted and not placed and drawn anew.
  const pictures = fetched.map((now, i) => {
    const held = before.pictures[i];
    const same = held?.key === now.key && held.twins.every((twin, at) => twin === now.twins[at]);
    return same ? { ...now, scene: held.scene, twins: held.twins } : now;
  });
  useSides.setState({ pictures, drawing });
}

const placed = new WeakMap<Float64Array, { from: Float32Array; positions: Float32Array }>();

function positionsOf(
  { scene, appearance, twins }: SidePicture,
  { items }: Drawing,
  from: Float32Array,
): Float32Array {
  const held = placed.get(twins);
  if (held?.from === from) return held.positions;
  const slots = new Map(Array.from(items, (item, i) => [item, i]));
  const known = Float32Array.from(
    { length: 2 * twins.length },
    (_, i) => from[2 * (slots.get(twins[i >> 1]) ?? -1) + (i & 1)],
  );
  const positions = extendLayout({ ...scene, pies: appearance.pies }, known);
  placed.set(twins, { from, positions });
  return positions;
}

function highlightOf({ moduleKeys, partners, twins }: SidePicture, side: 0 | 1, isMap: boolean): Highlight {
  const { selection, hovered } = useSelection.getState();
  const rows = useSides.getState();
  const own = (rows.hovered ?? (hovered.length > 0 ? null : rows.chosen))?.[side];
  const open = hovered.length > 0 ? hovered : selection?.kind === 'modules' ? selection.keys : [];
  const node = !isMap && selection?.kind === 'node' ? twins.indexOf(selection.node) : -1;
  return {
    modules: [...moduleKeys.keys()].filter((k) =>
      own ? own.includes(moduleKeys[k]) : partners[k].some((key) => open.includes(key)),
    ),
    nodes: [],
    selectedNode: node < 0 ? null : node,
    selectedLink: null,
  };
}

/** Details are those of the open network, so a click selects what corresponds to it there. */
function onClick(
  { twins, partners, moduleKeys, appearance }: SidePicture,
  side: 0 | 1,
  isMap: boolean,
  hit: Hit | null,
): void {
  if (hit?.kind === 'node' && !isMap) {
    select(twins[hit.index] < 0 ? null : { kind: 'node', node: twins[hit.index] });
    return;
  }
  const module =
    hit?.kind === 'module'
      ? hit.index
      : hit?.kind === 'node'
        ? appearance.pies.module[hit.index * SLICES]
        : -1;
  if (partners[module]?.length > 0) selectModule(partners[module][0]);
  else select(null);
  if (partners[module]?.length === 0)
    useSides.setState({ chosen: side ? [[], [moduleKeys[module]]] : [[moduleKeys[module]], []] });
}

function draw(): void {
  const { second } = useSecond.getState();
  const { source, picture, drawing } = useWork.getState();
  const sides = useSides.getState();
  if (!second || !source || sides.pictures.length === 0) {
    if (useSecondDrawing.getState().second) useSecondDrawing.setState({ second: null });
    return;
  }
  const { key, positions, settling } = usePlaced.getState();
  const own = useView.getState().view.filePositions ? drawing?.filePositions : null;
  const from = own ?? (key === drawing?.key && !settling ? positions : null);
  if (!drawing || !from || sides.drawing?.key !== drawing.key) return;
  const isMap = picture?.mode === 'modules';
  const drawings = sides.pictures.map((side, i): Omit<SecondDrawing, 'titles'> => {
    const which = i === sides.pictures.length - 1 ? 1 : 0;
    return {
      scene: side.scene,
      positions: positionsOf(side, drawing, from),
      twins: side.twins,
      appearance: side.appearance,
      highlight: highlightOf(side, which, isMap),
      onClick: (hit) => onClick(side, which, isMap, hit),
    };
  });
  const [last, first] = drawings.toReversed();
  useSecondDrawing.setState({ second: { ...last, titles: titlesOf(second), ...(first && { first }) } });
}

const refetch = (): void => void fetchPictures().catch(complain);

useSecond.subscribe(({ second }, before) => {
  if (second !== before.second) useSides.setState({ pictures: [], hovered: null, chosen: null });
});
useWork.subscribe(({ settled }, before) => settled !== before.settled && refetch());
useSelection.subscribe(
  ({ selection }, before) => selection !== before.selection && useSides.setState({ chosen: null }),
);
for (const store of [useSides, usePlaced, useSelection]) store.subscribe(draw);
useView.subscribe(({ view }, before) => view.filePositions !== before.view.filePositions && draw());
refetch();
