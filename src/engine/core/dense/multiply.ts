import { RowBuilder, type SparseRows } from '../sparse.ts';
import { inStretches } from '../stretches.ts';
import type { Task } from '../task.ts';
import { createKernels, STRIP, TILE } from './kernels.ts';

/** Whether the matrices are full enough for `multiplyDense` to be the faster way. */
export function isWorthDense(left: SparseRows, right: SparseRows): boolean {
  const fill = ({ value, rowCount, columnCount }: SparseRows): number =>
    value.length / (rowCount * columnCount);
  return left.value.length > 4096 && fill(left) * fill(right) > 0.05;
}

export function* multiplyDense(left: SparseRows, right: SparseRows): Task<SparseRows> {
  const inner = right.rowCount;
  const stripSize = STRIP * inner;
  const stripCount = Math.ceil(right.columnCount / STRIP);
  // The heap holds the right matrix in strips, then four rows of the left as one strip, then their tiles.
  const ownStart = stripCount * stripSize;
  const tilesStart = ownStart + stripSize;
  const { heap, product } = createKernels(tilesStart + stripCount * TILE);
  for (let r = 0; r < inner; r++) {
    for (let at = right.offset[r]; at < right.offset[r + 1]; at++) {
      heap[(right.column[at] >> 2) * stripSize + r * STRIP + (right.column[at] & 3)] = right.value[at];
    }
  }
  const { rowCount, offset, column, value } = left;
  const builder = new RowBuilder(right.columnCount, rowCount * right.columnCount);

  function multiplyRows(first: number, count: number): void {
    heap.fill(0, ownStart, tilesStart + stripCount * TILE);
    for (let line = 0; line < count; line++) {
      for (let at = offset[first + line], end = offset[first + line + 1]; at < end; at++) {
        heap[ownStart + column[at] * STRIP + line] = value[at];
      }
    }
    for (let strip = 0; strip < stripCount; strip++) {
      product(ownStart, strip * stripSize, inner, tilesStart + strip * TILE, 0);
    }
    for (let line = 0; line < count; line++) {
      for (let k = 0; k < right.columnCount; k++) {
        builder.add(k, heap[tilesStart + (k >> 2) * TILE + line * STRIP + (k & 3)]);
      }
      builder.endRow();
    }
  }

  yield* inStretches(Math.ceil(rowCount / STRIP), (first, end) => {
    for (let r = first * STRIP; r < end * STRIP; r += STRIP) multiplyRows(r, Math.min(STRIP, rowCount - r));
  });
  return builder.build();
}
