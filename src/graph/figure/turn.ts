// A wide drawing fills a narrow column better when it stands upright: a quarter turn clockwise.
import type { Drag } from '../drawing/drag.ts';
import type { Box } from '../geometry.ts';
import type { Touches } from '../scene.ts';

type Pair = [number, number];

const turnPair = ([x, y]: Pair): Pair => [y, -x];
const turnBack = ([x, y]: Pair): Pair => [-y, x];

export function turnPositions(positions: Float32Array): Float32Array {
  return positions.map((_, i) => (i & 1 ? -positions[i - 1] : positions[i + 1]));
}

export function turnBox({ left, right, low, high }: Box): Box {
  return { left: low, right: high, low: -right, high: -left };
}

export function turnMoves(moves: Touches['moves']): Touches['moves'] {
  return new Map(Array.from(moves, ([node, move]) => [node, turnPair(move)]));
}

/** For modules' labels. A node's label stays on the same side of its node, since the text is not turned. */
export function turnOffsets(labels: Touches['moduleLabels']): Touches['moduleLabels'] {
  return new Map(
    Array.from(labels, ([module, edit]) => [
      module,
      { ...edit, offset: edit.offset && turnPair(edit.offset) },
    ]),
  );
}

/** A drag made on the turned drawing, in the terms of the unturned one. */
export function unturnDrag(drag: Drag): Drag {
  if (drag.kind === 'nodes') return { ...drag, by: turnBack(drag.by) };
  return drag.target.kind === 'module' ? { ...drag, offset: turnBack(drag.offset) } : drag;
}
