import type { SparseRows } from '../sparse.ts';
import type { Task } from '../task.ts';
import { createKernels, type Kernels, STRIP, TILE } from './kernels.ts';

export type Combination = 'product' | 'minimum';

/** Rows taken at once: few enough for a strip to stay in the fastest cache. */
const PANEL_ROWS = 128;
/** With a gap, or a row's parts would all compete for one set of the cache. */
const STRIP_SIZE = STRIP * PANEL_ROWS + 8;
/** The table takes 4 bytes times the square of this. */
const MAX_COLUMNS = 6000;
/** A pair costs the kernels about a sixteenth of what it costs in a sparse row. */
const DENSE_FROM = 0.25;

function tilesBefore(strip: number): number {
  return (strip * (strip + 1)) / 2;
}

/** A value for each pair of columns, summed over those rows of a matrix that are nearly full. */
export class PairTable {
  readonly rows: number[];
  /** The pair a < b is at `indexOf(a, b)`. */
  readonly values: Float64Array;
  private readonly matrix: SparseRows;
  private readonly factors: Float64Array;
  private readonly kernels: Kernels;
  private readonly stripCount: number;
  /** The heap holds the table, then a panel of rows in strips, then two sums for each row of the panel. */
  private readonly panelStart: number;
  private readonly sumsStart: number;

  private constructor(matrix: SparseRows, factors: Float64Array, rows: number[]) {
    this.factors = factors;
    this.matrix = matrix;
    this.rows = rows;
    this.stripCount = Math.ceil(matrix.columnCount / STRIP);
    this.panelStart = TILE * tilesBefore(this.stripCount);
    this.sumsStart = this.panelStart + this.stripCount * STRIP_SIZE;
    this.kernels = createKernels(this.sumsStart + 2 * PANEL_ROWS);
    this.values = this.kernels.heap.subarray(0, this.panelStart);
  }

  /** Entries count times their row's factor. Null where a table would not pay. */
  static of(matrix: SparseRows, factors: Float64Array): PairTable | null {
    const { rowCount, columnCount, offset } = matrix;
    if (columnCount > MAX_COLUMNS || columnCount < 4 * STRIP) return null;
    const rows: number[] = [];
    for (let r = 0; r < rowCount; r++) if (offset[r + 1] - offset[r] > DENSE_FROM * columnCount) rows.push(r);
    return rows.length < PANEL_ROWS / 4 ? null : new PairTable(matrix, factors, rows);
  }

  indexOf(a: number, b: number): number {
    return TILE * (tilesBefore(b >> 2) + (a >> 2)) + STRIP * (b & 3) + (a & 3);
  }

  sum(combination: Combination): Task<void> {
    return this.overPanels(combination);
  }

  /** Adds to each row's entry of `parts` the sum, over its pairs, of their minimum times the table's value. */
  weigh(parts: Float64Array): Task<void> {
    // Tiles on the diagonal also hold each column with itself, and each pair a second time.
    for (let b = 0; b < this.matrix.columnCount; b++) {
      this.values.fill(0, this.indexOf(b, b), this.indexOf(b | 3, b) + 1);
    }
    const sums = this.kernels.heap.subarray(this.sumsStart);
    return this.overPanels('weigh', (rows) => {
      for (const [i, row] of rows.entries()) parts[row] += sums[2 * i] + sums[2 * i + 1];
      sums.fill(0);
    });
  }

  private *overPanels(kernel: Combination | 'weigh', afterPanel?: (rows: number[]) => void): Task<void> {
    for (let first = 0; first < this.rows.length; first += PANEL_ROWS) {
      const rows = this.rows.slice(first, first + PANEL_ROWS);
      this.fillPanel(rows);
      for (let strip = 0; strip < this.stripCount; strip++) {
        this.runStrip(kernel, strip, rows.length);
        if (strip % 32 === 0) yield first / this.rows.length;
      }
      afterPanel?.(rows);
    }
  }

  private runStrip(kernel: Combination | 'weigh', strip: number, rowCount: number): void {
    const { panelStart, sumsStart } = this;
    const run = this.kernels[kernel];
    for (let other = 0; other <= strip; other++) {
      const tile = TILE * (tilesBefore(strip) + other);
      run(panelStart + strip * STRIP_SIZE, panelStart + other * STRIP_SIZE, rowCount, tile, sumsStart);
    }
  }

  private fillPanel(rows: number[]): void {
    const { offset, column, value } = this.matrix;
    const panel = this.kernels.heap.subarray(this.panelStart, this.sumsStart).fill(0);
    for (let i = 0; i < rows.length; i++) {
      const factor = this.factors[rows[i]];
      for (let at = offset[rows[i]], end = offset[rows[i] + 1]; at < end; at++) {
        panel[(column[at] >> 2) * STRIP_SIZE + i * STRIP + (column[at] & 3)] = factor * value[at];
      }
    }
  }
}
