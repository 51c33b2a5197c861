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
