import { isWorthDense, multiplyDense } from '../core/dense/multiply.ts';
import { RowBuilder, rowSums, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { finish, type Task, within } from '../core/task.ts';
import { type Trim, TrimmedRows, TrimmedSum } from '../core/trim.ts';

/** How a level is trimmed when its projection, nodes × modules, would be too large to hold whole. */
export const PROJECTION_TRIM: Trim = { cutoff: 1e-3, limit: 12 };

/** The most modules that a level may have for its projection onto this many nodes to be exact. */
export function exactProjectionLimit(nodeCount: number): number {
  return Math.max(PROJECTION_TRIM.limit, Math.floor(16e6 / nodeCount));
}

function rowsToOne(matrix: SparseRows): SparseRows {
  const totals = rowSums(matrix);
  const value = matrix.value.slice();
  for (let r = 0; r < matrix.rowCount; r++) {
    for (let at = matrix.offset[r]; at < matrix.offset[r + 1]; at++) value[at] /= totals[r];
  }
  return { ...matrix, value };
}

function addProductRow(
  left: SparseRows,
  right: SparseRows,
  row: number,
  into: RowBuilder | TrimmedSum,
): void {
  const { offset, column, value } = right;
  for (let i = left.offset[row]; i < left.offset[row + 1]; i++) {
    const factor = left.value[i];
    for (let at = offset[left.column[i]], end = offset[left.column[i] + 1]; at < end; at++) {
      into.add(column[at], factor * value[at]);
    }
  }
}

function* multiply(left: SparseRows, right: SparseRows): Task<SparseRows> {
  if (isWorthDense(left, right)) return yield* multiplyDense(left, right);
  const builder = new RowBuilder(right.columnCount);
  yield* inStretches(left.rowCount, (first, end) => {
    for (let r = first; r < end; r++) {
      addProductRow(left, right, r, builder);
      builder.endRow();
    }
  });
  return builder.build();
}

function* multiplyTrimmed(left: SparseRows, right: SparseRows): Task<SparseRows> {
  const sum = new TrimmedSum(right.columnCount, PROJECTION_TRIM);
  const row = new TrimmedRows(1, PROJECTION_TRIM.limit);
  const builder = new RowBuilder(right.columnCount, left.value.length);
  yield* inStretches(left.rowCount, (first, end) => {
    for (let r = first; r < end; r++) {
      addProductRow(left, right, r, sum);
      sum.moveTo(row, 0);
      for (let i = 0; i < row.length[0]; i++) builder.add(row.column[i], row.value[i]);
      builder.endRow();
    }
  });
  return builder.build();
}

/** Gives what takes any rows of the first level to the last. */
function* projector(strengths: SparseRows[]): Task<(rows: SparseRows) => Task<SparseRows>> {
  for (let level = 1; level < strengths.length; level++) {
    if (strengths[level].rowCount !== strengths[level - 1].columnCount) {
      throw new RangeError(
        `Level ${level} has ${strengths[level].rowCount} nodes, but the level below has ${strengths[level - 1].columnCount} modules.`,
      );
    }
  }
  const last = strengths.length - 1;
  const times =
    strengths[last].columnCount > exactProjectionLimit(strengths[0].rowCount) ? multiplyTrimmed : multiply;
  // From the top down, every product is as narrow as the last level.
  let product = rowsToOne(strengths[last]);
  for (let level = last - 1; level > 0; level--) {
    product = yield* within(times(rowsToOne(strengths[level]), product), 0, 0);
  }
  return (rows) => times(rows, product);
}

/** The last of the levels' modules as strengths of the first level's nodes. Each node keeps its total. */
export function* project(strengths: SparseRows[]): Task<SparseRows> {
  if (strengths.length === 1) return strengths[0];
  return yield* (yield* projector(strengths))(strengths[0]);
}

/** The same numbers, `size` nodes at a time, for a caller that need not hold them all. */
export function* projectInBlocks(
  strengths: SparseRows[],
  size = 4096,
): Generator<{ firstNode: number; strengths: SparseRows }> {
  const [{ rowCount, columnCount, offset, column, value }] = strengths;
  if (strengths.length === 1) {
    yield { firstNode: 0, strengths: strengths[0] };
    return;
  }
  const lift = finish(projector(strengths));
  for (let firstNode = 0; firstNode < rowCount; firstNode += size) {
    const end = Math.min(rowCount, firstNode + size);
    const [from, to] = [offset[firstNode], offset[end]];
    const rows = {
      rowCount: end - firstNode,
      columnCount,
      offset: offset.slice(firstNode, end + 1).map((at) => at - from),
      column: column.subarray(from, to),
      value: value.subarray(from, to),
    };
    yield { firstNode, strengths: finish(lift(rows)) };
  }
}
