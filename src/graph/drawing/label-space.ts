import { type Box, boxesMeet } from '../geometry.ts';
import type { Spot } from './spots.ts';

const CELL = 2;

/** Which parts of a frame nodes cover, to within a pixel or two. */
export class Cover {
  /** Per corner of a cell, the covered cells above and to the left of it. */
  private readonly sums: Int32Array;
  private readonly columns: number;
  private readonly rows: number;

  constructor(width: number, height: number, spots: Iterable<Spot>) {
    const [columns, rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
    [this.columns, this.rows] = [columns, rows];
    const taken = new Uint8Array(columns * rows);
    for (const { x, y, radius } of spots) {
      for (let row = this.cell(y - radius, rows); row < this.cell(y + radius, rows); row++) {
        const half = Math.sqrt(Math.max(0, radius ** 2 - ((row + 0.5) * CELL - y) ** 2));
        taken.fill(
          1,
          row * columns + this.cell(x - half, columns),
          row * columns + this.cell(x + half, columns),
        );
      }
    }
    const sums = new Int32Array((columns + 1) * (rows + 1));
    for (let row = 0; row < rows; row++) {
      for (let column = 0, inRow = 0; column < columns; column++) {
        inRow += taken[row * columns + column];
        sums[(row + 1) * (columns + 1) + column + 1] = sums[row * (columns + 1) + column + 1] + inRow;
      }
    }
    this.sums = sums;
  }

  /** The square pixels of a box that are covered. */
  within(box: Box): number {
    const { sums, columns, rows } = this;
    const [left, right] = [this.cell(box.left, columns), this.cell(box.right, columns)];
    const [low, high] = [this.cell(box.low, rows) * (columns + 1), this.cell(box.high, rows) * (columns + 1)];
    return CELL ** 2 * (sums[high + right] - sums[high + left] - sums[low + right] + sums[low + left]);
  }

  private cell(pixel: number, count: number): number {
    return Math.min(count, Math.max(0, Math.round(pixel / CELL)));
  }
}

const BUCKET = 40;

/** Things filed by the boxes that they take. Unlike `Cover` it is exact. */
export class BoxIndex<Item> {
  private readonly buckets = new Map<number, { box: Box; item: Item }[]>();

  add(box: Box, item: Item): void {
    this.someBucket(box, (key) => {
      const bucket = this.buckets.get(key) ?? [];
      bucket.push({ box, item });
      this.buckets.set(key, bucket);
      return false;
    });
  }

  /** Whether any item that meets the box passes the test. An item may be tried more than once. */
  some(box: Box, test: (item: Item) => boolean = () => true): boolean {
    return this.someBucket(
      box,
      (key) => this.buckets.get(key)?.some((entry) => boxesMeet(box, entry.box) && test(entry.item)) ?? false,
    );
  }

  private someBucket({ left, right, low, high }: Box, test: (key: number) => boolean): boolean {
    for (let row = Math.floor(low / BUCKET); row * BUCKET <= high; row++) {
      for (let column = Math.floor(left / BUCKET); column * BUCKET <= right; column++)
        if (test(4096 * row + column)) return true;
    }
    return false;
  }
}
