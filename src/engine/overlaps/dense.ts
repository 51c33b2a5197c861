import type { SparseRows } from '../sparse.ts';
import type { Task } from '../task.ts';
import { type Kernels, PANEL_ROWS, plainKernels, STRIP, tableIndex } from './kernels.ts';

export type Combination = 'product' | 'minimum';

/** The table takes 4 bytes times the square of this. */
const MAX_COLUMNS = 6000;
/** A pair costs the dense kernels about an eighth of what it costs in a sparse row. */
const DENSE_FROM = 0.35;

/** The rows that are full enough to be worth treating as dense. */
export function denseRowsOf({ rowCount, columnCount, offset }: SparseRows): number[] {
  const rows: number[] = [];
  if (columnCount > MAX_COLUMNS || columnCount < 4 * STRIP) return rows;
  for (let r = 0; r < rowCount; r++) if (offset[r + 1] - offset[r] > DENSE_FROM * columnCount) rows.push(r);
  return rows.length < PANEL_ROWS / 4 ? [] : rows;
}

export function createKernels(columnCount: number): Kernels {
  return plainKernels(Math.ceil(columnCount / STRIP));
}

function fillPanel(panel: Float64Array, { offset, column, value }: SparseRows, rows: number[]): void {
  panel.fill(0);
  for (let i = 0; i < rows.length; i++) {
    for (let at = offset[rows[i]], end = offset[rows[i] + 1]; at < end; at++) {
      panel[((column[at] >> 2) * PANEL_ROWS + i) * STRIP + (column[at] & 3)] = value[at];
    }
  }
}

function* runPanels(
  kernels: Kernels,
  kernel: Combination | 'weigh',
  matrix: SparseRows,
  rows: number[],
  afterPanel?: (rows: number[]) => void,
): Task<void> {
  for (let first = 0; first < rows.length; first += PANEL_ROWS) {
    const panelRows = rows.slice(first, first + PANEL_ROWS);
    fillPanel(kernels.panel, matrix, panelRows);
    for (let strip = 0; strip * STRIP < matrix.columnCount; strip++) {
      kernels[kernel](strip);
      if (strip % 32 === 0) yield first / rows.length;
    }
    afterPanel?.(panelRows);
  }
}

/** Fills the table with each pair of columns' sum over the given rows. */
export function sumPairs(
  kernels: Kernels,
  combination: Combination,
  matrix: SparseRows,
  rows: number[],
): Task<void> {
  return runPanels(kernels, combination, matrix, rows);
}

/** Adds to each given row's entry of `sums` the sum, over its pairs, of their minimum times the table's entry. */
export function weighPairs(
  kernels: Kernels,
  matrix: SparseRows,
  rows: number[],
  sums: Float64Array,
): Task<void> {
  const { table, rowSums } = kernels;
  // Tiles on the diagonal hold each pair twice, and each column with itself.
  for (let b = 0; b < matrix.columnCount; b++) table.fill(0, tableIndex(b, b), tableIndex(b | 3, b) + 1);
  return runPanels(kernels, 'weigh', matrix, rows, (panelRows) => {
    for (const [i, row] of panelRows.entries()) sums[row] += rowSums[2 * i] + rowSums[2 * i + 1];
    rowSums.fill(0);
  });
}
