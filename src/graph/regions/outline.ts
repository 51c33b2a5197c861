import type { Task } from '../../engine/core/task.ts';
import { UnionFind } from '../../engine/core/union-find.ts';
import { componentsOf } from '../components.ts';
import {
  type Box,
  boxOf,
  clamp,
  distance,
  distanceToSegment,
  nearestPoints,
  pointsOf,
  quantile,
} from '../geometry.ts';
import { Grid, type Ring } from './grid.ts';

export interface Outline {
  /** A ring within another is a hole. */
  rings: Ring[];
  box: Box;
}

/** A module's outline as if it were alone, with what is needed to cut it back from its neighbours. */
export interface Region extends Outline {
  /** Falls from 2 among the members by one per `padding`. The outline is where it is EDGE. */
  field: Grid;
  padding: number;
  /** The members that it takes in. */
  points: Float64Array;
}

/** Just under 1, since blurring lowers the field at bends. */
export const EDGE = 0.9;

export function boxOfRings(rings: Ring[]): Box {
  return boxOf(rings.flatMap((ring) => [...ring]));
}

/** From a member's centre to the outline, in spacings. */
const PADDING = 0.8;
const MOST_CELLS = 110;
/** A spacing, as a fraction of the whole picture. */
const FINE_FROM = 0.02;
const DIRECTIONS = 12;
/** An island gets an outline if it has this fraction of the members of the largest. */
const LEAST_ISLAND = 0.4;

/** One point per square of the given side, which bounds the work on large modules. */
function thinOut(points: Float64Array, box: Box, side: number): Float64Array {
  const kept = new Map<number, number>();
  for (let i = 0; i < points.length; i += 2) {
    kept.set(
      Math.floor((points[i] - box.left) / side) * 4096 + Math.floor((points[i + 1] - box.low) / side),
      i / 2,
    );
  }
  return pointsOf(points, [...kept.values()]);
}

/**
 * Segments between points within `reach` of each other, leaving out small islands. Each point is joined to
 * the farthest in each direction, which spans the dents between neighbours.
 */
function skeleton(points: Float64Array, reach: number): [number, number][] {
  const count = points.length / 2;
  const islands = new UnionFind(count);
  const segments: [number, number][] = [];
  for (let a = 0; a < count; a++) {
    const farthest = new Int32Array(DIRECTIONS).fill(a);
    for (let b = a + 1; b < count; b++) {
      const apart = distance(points, a, b);
      if (apart > reach) continue;
      if (islands.join(a, b)) segments.push([a, b]);
      const angle = Math.atan2(points[2 * b + 1] - points[2 * a + 1], points[2 * b] - points[2 * a]);
      const direction = Math.floor((angle / (2 * Math.PI) + 1) * DIRECTIONS) % DIRECTIONS;
      if (apart > distance(points, a, farthest[direction])) farthest[direction] = b;
    }
    for (const b of new Set(farthest)) segments.push([a, b]);
  }
  const sets = componentsOf(islands, count);
  const least = Math.max(3, LEAST_ISLAND * sets[0].length);
  const kept = new Set(sets.filter((set, i) => i === 0 || set.length >= least).flat());
  return segments.filter(([a]) => kept.has(a));
}

/** A soft line around the points that lie together. `spacing` is the usual distance between adjacent nodes. */
export function* regionAround(members: Float64Array, spacing: number): Task<Region> {
  const all = boxOf(members);
  const side = Math.max(spacing / 4, Math.sqrt((all.right - all.left) * (all.high - all.low)) / 40);
  const points = members.length > 600 ? thinOut(members, all, side) : members;
  const gaps = Array.from(nearestPoints(points), (other, i) => (other < 0 ? 0 : distance(points, i, other)));
  const reach = Math.max(
    clamp(3 * quantile(gaps, 0.5), 4 * spacing, 6 * spacing),
    points === members ? 0 : 3 * side,
  );
  const segments = skeleton(points, reach);

  const inside = pointsOf(points, [...new Set(segments.flat())]);
  const box = boxOf(inside);
  // The few large outlines of a small network show every corner, so they get finer cells and more smoothing.
  const fine = spacing > FINE_FROM;
  const cell = Math.max(
    (fine ? 0.3 : 0.5) * spacing,
    Math.max(box.right - box.left, box.high - box.low) / MOST_CELLS,
  );
  const padding = Math.max(PADDING * spacing, 1.5 * cell, points === members ? 0 : 1.6 * side);
  const grid = new Grid(box, 2 * padding + 4 * cell, cell);
  for (const [i, [a, b]] of segments.entries()) {
    if (i % 500 === 0) yield i / segments.length;
    grid.raise(
      boxOf(pointsOf(points, [a, b])),
      2 * padding,
      (x, y) => 2 - distanceToSegment(x, y, points, a, b) / padding,
    );
  }
  grid.blur(fine ? 5 : 1);
  const rings = grid.polygons(EDGE).map(([outer]) => outer);
  return { rings, box: boxOfRings(rings), field: grid, padding, points: inside };
}
