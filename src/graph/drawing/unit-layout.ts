import { type Box, boxAround, boxOf, clamp, distance, nearestPoints, quantile } from '../geometry.ts';
import type { Touches } from '../scene.ts';
import type { Viewport } from './viewport.ts';

/** Positions brought into the unit square, and how closely they stand. */
export interface UnitLayout {
  positions: Float32Array;
  box: Box;
  nearest: Int32Array;
  /** The usual distance between adjacent nodes. */
  spacing: number;
  /** The side of the unit square, in the units that the positions were given in. */
  side: number;
}

export function extentOf(given: Float32Array): Box {
  return boxOf(given.filter((_, i) => Number.isFinite(given[i] + given[i ^ 1])));
}

/** Drawings that are given one `extent` keep their places relative to each other. */
export function place(given: Float32Array, extent: Box | null = null): UnitLayout {
  const { left, right, low, high } = extent ?? extentOf(given);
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
  const box = boxAround(0.5, 0.5, (right - left) / side / 2, (high - low) / side / 2);
  return { positions, box, nearest, spacing, side };
}

/** The scale and the spacing stay those of the layout, so that a drag changes nothing else. */
export function withMoves(layout: UnitLayout, moves: Touches['moves']): UnitLayout {
  if (moves.size === 0) return layout;
  const positions = layout.positions.slice();
  for (const [node, [dx, dy]] of moves) {
    positions[2 * node] += dx / layout.side;
    positions[2 * node + 1] += dy / layout.side;
  }
  return { ...layout, positions, box: boxOf(positions) };
}

/** The radius of a node of size 1 at which few nodes touch, in the units of the positions. */
export function roomyRadius(
  { positions, nearest, spacing }: UnitLayout,
  radii: Float32Array,
  outlined: boolean,
): number {
  const limits = radii.map((radius, node) =>
    nearest[node] < 0 ? 1 : distance(positions, node, nearest[node]) / (radius + radii[nearest[node]]),
  );
  const largest = radii.reduce((most, radius) => Math.max(most, radius), 0.1);
  // The largest node must fit within an outline, if there can be any.
  const most = outlined
    ? clamp(0.4 + 0.2 * Math.log10(radii.length), 0.66, 1.05)
    : clamp(Math.sqrt(radii.length) / 12, 0.45, 3);
  const roomy = limits.length ? 0.9 * quantile(limits, 0.05) : 1;
  return clamp(roomy, 0.35 * spacing, (most * spacing) / largest);
}

const LEAST_PIXELS = 2;
const MOST_PIXELS = 26;

/**
 * That radius in pixels. Specks are enlarged until they touch, so that their colours carry; large nodes grow
 * ever more slowly, so that zooming in makes room.
 */
export function radiusInPixels(radius: number, view: Viewport): number {
  const plain = radius * view.scale;
  const enlarged = plain * (1 + 0.08 * Math.max(0, 7 - plain));
  return Math.max(LEAST_PIXELS, enlarged / Math.hypot(1, plain / MOST_PIXELS));
}
