import { type Box, boxOf, clamp, distance, nearestPoints, quantile } from '../geometry.ts';
import type { View } from './view.ts';

/** Positions brought into the unit square, and how closely they stand. */
export interface Placement {
  positions: Float32Array;
  box: Box;
  nearest: Int32Array;
  /** The usual distance between adjacent nodes. */
  spacing: number;
}

export function place(given: Float32Array): Placement {
  const known = given.filter((_, i) => Number.isFinite(given[i] + given[i ^ 1]));
  const { left, right, low, high } = boxOf(known);
  const side = Math.max(right - left, high - low) || 1;
  const middle = [(left + right) / 2, (low + high) / 2];
  const positions = given.map((value, i) =>
    Number.isFinite(value) ? 0.5 + (value - middle[i & 1]) / side : 0.5,
  );
  const nearest = nearestPoints(positions);
  const gaps = Float32Array.from(nearest, (other, node) =>
    other < 0 ? 1 : distance(positions, node, other),
  );
  // A file's coordinates may be clumped so tightly that nodes sized by them would vanish.
  const spacing = gaps.length ? Math.max(quantile(gaps, 0.5), 0.15 / Math.sqrt(gaps.length)) : 1;
  return { positions, box: boxOf(positions), nearest, spacing };
}

/** Radii relative to that of a node of size 1. */
export function relativeRadii(sizes: Float32Array): Float32Array {
  return sizes.map((size) => 0.4 + 0.6 * clamp(size || 0, 0, 1));
}

/** The radius of a node of size 1 at which few nodes touch, in the units of the positions. */
export function roomyRadius({ positions, nearest, spacing }: Placement, radii: Float32Array): number {
  const limits = radii.map((radius, node) =>
    nearest[node] < 0 ? 1 : distance(positions, node, nearest[node]) / (radius + radii[nearest[node]]),
  );
  const largest = radii.reduce((most, radius) => Math.max(most, radius), 0.4);
  return clamp(limits.length ? 0.85 * quantile(limits, 0.1) : 1, 0.35 * spacing, (0.66 * spacing) / largest);
}

const LEAST_PIXELS = 2;
const MOST_PIXELS = 26;

/** That radius in pixels. It grows with the zoom, ever more slowly, so that zooming in makes room. */
export function radiusInPixels(radius: number, view: View): number {
  const plain = radius * view.scale;
  return Math.max(LEAST_PIXELS, plain / Math.hypot(1, plain / MOST_PIXELS));
}
