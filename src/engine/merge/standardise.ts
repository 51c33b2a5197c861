import { equal, largest, TOLERANCE } from '../numbers.ts';
import { risingOrder } from '../order.ts';
import type { CorrelationMethod } from '../recipe.ts';
import { columnOffsets, type SparseRows } from '../sparse.ts';
import type { Task } from '../task.ts';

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

/**
 * Copies a batch of columns between the matrix's values and `packed`, where they lie one after another from
 * `starts`. `cursor` holds each row's first entry in the batch, and copying back moves it on to the next.
 */
function exchange(
  { rowCount, offset, column, value }: SparseRows,
  cursor: Int32Array,
  first: number,
  starts: Int32Array,
  packed: Float64Array,
  isBack: boolean,
): void {
  const next = starts.slice(0, -1).map((start) => start - starts[0]);
  const end = first + next.length;
  for (let r = 0; r < rowCount; r++) {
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
  const packed = new Float64Array(Math.min(offset[columnCount], 250_000 + 2 * rowCount));
  for (let first = 0, end = 0; first < columnCount; first = end) {
    while (end < columnCount && offset[end + 1] - offset[first] <= packed.length) end++;
    const starts = offset.subarray(first, end + 1);
    exchange(strengths, cursor, first, starts, packed, false);
    for (let k = first; k < end; k++) {
      const values = packed.subarray(offset[k] - offset[first], offset[k + 1] - offset[first]);
      if (method === 'spearman') rank(values, rowCount - values.length);
      lean[k] = scale(values, rowCount);
    }
    exchange(matrix, cursor, first, starts, packed, true);
    yield end / columnCount;
  }
  return { matrix, lean };
}
