import { contours } from 'd3-contour';
import type { Box } from '../geometry.ts';

/** A closed line, as x0, y0, x1, y1… */
export type Ring = Float32Array;

/** Drops points until the rest are at least `step` apart. */
function thin(ring: number[][], step: number): number[][] {
  let last = ring[0];
  const kept = ring.filter((point) => {
    if ((point[0] - last[0]) ** 2 + (point[1] - last[1]) ** 2 < step * step) return false;
    last = point;
    return true;
  });
  return kept.length >= 6 ? kept : ring.slice(1);
}

/** Values sampled over a box, from which contour lines are traced. */
export class Grid {
  private readonly values: Float32Array;
  private readonly columns: number;
  private readonly rows: number;
  private readonly left: number;
  private readonly low: number;
  readonly cell: number;

  constructor(box: Box, margin: number, cell: number) {
    this.cell = cell;
    this.left = box.left - margin;
    this.low = box.low - margin;
    this.columns = Math.ceil((box.right - box.left + 2 * margin) / cell);
    this.rows = Math.ceil((box.high - box.low + 2 * margin) / cell);
    this.values = new Float32Array(this.columns * this.rows);
  }

  /** The value at a point, interpolated, and 0 outside. */
  at(x: number, y: number): number {
    const { values, columns, rows, left, low, cell } = this;
    const across = (x - left) / cell - 0.5;
    const up = (y - low) / cell - 0.5;
    if (across < 0 || up < 0 || across >= columns - 1 || up >= rows - 1) return 0;
    const i = (up | 0) * columns + (across | 0);
    const t = across - (across | 0);
    const below = values[i] + t * (values[i + 1] - values[i]);
    const above = values[i + columns] + t * (values[i + columns + 1] - values[i + columns]);
    return below + (up - (up | 0)) * (above - below);
  }

  /** Lowers the cells above zero within `reach` of a box to at most `height(x, y)`. */
  lower(box: Box, reach: number, height: (x: number, y: number) => number): void {
    this.change(box, reach, height, false);
  }

  /** Rounds corners off as `blur` does, but never gains ground. */
  erode(passes: number): void {
    const before = this.values.slice();
    this.blur(passes);
    for (let i = 0; i < before.length; i++) this.values[i] = Math.min(this.values[i], before[i]);
  }

  /** Raises the cells within `reach` of a box to at least `height(x, y)`. */
  raise(box: Box, reach: number, height: (x: number, y: number) => number): void {
    this.change(box, reach, height, true);
  }

  private change(box: Box, reach: number, height: (x: number, y: number) => number, up: boolean): void {
    const { values, columns, rows, left, low, cell } = this;
    const firstColumn = Math.max(0, Math.floor((box.left - reach - left) / cell));
    const endColumn = Math.min(columns, Math.ceil((box.right + reach - left) / cell));
    const endRow = Math.min(rows, Math.ceil((box.high + reach - low) / cell));
    for (let row = Math.max(0, Math.floor((box.low - reach - low) / cell)); row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const i = row * columns + column;
        if (!up && values[i] === 0) continue;
        const value = height(left + (column + 0.5) * cell, low + (row + 0.5) * cell);
        if (up ? value > values[i] : value < values[i]) values[i] = Math.max(0, value);
      }
    }
  }

  /** Smooths with weights 1, 2, 1 along both axes. The border, which the margin keeps empty, is left alone. */
  blur(passes: number): void {
    const { values, columns } = this;
    const before = new Float32Array(values.length);
    for (let pass = 0; pass < 2 * passes; pass++) {
      const step = pass % 2 ? columns : 1;
      before.set(values);
      for (let i = step; i < values.length - step; i++) {
        values[i] = (before[i - step] + 2 * before[i] + before[i + step]) / 4;
      }
    }
  }

  /** The polygons at or above a level. Each is its outer ring and then its holes. */
  polygons(level: number): Ring[][] {
    // d3-contour only reads by index, so a typed array serves.
    const values = this.values as ArrayLike<number> as number[];
    return contours()
      .size([this.columns, this.rows])
      .contour(values, level)
      .coordinates.map((polygon) =>
        polygon.map((ring) =>
          new Float32Array(thin(ring, 1.2).flat()).map(
            (at, i) => (i & 1 ? this.low : this.left) + at * this.cell,
          ),
        ),
      );
  }
}
