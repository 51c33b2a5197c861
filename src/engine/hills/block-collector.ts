import { countPositive } from '../core/numbers.ts';
import type { SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';

/** Puts dense blocks of columns together as a sparse matrix. */
export interface Collector {
  /** Shares under this were dropped; 0 while the result is exact. */
  readonly cutoff: number;
  /** Row r of the block is the `width` values from `r * width`. */
  add(firstColumn: number, dense: Float64Array, width: number): Task<void>;
  /** The matrix, with each row scaled to its total. */
  build(columnCount: number): Task<SparseRows>;
}

/** Makes the values from `first` up to `end` add up to `total`, unless they are off by rounding only. */
export function scaleTo(total: number, value: Float64Array, first: number, end: number): void {
  let found = 0;
  for (let at = first; at < end; at++) found += value[at];
  const scale = total / found;
  if (Math.abs(scale - 1) > 1e-13) for (let at = first; at < end; at++) value[at] *= scale;
}

interface Block {
  firstColumn: number;
  /** Entries in each row. Blocks are under 256 columns wide. */
  count: Uint8Array;
  column: Uint8Array;
  value: Float64Array;
}

/** The cut-offs that are tried in turn when the entries do not fit. */
const CUTOFFS = [1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1];

/** Keeps each block sparse, and drops the smallest shares only if it must. */
export class BlockCollector implements Collector {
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

  *add(firstColumn: number, dense: Float64Array, width: number): Task<void> {
    const block = this.pack(firstColumn, dense, width);
    this.blocks.push(block);
    this.size += block.value.length;
    if (this.cutoff > 0) this.thin(block);
    for (const next of CUTOFFS) {
      if (this.size <= this.maxEntries || next <= this.cutoff) continue;
      this.cutoff = next;
      for (const held of this.blocks) {
        yield 1;
        this.thin(held);
      }
    }
  }

  private pack(firstColumn: number, dense: Float64Array, width: number): Block {
    const { totals, bestColumn, bestValue } = this;
    const size = countPositive(dense);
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
    return { firstColumn, count, column, value };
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
        for (let b = 0; b < blocks.length; b++) {
          const { firstColumn, count, column: columns, value: values } = blocks[b];
          for (let at = cursor[b], last = at + count[r]; at < last; at++, to++) {
            column[to] = firstColumn + columns[at];
            value[to] = values[at];
          }
          cursor[b] += count[r];
        }
        if (to < offset[r + 1]) {
          column[to] = bestColumn[r];
          value[to++] = bestValue[r];
        }
        scaleTo(totals[r], value, offset[r], to);
      }
    });
    return { rowCount, columnCount, offset, column, value };
  }
}
