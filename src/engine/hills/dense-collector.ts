import { fitted, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import { type Collector, scaleTo } from './block-collector.ts';

/** Gathers blocks of a matrix that fits in full and is nearly so. Packing it in place halves the memory. */
export class DenseCollector implements Collector {
  readonly cutoff = 0;
  private readonly totals: Float64Array;
  private readonly columnCount: number;
  private readonly value: Float64Array;

  /** `totals` is what each row will add up to. */
  constructor(totals: Float64Array, columnCount: number) {
    this.totals = totals;
    this.columnCount = columnCount;
    this.value = new Float64Array(totals.length * columnCount);
  }

  add(firstColumn: number, dense: Float64Array, width: number): Task<void> {
    const { totals, columnCount, value } = this;
    const count = Math.min(width, columnCount - firstColumn);
    return inStretches(totals.length, (first, end) => {
      for (let r = first; r < end; r++) {
        value.set(dense.subarray(r * width, r * width + count), r * columnCount + firstColumn);
      }
    });
  }

  *build(columnCount: number): Task<SparseRows> {
    const { totals, value } = this;
    const rowCount = totals.length;
    const offset = new Int32Array(rowCount + 1);
    const column = new Int32Array(value.length);
    yield* inStretches(rowCount, (first, end) => {
      for (let r = first; r < end; r++) {
        offset[r + 1] = packRow(value, column, r * columnCount, columnCount, offset[r]);
        scaleTo(totals[r], value, offset[r], offset[r + 1]);
      }
    });
    const size = offset[rowCount];
    return { rowCount, columnCount, offset, column: fitted(column, size), value: fitted(value, size) };
  }
}

/** Moves the positive ones of `count` values down to `start`, and returns where they end. */
function packRow(
  value: Float64Array,
  column: Int32Array,
  from: number,
  count: number,
  start: number,
): number {
  let to = start;
  for (let k = 0; k < count; k++) {
    const entry = value[from + k];
    if (!(entry > 0)) continue;
    column[to] = k;
    value[to++] = entry;
  }
  return to;
}
