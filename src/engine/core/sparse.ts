/** A matrix in compressed sparse rows. Strengths use it with a row per node and a column per module. */
export interface SparseRows {
  rowCount: number;
  columnCount: number;
  /** Row r's entries are `offset[r]` up to `offset[r + 1]`. */
  offset: Int32Array;
  /** Rising within each row. */
  column: Int32Array;
  /** Positive: zeros are never stored. */
  value: Float64Array;
}

/** Builds a matrix row by row. Entries of a row may come in any order, and repeats add up. */
export class RowBuilder {
  private readonly columnCount: number;
  private readonly sums: Float64Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private readonly offset = [0];
  private column: Int32Array;
  private value: Float64Array;

  /** A good guess of `capacity`, the number of entries, saves copying. */
  constructor(columnCount: number, capacity = 1024) {
    this.columnCount = columnCount;
    this.sums = new Float64Array(columnCount);
    this.touched = new Int32Array(columnCount);
    this.column = new Int32Array(capacity);
    this.value = new Float64Array(capacity);
  }

  /** Values that are not positive are passed over. */
  add(column: number, value: number): void {
    if (!(value > 0)) return;
    if (this.sums[column] === 0) this.touched[this.touchedCount++] = column;
    this.sums[column] += value;
  }

  endRow(): void {
    const { sums, touched, touchedCount } = this;
    let at = this.offset[this.offset.length - 1];
    if (at + touchedCount > this.column.length) {
      const capacity = Math.ceil(1.5 * (at + touchedCount));
      this.column = resized(this.column, capacity);
      this.value = resized(this.value, capacity);
    }
    const { column, value } = this;
    sortTouched(touched, touchedCount, sums);
    for (let i = 0; i < touchedCount; i++, at++) {
      const k = touched[i];
      column[at] = k;
      value[at] = sums[k];
      sums[k] = 0;
    }
    this.touchedCount = 0;
    this.offset.push(at);
  }

  build(): SparseRows {
    const size = this.offset[this.offset.length - 1];
    return {
      rowCount: this.offset.length - 1,
      columnCount: this.columnCount,
      offset: Int32Array.from(this.offset),
      column: fitted(this.column, size),
      value: fitted(this.value, size),
    };
  }
}

/** Sorts the first `count` entries of `touched`, which list where `sums` is positive. */
export function sortTouched(touched: Int32Array, count: number, sums: Float64Array): void {
  if (count <= 24) {
    for (let i = 1; i < count; i++) {
      const k = touched[i];
      let j = i;
      for (; j > 0 && touched[j - 1] > k; j--) touched[j] = touched[j - 1];
      touched[j] = k;
    }
  } else if (count * 32 > sums.length) {
    for (let k = 0, i = 0; i < count; k++) if (sums[k] > 0) touched[i++] = k;
  } else {
    touched.subarray(0, count).sort();
  }
}

export function resized<T extends Int32Array | Float64Array>(array: T, length: number): T {
  const copy = array instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
  copy.set(array.subarray(0, length));
  return copy as T;
}

/** The first `length` entries, copied only when that frees a good part of the memory. */
export function fitted<T extends Int32Array | Float64Array>(array: T, length: number): T {
  return (length > 0.8 * array.length ? array.subarray(0, length) : array.slice(0, length)) as T;
}

/** Where each column's entries would start if the matrix were stored by columns. */
export function columnOffsets({ columnCount, column }: SparseRows): Int32Array {
  const offset = new Int32Array(columnCount + 1);
  for (let at = 0; at < column.length; at++) offset[column[at] + 1]++;
  for (let k = 0; k < columnCount; k++) offset[k + 1] += offset[k];
  return offset;
}

export function transpose(matrix: SparseRows): SparseRows {
  const offset = columnOffsets(matrix);
  const next = offset.slice();
  const column = new Int32Array(matrix.column.length);
  const value = new Float64Array(matrix.column.length);
  for (let r = 0; r < matrix.rowCount; r++) {
    for (let at = matrix.offset[r], end = matrix.offset[r + 1]; at < end; at++) {
      const to = next[matrix.column[at]]++;
      column[to] = r;
      value[to] = matrix.value[at];
    }
  }
  return { rowCount: matrix.columnCount, columnCount: matrix.rowCount, offset, column, value };
}

export function rowValues({ offset, value }: SparseRows, row: number): Float64Array {
  return value.subarray(offset[row], offset[row + 1]);
}

export function rowSums({ rowCount, offset, value }: SparseRows): Float64Array {
  const sums = new Float64Array(rowCount);
  for (let r = 0; r < rowCount; r++) {
    let total = 0;
    for (let at = offset[r], end = offset[r + 1]; at < end; at++) total += value[at];
    sums[r] = total;
  }
  return sums;
}

export function columnSums({ columnCount, column, value }: SparseRows): Float64Array {
  const sums = new Float64Array(columnCount);
  for (let at = 0; at < column.length; at++) sums[column[at]] += value[at];
  return sums;
}

/** The entry at a row and column, or 0. */
export function entryAt({ offset, column, value }: SparseRows, row: number, wanted: number): number {
  let low = offset[row];
  let high = offset[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (column[middle] === wanted) return value[middle];
    if (column[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return 0;
}
