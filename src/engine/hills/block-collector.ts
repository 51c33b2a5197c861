import type { SparseRows } from '../sparse.ts';
import { inStretches } from '../stretches.ts';
import type { Task } from '../task.ts';

interface Block {
  firstColumn: number;
  /** Entries in each row. Blocks are under 256 columns wide. */
  count: Uint8Array;
  column: Uint8Array;
  value: Float64Array;
}

/** The cut-offs that are tried in turn when the entries do not fit. */
const CUTOFFS = [1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1];

/** Gathers dense blocks of columns into a sparse matrix, dropping the smallest shares only if it must. */
export class BlockCollector {
  /** Shares under this were dropped; 0 while the result is exact. */
  cutoff = 0;
  private readonly blocks: Block[] = [];
  private size = 0;
  private readonly totals: Float64Array;
  private readonly maxEntries: number;
  /** Each row's strongest entry, which is what it keeps if all its shares are under the cut-off. */
  private readonly bestColumn: Int32Array;
  private readonly bestValue: Float64Array;

  /** `totals` is what each row will add up to. */
  constructor(totals: Float64Array, maxEntries: number) {
    this.totals = totals;
    this.maxEntries = maxEntries;
    this.bestColumn = new Int32Array(totals.length);
    this.bestValue = new Float64Array(totals.length);
  }

  /** Row r of the block is the `width` values from `r * width`. */
  add(firstColumn: number, dense: Float64Array, width: number): void {
    const { totals, cutoff, bestColumn, bestValue } = this;
    let size = 0;
    for (let at = 0; at < dense.length; at++) if (dense[at] > 0) size++;
    const count = new Uint8Array(totals.length);
    const column = new Uint8Array(size);
    const value = new Float64Array(size);
    for (let r = 0, to = 0; to < size; r++) {
      const start = to;
      for (let k = 0; k < width; k++) {
        const entry = dense[r * width + k];
        if (!(entry > 0)) continue;
        column[to] = k;
        value[to++] = entry;
        if (entry > bestValue[r]) {
          bestValue[r] = entry;
          bestColumn[r] = firstColumn + k;
        }
      }
      count[r] = to - start;
    }
    const block = { firstColumn, count, column, value };
    this.blocks.push(block);
    this.size += size;
    if (cutoff > 0) this.thin(block);
    for (const next of CUTOFFS) {
      if (this.size <= this.maxEntries || next <= this.cutoff) continue;
      this.cutoff = next;
      for (const held of this.blocks) this.thin(held);
    }
  }

  private thin(block: Block): void {
    const { count, column, value } = block;
    let to = 0;
    for (let r = 0, at = 0; r < count.length; r++) {
      const least = this.cutoff * this.totals[r];
      const start = to;
      for (const end = at + count[r]; at < end; at++) {
        if (value[at] < least) continue;
        column[to] = column[at];
        value[to++] = value[at];
      }
      count[r] = to - start;
    }
    this.size -= value.length - to;
    block.column = column.slice(0, to);
    block.value = value.slice(0, to);
  }

  /** The matrix, with each row scaled to its total. */
  *build(columnCount: number): Task<SparseRows> {
    const { blocks, totals, bestColumn, bestValue } = this;
    const rowCount = totals.length;
    const offset = new Int32Array(rowCount + 1);
    for (const { count } of blocks) for (let r = 0; r < rowCount; r++) offset[r + 1] += count[r];
    for (let r = 0; r < rowCount; r++) {
      offset[r + 1] = offset[r] + Math.max(offset[r + 1], bestValue[r] > 0 ? 1 : 0);
    }
    const column = new Int32Array(offset[rowCount]);
    const value = new Float64Array(offset[rowCount]);
    const cursor = new Int32Array(blocks.length);
    yield* inStretches(rowCount, (first, end) => {
      for (let r = first; r < end; r++) {
        let to = offset[r];
        let total = 0;
        for (let b = 0; b < blocks.length; b++) {
          const { firstColumn, count, column: columns, value: values } = blocks[b];
          for (let at = cursor[b], last = at + count[r]; at < last; at++, to++) {
            column[to] = firstColumn + columns[at];
            total += value[to] = values[at];
          }
          cursor[b] += count[r];
        }
        if (to < offset[r + 1]) {
          column[to] = bestColumn[r];
          total = value[to++] = bestValue[r];
        }
        const scale = totals[r] / total;
        if (Math.abs(scale - 1) > 1e-13) for (let at = offset[r]; at < to; at++) value[at] *= scale;
      }
    });
    return { rowCount, columnCount, offset, column, value };
  }
}
