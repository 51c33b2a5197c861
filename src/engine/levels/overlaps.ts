import { type Combination, PairTable } from '../core/dense/pair-table.ts';
import { entryAt, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';

/** For each column, its entries outside the dense rows: their rows, and where the matrix stores them. */
interface ColumnIndex {
  offset: Int32Array;
  row: Int32Array;
  at: Int32Array;
}

function* indexColumns(matrix: SparseRows, leftOut: number[] = []): Task<ColumnIndex> {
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
  yield* inStretches(rowCount, (first, last) => {
    for (let r = first; r < last; r++) {
      if (isLeftOut[r]) continue;
      for (let i = matrix.offset[r], end = matrix.offset[r + 1]; i < end; i++) {
        row[next[column[i]]] = r;
        at[next[column[i]]++] = i;
      }
    }
  });
  return { offset, row, at };
}

export type OverlapVisitor = (overlaps: Overlaps, column: number, partnerCount: number) => void;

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
  private readonly factors: Float64Array;
  private readonly table: PairTable | null;
  private readonly index: ColumnIndex;

  private constructor(
    matrix: SparseRows,
    combination: Combination,
    factors: Float64Array,
    table: PairTable | null,
    index: ColumnIndex,
  ) {
    this.matrix = matrix;
    this.factors = factors;
    this.isProduct = combination === 'product';
    this.partners = new Int32Array(matrix.columnCount);
    this.sums = new Float64Array(matrix.columnCount);
    this.table = table;
    this.index = index;
  }

  /** Calls `visit` for each column once it is loaded. Entries may be 0, and count times their row's factor. */
  static *visit(
    matrix: SparseRows,
    combination: Combination,
    visit: OverlapVisitor,
    factors: Float64Array = new Float64Array(matrix.rowCount).fill(1),
  ): Task<Overlaps> {
    const table = PairTable.of(matrix, factors);
    const index = yield* within(indexColumns(matrix, table?.rows), 0, 0.05);
    const overlaps = new Overlaps(matrix, combination, factors, table, index);
    const split = table ? 0.8 : 0.05;
    if (table) yield* within(table.sum(combination), 0.05, split);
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
    const { table } = yield* within(visits, 0, 0.5);
    if (table) yield* within(table.weigh(parts), 0.5, 1);
    return parts;
  }

  /** Returns the number of partners. */
  load(a: number): number {
    const { partners, sums, index, table, isProduct } = this;
    const { columnCount, offset, column, value } = this.matrix;
    for (let i = 0; i < this.count; i++) sums[partners[i]] = 0;
    let count = 0;
    if (table) {
      for (let b = a + 1; b < columnCount; b++) {
        sums[b] = table.values[table.indexOf(a, b)];
        if (sums[b] > 0) partners[count++] = b;
      }
    }
    for (let i = index.offset[a]; i < index.offset[a + 1]; i++) {
      const factor = this.factors[index.row[i]];
      const own = factor * value[index.at[i]];
      for (let at = index.at[i] + 1, end = offset[index.row[i] + 1]; at < end; at++) {
        const b = column[at];
        const term = isProduct ? own * (factor * value[at]) : Math.min(own, factor * value[at]);
        if (sums[b] === 0 && term > 0) partners[count++] = b;
        sums[b] += term;
      }
    }
    this.count = count;
    return count;
  }

  /** The sum of products of one pair a < b, without factors, added up in the same order as by `load`. */
  product(a: number, b: number): number {
    const { index, matrix, table } = this;
    let total = table ? table.values[table.indexOf(a, b)] : 0;
    for (let i = index.offset[a]; i < index.offset[a + 1]; i++) {
      total += matrix.value[index.at[i]] * entryAt(matrix, index.row[i], b);
    }
    return total;
  }

  /** Credits the sparse rows for the loaded column, and leaves in the table what the dense rows will need. */
  private creditRows(a: number, parts: Float64Array): void {
    const { sums, index, table } = this;
    const { columnCount, offset, column, value } = this.matrix;
    for (let i = index.offset[a]; i < index.offset[a + 1]; i++) {
      const own = value[index.at[i]];
      let part = 0;
      for (let at = index.at[i] + 1, end = offset[index.row[i] + 1]; at < end; at++) {
        part += Math.min(own, value[at]) / sums[column[at]];
      }
      parts[index.row[i]] += part;
    }
    if (!table) return;
    for (let b = a + 1; b < columnCount; b++) {
      table.values[table.indexOf(a, b)] = Math.min(1 / sums[b], Number.MAX_VALUE);
    }
  }
}
