import type { Box } from '../geometry.ts';

const CELL = 3;

/** Which parts of a frame are taken, to within a few pixels. */
export class Space {
  private readonly taken: Uint8Array;
  private readonly columns: number;
  private readonly rows: number;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  take(box: Box): void {
    const [left, right, low, high] = this.cells(box);
    for (let row = low; row < high; row++)
      this.taken.fill(1, row * this.columns + left, row * this.columns + right);
  }

  /** The fraction of a box that is taken. */
  filled(box: Box): number {
    const [left, right, low, high] = this.cells(box);
    let count = 0;
    for (let row = low; row < high; row++) {
      for (let column = left; column < right; column++) count += this.taken[row * this.columns + column];
    }
    return count && count / ((right - left) * (high - low));
  }

  private cells({ left, right, low, high }: Box): number[] {
    const cell = (pixel: number, count: number): number =>
      Math.min(count, Math.max(0, Math.round(pixel / CELL)));
    return [cell(left, this.columns), cell(right, this.columns), cell(low, this.rows), cell(high, this.rows)];
  }
}
