import { equal, largest, TOLERANCE } from '../core/numbers.ts';
import { risingOrder } from '../core/order.ts';
import { columnOffsets, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import type { CorrelationMethod } from '../recipe.ts';

/**
 * Columns scaled so that a correlation is Σ a·b − lean[a]·lean[b]. They are not centred, so zeros stay
 * zeros, and a pair that shares no node correlates −lean[a]·lean[b]. A constant column is all zeros.
 */
export interface Standardised {
  matrix: SparseRows;
  lean: Float64Array;
}

/** Replaces values by their mean ranks, counted from the mean rank of the zeros that are not stored. */
function rank(values: Float64Array, zeros: number): void {
  const order = risingOrder(values);
  for (let i = 0, j = 1; i < order.length; i = j++) {
    while (j < order.length && values[order[j]] - values[order[j - 1]] <= TOLERANCE * values[order[j]]) j++;
    for (let tied = i; tied < j; tied++) values[order[tied]] = (zeros + i + j) / 2;
  }
}

/** Scales a column in place, and returns its lean. */
function scale(values: Float64Array, rowCount: number): number {
  const greatest = largest(values);
  // Moving a full column down to 0 changes no correlation, and spares the subtraction above its digits.
  const least = values.length < rowCount ? 0 : values.reduce((a, b) => Math.min(a, b), greatest);
  if (equal(least, greatest)) {
    values.fill(0);
    return 0;
  }
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] = (values[i] - least) / greatest;
  const mean = total / rowCount;
  let squares = (rowCount - values.length) * mean * mean;
  for (let i = 0; i < values.length; i++) squares += (values[i] - mean) * (values[i] - mean);
  const factor = 1 / Math.sqrt(squares);
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return mean * Math.sqrt(rowCount) * factor;
}

/** Columns `first` up to `end`, copied out to lie one after another. */
interface Batch {
  first: number;
  end: number;
  packed: Float64Array;
  /** For each column of the batch, its next place in `packed`. */
  next: Int32Array;
  /** Each row's first entry in the batch. Copying back moves it on to the next batch. */
  cursor: Int32Array;
}

/** Copies the batch's entries in some rows out of the matrix, or back into it. */
function exchange(matrix: SparseRows, batch: Batch, isBack: boolean, firstRow: number, endRow: number): void {
  const { offset, column, value } = matrix;
  const { first, end, packed, next, cursor } = batch;
  for (let r = firstRow; r < endRow; r++) {
    let at = cursor[r];
    for (const last = offset[r + 1]; at < last && column[at] < end; at++) {
      const i = next[column[at] - first]++;
      if (isBack) value[at] = packed[i];
      else packed[i] = value[at];
    }
    if (isBack) cursor[r] = at;
  }
}

export function* standardise(strengths: SparseRows, method: CorrelationMethod): Task<Standardised> {
  const { rowCount, columnCount } = strengths;
  const matrix = { ...strengths, value: new Float64Array(strengths.value.length) };
  const lean = new Float64Array(columnCount);
  const offset = columnOffsets(strengths);
  const cursor = strengths.offset.slice();
  // Columns are taken in batches that are worth a walk over all rows, which spares a transposed copy.
  const packed = new Float64Array(Math.min(offset[columnCount], 1_000_000 + 2 * rowCount));
  for (let first = 0, end = 0; first < columnCount; first = end) {
    while (end < columnCount && offset[end + 1] - offset[first] <= packed.length) end++;
    const starts = offset.slice(first, end + 1).map((start) => start - offset[first]);
    const copy = (rows: SparseRows, isBack: boolean): Task<void> => {
      const batch = { first, end, packed, next: starts.slice(), cursor };
      return inStretches(rowCount, (firstRow, endRow) => exchange(rows, batch, isBack, firstRow, endRow));
    };
    const columns = inStretches(end - first, (firstColumn, endColumn) => {
      for (let k = firstColumn; k < endColumn; k++) {
        const values = packed.subarray(starts[k], starts[k + 1]);
        if (method === 'spearman') rank(values, rowCount - values.length);
        lean[first + k] = scale(values, rowCount);
      }
    });
    const [from, to] = [first / columnCount, end / columnCount];
    yield* within(copy(strengths, false), from, from);
    yield* within(columns, from, to);
    yield* within(copy(matrix, true), to, to);
  }
  return { matrix, lean };
}
