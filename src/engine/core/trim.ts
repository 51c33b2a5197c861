import { TOLERANCE } from './numbers.ts';
import { type SparseRows, sortTouched } from './sparse.ts';
import { inStretches } from './stretches.ts';
import type { Task } from './task.ts';

/** How share vectors are kept short where nodes × modules is too large. */
export interface Trim {
  /** Shares under this are dropped, but never a row's strongest. */
  cutoff: number;
  /** The most shares a row keeps. */
  limit: number;
}

export function describeTrim({ cutoff, limit }: Trim): string {
  return `shares under ${cutoff} and any beyond the ${limit} strongest`;
}

/** A sparse vector that is summed from many parts and then stored trimmed. */
export class TrimmedSum {
  /** Whether anything was ever dropped. */
  hasDropped = false;
  private readonly trim: Trim;
  private readonly sums: Float64Array;
  private readonly touched: Int32Array;
  private readonly strongest: Float64Array;
  private count = 0;

  constructor(columnCount: number, trim: Trim) {
    this.trim = trim;
    this.sums = new Float64Array(columnCount);
    this.touched = new Int32Array(columnCount);
    this.strongest = new Float64Array(trim.limit + 1);
  }

  add(column: number, value: number): void {
    if (!(value > 0)) return;
    if (this.sums[column] === 0) this.touched[this.count++] = column;
    this.sums[column] += value;
  }

  addRow(rows: TrimmedRows, row: number, factor: number): void {
    if (factor === 0) return;
    const { column, value } = rows;
    for (let at = row * rows.limit, end = at + rows.length[row]; at < end; at++) {
      this.add(column[at], factor * value[at]);
    }
  }

  /** Stores the sum as a row, with what is kept scaled up to the whole, and starts again from zero. */
  moveTo(rows: TrimmedRows, row: number): void {
    const { sums, touched, count } = this;
    const { column, value, limit } = rows;
    let total = 0;
    let best = 0;
    for (let i = 0; i < count; i++) {
      total += sums[touched[i]];
      if (sums[touched[i]] > best) best = sums[touched[i]];
    }
    let least = Math.min(best, this.trim.cutoff * total) * (1 - TOLERANCE);
    // Shares tied at the limit go together, so that the numbering of modules does not choose among them.
    if (count > limit) least = Math.max(least, Math.min(best, this.firstBeyond(least) * (1 + TOLERANCE)));
    const start = row * limit;
    let to = start;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const k = touched[i];
      if (sums[k] >= least && to < start + limit) {
        column[to] = k;
        kept += value[to++] = sums[k];
      }
      sums[k] = 0;
    }
    rows.length[row] = to - start;
    this.count = 0;
    if (to - start === count) return;
    this.hasDropped = true;
    for (let at = start; at < to; at++) value[at] *= total / kept;
  }

  /** The strongest value that does not fit within the limit, or 0 if all from `least` up fit. */
  private firstBeyond(least: number): number {
    const { sums, touched, count, strongest } = this;
    let size = 0;
    for (let i = 0; i < count; i++) if (sums[touched[i]] >= least) size++;
    if (size < strongest.length) return 0;
    size = 0;
    for (let i = 0; i < count; i++) {
      const entry = sums[touched[i]];
      if (size === strongest.length && entry <= strongest[size - 1]) continue;
      let j = size < strongest.length ? size++ : size - 1;
      for (; j > 0 && strongest[j - 1] < entry; j--) strongest[j] = strongest[j - 1];
      strongest[j] = entry;
    }
    return strongest[size - 1];
  }
}

/** Rows of at most `limit` unsorted entries, each in a slot of its own so that it can be replaced. */
export class TrimmedRows {
  readonly limit: number;
  readonly length: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;

  constructor(rowCount: number, limit: number) {
    this.limit = limit;
    this.length = new Int32Array(rowCount);
    this.column = new Int32Array(rowCount * limit);
    this.value = new Float64Array(rowCount * limit);
  }

  copyRow(row: number, from: TrimmedRows, fromRow: number): void {
    const { limit, column, value } = this;
    this.length[row] = from.length[fromRow];
    for (let i = 0; i < from.length[fromRow]; i++) {
      column[row * limit + i] = from.column[fromRow * limit + i];
      value[row * limit + i] = from.value[fromRow * limit + i];
    }
  }

  *toSparse(columnCount: number): Task<SparseRows> {
    const { limit, length } = this;
    const rowCount = length.length;
    const offset = new Int32Array(rowCount + 1);
    for (let r = 0; r < rowCount; r++) offset[r + 1] = offset[r] + length[r];
    const column = new Int32Array(offset[rowCount]);
    const value = new Float64Array(offset[rowCount]);
    const sums = new Float64Array(columnCount);
    const touched = new Int32Array(limit);
    yield* inStretches(rowCount, (first, end) => {
      for (let r = first; r < end; r++) {
        for (let i = 0; i < length[r]; i++) {
          touched[i] = this.column[r * limit + i];
          sums[touched[i]] = this.value[r * limit + i];
        }
        sortTouched(touched, length[r], sums);
        for (let i = 0; i < length[r]; i++) {
          column[offset[r] + i] = touched[i];
          value[offset[r] + i] = sums[touched[i]];
          sums[touched[i]] = 0;
        }
      }
    });
    return { rowCount, columnCount, offset, column, value };
  }
}
