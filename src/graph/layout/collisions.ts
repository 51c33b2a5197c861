import { indices, length } from '../geometry.ts';
import { TINY } from './constants.ts';

/** Room that some pairs of discs keep between them. */
interface Gaps {
  between(a: number, b: number): number;
  most: number;
}

/** Discs that push each other apart. Close pairs are found by sweeping from left to right. */
export class Collisions {
  private readonly points: Float64Array;
  private readonly radius: Float64Array;
  private readonly order: Int32Array;
  private readonly gaps: Gaps | undefined;

  constructor(points: Float64Array, radius: Float64Array, gaps?: Gaps) {
    this.gaps = gaps;
    this.points = points;
    this.radius = radius;
    this.order = indices(radius.length);
  }

  /** Undoes the fraction `firmness` of each overlap, with all radii times `swell`. Small discs give way most. */
  spread(swell: number, firmness: number): void {
    const { points, radius, order, gaps } = this;
    const left = radius.map((r, disc) => points[2 * disc] - r * swell);
    order.sort((a, b) => left[a] - left[b]);
    for (let i = 0; i < order.length; i++) {
      const a = order[i];
      const right = left[a] + 2 * swell * radius[a] + (gaps?.most ?? 0);
      for (let j = i + 1; j < order.length && left[order[j]] < right; j++) {
        const b = order[j];
        const wanted = (radius[a] + radius[b]) * swell + (gaps ? gaps.between(a, b) : 0);
        const dy = points[2 * a + 1] - points[2 * b + 1];
        if (dy > wanted || dy < -wanted) continue;
        const dx = points[2 * a] - points[2 * b] || TINY;
        const now = length(dx, dy);
        if (now < wanted) this.shift(a, b, dx, dy, (firmness * (wanted - now)) / now);
      }
    }
  }

  /** Draws two discs towards being `rest` apart, by the fraction `firmness` of at most `most`. */
  pull(a: number, b: number, rest: number, firmness: number, most: number): void {
    const dx = this.points[2 * a] - this.points[2 * b];
    const dy = this.points[2 * a + 1] - this.points[2 * b + 1];
    const now = length(dx, dy);
    if (now > rest) this.shift(a, b, dx, dy, (-firmness * Math.min(most, now - rest)) / now);
  }

  private shift(a: number, b: number, dx: number, dy: number, amount: number): void {
    const { points, radius } = this;
    const own = radius[b] ** 2 / (radius[a] ** 2 + radius[b] ** 2);
    points[2 * a] += dx * amount * own;
    points[2 * a + 1] += dy * amount * own;
    points[2 * b] -= dx * amount * (1 - own);
    points[2 * b + 1] -= dy * amount * (1 - own);
  }
}
