import { entryAt, type SparseRows } from '../sparse.ts';
import { inStretches } from '../stretches.ts';
import { type Task, within } from '../task.ts';
import { type Combination, createKernels, denseRowsOf, sumPairs, weighPairs } from './dense.ts';
import { type Kernels, tableIndex } from './kernels.ts';

/** For each column, its entries outside the dense rows: their rows, and where the matrix stores them. */
export interface ColumnIndex {
  offset: Int32Array;
  row: Int32Array;
  at: Int32Array;
}

export function indexColumns(matrix: SparseRows, leftOut: number[] = []): ColumnIndex {
  const { rowCount, columnCount, column } = matrix;
  const isLeftOut = new Uint8Array(rowCount);
  for (const r of leftOut) isLeftOut[r] = 1;
  const offset = new Int32Array(columnCount + 1);
  for (let r = 0; r < rowCount; r++) {
    if (isLeftOut[r]) continue;
    for (let i = matrix.offset[r], end = matrix.offset[r + 1]; i < end; i++) offset[column[i] + 1]++;
  }
  for (let k = 0; k < columnCount; k++) offset[k + 1] += offset[k];
  const next = offset.slice();
  const row = new Int32Array(offset[columnCount]);
  const at = new Int32Array(offset[columnCount]);
  for (let r = 0; r < rowCount; r++) {
    if (isLeftOut[r]) continue;
    for (let i = matrix.offset[r], end = matrix.offset[r + 1]; i < end; i++) {
      row[next[column[i]]] = r;
      at[next[column[i]]++] = i;
    }
  }
  return { offset, row, at };
}

/**
 * For each pair of columns, the sum over all rows of the product or minimum of their entries. Correlations,
 * the next level's links and bridgeness all rest on it. Pairs are read one column at a time, so only the
 * nearly full rows, if there are any, need a table of all pairs.
 */
export class Overlaps {
  /** After `load(a)`: the higher columns with a positive sum, in no order, and each column's sum. */
  readonly partners: Int32Array;
  readonly sums: Float64Array;
  private count = 0;
  private readonly matrix: SparseRows;
  private readonly isProduct: boolean;
  private readonly denseRows: number[];
  private readonly kernels: Kernels | null;
  private readonly index: ColumnIndex;

  private constructor(matrix: SparseRows, combination: Combination) {
    this.matrix = matrix;
    this.isProduct = combination === 'product';
    this.partners = new Int32Array(matrix.columnCount);
    this.sums = new Float64Array(matrix.columnCount);
    this.denseRows = denseRowsOf(matrix);
    this.kernels = this.denseRows.length > 0 ? createKernels(matrix.columnCount) : null;
    this.index = indexColumns(matrix, this.denseRows);
  }

  /** Calls `visit` for each column once it is loaded. Entries of the matrix may be 0 here. */
  static *visit(
    matrix: SparseRows,
    combination: Combination,
    visit: (overlaps: Overlaps, column: number, partnerCount: number) => void,
  ): Task<Overlaps> {
    const overlaps = new Overlaps(matrix, combination);
    const { kernels, denseRows } = overlaps;
    const split = kernels ? 0.8 : 0;
    if (kernels) yield* within(sumPairs(kernels, combination, matrix, denseRows), 0, split);
    const columns = inStretches(matrix.columnCount, (first, end) => {
      for (let a = first; a < end; a++) visit(overlaps, a, overlaps.load(a));
    });
    yield* within(columns, split, 1);
    return overlaps;
  }

  /** For each row, the sum over its pairs of columns of its part in their overlap by minimum. */
  static *parts(matrix: SparseRows): Task<Float64Array> {
    const parts = new Float64Array(matrix.rowCount);
    const visits = Overlaps.visit(matrix, 'minimum', (overlaps, a) => overlaps.creditRows(a, parts));
    const { kernels, denseRows } = yield* within(visits, 0, 0.5);
    if (kernels) yield* within(weighPairs(kernels, matrix, denseRows, parts), 0.5, 1);
    return parts;
  }

  /** Returns the number of partners. */
  load(a: number): number {
    const { partners, sums, index, isProduct } = this;
    const { columnCount, offset, column, value } = this.matrix;
    for (let i = 0; i < this.count; i++) sums[partners[i]] = 0;
    let count = 0;
    if (this.kernels) {
      const { table } = this.kernels;
      for (let b = a + 1; b < columnCount; b++) {
        sums[b] = table[tableIndex(a, b)];
        if (sums[b] > 0) partners[count++] = b;
      }
    }
    for (let i = index.offset[a]; i < index.offset[a + 1]; i++) {
      const own = value[index.at[i]];
      for (let at = index.at[i] + 1, end = offset[index.row[i] + 1]; at < end; at++) {
        const b = column[at];
        const term = isProduct ? own * value[at] : Math.min(own, value[at]);
        if (sums[b] === 0 && term > 0) partners[count++] = b;
        sums[b] += term;
      }
    }
    this.count = count;
    return count;
  }

  /** The sum of products of one pair a < b, added up in the same order as by `load`. */
  product(a: number, b: number): number {
    const { index, matrix } = this;
    let total = this.kernels ? this.kernels.table[tableIndex(a, b)] : 0;
    for (let i = index.offset[a]; i < index.offset[a + 1]; i++) {
      total += matrix.value[index.at[i]] * entryAt(matrix, index.row[i], b);
    }
    return total;
  }

  /** Credits the sparse rows for the loaded column, and leaves in the table what the dense rows will need. */
  private creditRows(a: number, parts: Float64Array): void {
    const { sums, index, kernels } = this;
    const { columnCount, offset, column, value } = this.matrix;
    for (let i = index.offset[a]; i < index.offset[a + 1]; i++) {
      const own = value[index.at[i]];
      let part = 0;
      for (let at = index.at[i] + 1, end = offset[index.row[i] + 1]; at < end; at++) {
        part += Math.min(own, value[at]) / sums[column[at]];
      }
      parts[index.row[i]] += part;
    }
    if (!kernels) return;
    for (let b = a + 1; b < columnCount; b++) {
      kernels.table[tableIndex(a, b)] = Math.min(1 / sums[b], Number.MAX_VALUE);
    }
  }
}
