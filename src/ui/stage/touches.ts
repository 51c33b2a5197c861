// Translates between the user's stored edits and the drawing's own numbering.
import type { Edits, StoredLabel } from '../../formats/parts/figure.ts';
import type { Drag } from '../../graph/drawing/drag.ts';
import { latest } from '../../graph/drawing/latest.ts';
import type { Touches } from '../../graph/scene.ts';
import { movedBy, relabelled } from '../../state/edits.ts';

/** Under which ids the edits of one drawing are stored. */
export interface Numbering {
  movesId: string;
  /** Per drawn node: its number in the network, or on a map its module's key. -1 if it has neither. */
  items: ArrayLike<number>;
  moduleKeys: ArrayLike<number>;
  level: number;
  isMap: boolean;
}

function byPlace<T>(
  record: Record<string, T> | undefined,
  ids: ArrayLike<number>,
  prefix: string,
): Map<number, T> {
  const found = new Map<number, T>();
  if (!record || Object.keys(record).length === 0) return found;
  for (let i = 0; i < ids.length; i++) {
    const value = record[prefix + ids[i]];
    if (value) found.set(i, value);
  }
  return found;
}

/** The function returned keeps each part the same object while it holds, so that nothing is drawn again for it. */
export function touchReader(): (edits: Edits, numbering: Numbering) => Touches {
  const moves = latest(byPlace<[number, number]>);
  const [nodeLabels, moduleLabels] = [latest(byPlace<StoredLabel>), latest(byPlace<StoredLabel>)];
  const joined = latest(
    (moves: Touches['moves'], nodeLabels: Touches['nodeLabels'], moduleLabels: Touches['moduleLabels']) => ({
      moves,
      nodeLabels,
      moduleLabels,
    }),
  );
  return (edits, { movesId, items, moduleKeys, level, isMap }) =>
    joined(
      moves(edits.moves[movesId], items, ''),
      isMap ? nodeLabels(edits.mapLabels, items, `${level}:`) : nodeLabels(edits.nodeLabels, items, ''),
      moduleLabels(isMap ? undefined : edits.moduleLabels, moduleKeys, `${level}:`),
    );
}

export function withDrag(
  edits: Edits,
  { movesId, items, moduleKeys, level, isMap }: Numbering,
  drag: Drag,
): Edits {
  if (drag.kind === 'nodes') {
    const moved = drag.nodes.map((node) => items[node]).filter((item) => item >= 0);
    return moved.length > 0 ? movedBy(edits, movesId, moved, drag.by) : edits;
  }
  const { kind, index } = drag.target;
  const id = kind === 'node' ? items[index] : moduleKeys[index];
  if (!(id >= 0)) return edits;
  const [x, y] = drag.offset.map((value) => Number(value.toFixed(3)));
  return kind === 'node' && !isMap
    ? relabelled(edits, 'nodeLabels', String(id), { offset: [x, y] })
    : relabelled(edits, isMap ? 'mapLabels' : 'moduleLabels', `${level}:${id}`, { offset: [x, y] });
}
