import { create } from 'zustand';
import {
  COLOURS,
  type Edits,
  MAP_LABELS,
  MODULE_LABELS,
  MOVES,
  NO_EDITS,
  NODE_LABELS,
  type StoredLabel,
} from '../formats/parts/figure.ts';
import { keep } from './parts.ts';

/** A drag is written here once, when it ends, so each change is one step to undo. */
export const useEdits = create<Edits>(() => NO_EDITS);
keep(useEdits, 'moves', MOVES);
keep(useEdits, 'colours', COLOURS);
keep(useEdits, 'nodeLabels', NODE_LABELS);
keep(useEdits, 'moduleLabels', MODULE_LABELS);
keep(useEdits, 'mapLabels', MAP_LABELS);

export type LabelTable = 'nodeLabels' | 'moduleLabels' | 'mapLabels';

function without<T>(record: Record<string, T>, id: string): Record<string, T> {
  const { [id]: _, ...others } = record;
  return others;
}

/** Moves made on the file's coordinates are kept apart from those made on the layout. */
export function movesId(placement: string, filePositions: boolean): string {
  return filePositions ? `${placement}:file` : placement;
}

/** The edits as they would be if the drag under way ended now. */
export const useDraft = create<{ draft: Edits | null }>(() => ({ draft: null }));

export function movedBy(edits: Edits, id: string, items: number[], [dx, dy]: [number, number]): Edits {
  const moved = { ...edits.moves[id] };
  for (const item of items) {
    const [x, y] = moved[item] ?? [0, 0];
    moved[item] = [Number((x + dx).toPrecision(6)), Number((y + dy).toPrecision(6))];
  }
  return { ...edits, moves: { ...edits.moves, [id]: moved } };
}

/** Puts these items, or all, back where the layout had them. */
export function forgetMoves(id: string, items?: number[]): void {
  const { moves } = useEdits.getState();
  if (!moves[id]) return;
  const back = new Set(items);
  const left = items ? Object.entries(moves[id]).filter(([item]) => !back.has(Number(item))) : [];
  useEdits.setState({
    moves: left.length > 0 ? { ...moves, [id]: Object.fromEntries(left) } : without(moves, id),
  });
}

/** Positions with the user's moves added. `items` names the node or module at each. */
export function withMoves(id: string, items: ArrayLike<number>, positions: Float32Array): Float32Array {
  const moved = useEdits.getState().moves[id];
  return moved ? positions.map((value, i) => value + (moved[items[i >> 1]]?.[i & 1] ?? 0)) : positions;
}

/** Null gives the module its own colour back. */
export function chooseColour(id: string, colour: string | null): void {
  const { colours } = useEdits.getState();
  useEdits.setState({ colours: colour ? { ...colours, [id]: colour } : without(colours, id) });
}

/** A field that is given as undefined is left to the app again. */
export function relabelled(edits: Edits, table: LabelTable, id: string, change: StoredLabel): Edits {
  const labels = edits[table];
  const fields = Object.entries({ ...labels[id], ...change }).filter(([, value]) => value !== undefined);
  return {
    ...edits,
    [table]: fields.length > 0 ? { ...labels, [id]: Object.fromEntries(fields) } : without(labels, id),
  };
}

export function changeLabel(table: LabelTable, id: string, change: StoredLabel): void {
  useEdits.setState((edits) => relabelled(edits, table, id, change));
}
