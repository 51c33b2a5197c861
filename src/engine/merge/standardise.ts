import { equal, largest, TOLERANCE } from '../numbers.ts';
import { risingOrder } from '../order.ts';
import { indexColumns } from '../overlaps/index.ts';
import type { CorrelationMethod } from '../recipe.ts';
import type { SparseRows } from '../sparse.ts';
import { inStretches } from '../stretches.ts';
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

export function* standardise(strengths: SparseRows, method: CorrelationMethod): Task<Standardised> {
  const { rowCount, columnCount } = strengths;
  const { offset, at } = indexColumns(strengths);
  const value = new Float64Array(at.length);
  const lean = new Float64Array(columnCount);
  const scratch = new Float64Array(rowCount);
  yield* inStretches(columnCount, (first, end) => {
    for (let k = first; k < end; k++) {
      const start = offset[k];
      const values = scratch.subarray(0, offset[k + 1] - start);
      for (let i = 0; i < values.length; i++) values[i] = strengths.value[at[start + i]];
      if (method === 'spearman') rank(values, rowCount - values.length);
      lean[k] = scale(values, rowCount);
      for (let i = 0; i < values.length; i++) value[at[start + i]] = values[i];
    }
  });
  return { matrix: { ...strengths, value }, lean };
}
