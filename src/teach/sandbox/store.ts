// Kept outside the page, so that a drawing survives a visit to the workbench.
import { create } from 'zustand';
import { isIndex, listOf, orNull, shaped } from '../../formats/saved-part.ts';
import { keepInTab } from '../../state/tab.ts';
import type { Sketch } from '../answers/sketch.ts';
import type { Point } from '../diagram/fit.ts';
import {
  addNode,
  findLink,
  type Item,
  itemsOf,
  linkItem,
  MOST_NODES,
  NEW_WEIGHT,
  nameOf,
  nextId,
  setLink,
} from './edits.ts';
import { EXAMPLE } from './example.ts';

const MOST_STEPS = 200;

interface SandboxNetwork {
  sketch: Sketch;
  selected: Item | null;
  past: Sketch[];
  /** Names the latest edit if more of its kind should be undone with it. */
  gesture: string | null;
}

export const useDrawing = create<SandboxNetwork>(() => ({
  sketch: EXAMPLE,
  selected: null,
  past: [],
  gesture: null,
}));

const isSketch = shaped({
  nodes: listOf(shaped({ id: isIndex, x: Number.isFinite, y: Number.isFinite })),
  links: listOf(shaped({ a: isIndex, b: isIndex, weight: Number.isFinite })),
});
keepInTab('sandbox', useDrawing, {
  sketch: isSketch,
  selected: orNull(listOf(isIndex)),
  past: listOf(isSketch),
});

function stillThere(sketch: Sketch, item: Item | null): Item | null {
  return item && itemsOf(sketch).some((other) => nameOf(other) === nameOf(item)) ? item : null;
}

export function edit(change: (sketch: Sketch) => Sketch, gesture: string | null = null): void {
  useDrawing.setState((now) => {
    const sketch = change(now.sketch);
    const past =
      gesture !== null && gesture === now.gesture ? now.past : [...now.past, now.sketch].slice(-MOST_STEPS);
    return { sketch, past, gesture, selected: stillThere(sketch, now.selected) };
  });
}

export function endGesture(): void {
  useDrawing.setState({ gesture: null });
}

export function undo(): void {
  useDrawing.setState(({ sketch: now, past, selected }) => {
    const sketch = past.at(-1) ?? now;
    return { sketch, past: past.slice(0, -1), gesture: null, selected: stillThere(sketch, selected) };
  });
}

export function select(selected: Item | null): void {
  useDrawing.setState({ selected, gesture: null });
}

export function weigh(a: number, b: number, weight: number): void {
  edit((sketch) => setLink(sketch, a, b, weight), `weigh ${a} ${b}`);
}

/** Selects the new node, so that the next node picked is linked to it. */
export function placeNode(at: Point): void {
  const { sketch } = useDrawing.getState();
  if (sketch.nodes.length >= MOST_NODES) return;
  edit(() => addNode(sketch, at));
  select([nextId(sketch)]);
}

/** Picking one node and then another selects the link between them, which is made if need be. */
export function pick(item: Item): void {
  const { sketch, selected } = useDrawing.getState();
  if (selected && nameOf(selected) === nameOf(item)) select(null);
  else if (selected?.length === 1 && item.length === 1) {
    const link = linkItem(selected[0], item[0]);
    if (!findLink(sketch, link)) edit(() => setLink(sketch, selected[0], item[0], NEW_WEIGHT));
    select(link);
  } else select(item);
}
