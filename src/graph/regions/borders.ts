// Where two regions cover the same ground, each keeps what lies nearer to its own members.
import type { Task } from '../../engine/core/task.ts';
import { boxAround, length, ringContains } from '../geometry.ts';
import { Grid, type Ring } from './grid.ts';
import { boxOfRings, EDGE, type Outline, type Region } from './outline.ts';

/** In paddings. */
const CELL = 0.24;
const MOST_CELLS = 130;
/** The strip left between two outlines, in spacings. */
const GAP = 0.16;
/** Beyond this many paddings all members count as equally far. */
const NEAR = 3;
/** The cut field runs from 0 to twice this many cells, with the outline halfway. */
const DEPTH = 2;

const nearness = new WeakMap<Region, Grid>();

function cellOf({ box, padding }: Region): number {
  return Math.max(CELL * padding, Math.max(box.right - box.left, box.high - box.low) / MOST_CELLS);
}

/** How far inside the outline a point lies. */
function depthIn({ field, padding }: Region, x: number, y: number): number {
  return (field.at(x, y) - EDGE) * padding;
}

/** Minus the distance from a region's members: mostly to the nearest, partly to the web between them. */
function claimOf(region: Region): (x: number, y: number) => number {
  const { box, field, padding, points } = region;
  const reach = NEAR * padding;
  const near = nearness.get(region) ?? new Grid(box, padding, cellOf(region));
  for (let i = 0; !nearness.has(region) && i < points.length; i += 2) {
    const [px, py] = [points[i], points[i + 1]];
    near.raise(boxAround(px, py), reach, (x, y) => reach - length(x - px, y - py));
  }
  nearness.set(region, near);
  return (x, y) => 0.6 * (near.at(x, y) - reach) + 0.4 * (field.at(x, y) - 2) * padding;
}

function holdsAny(ring: Ring, points: ArrayLike<number>): boolean {
  for (let i = 0; i < points.length; i += 2) if (ringContains(ring, points[i], points[i + 1])) return true;
  return false;
}

/** A region's outline without the ground that `rivals` have the better claim to. */
export function* cutBack(own: Region, rivals: Region[], spacing: number): Task<Outline> {
  if (rivals.length === 0) return { rings: own.rings, box: own.box };
  const cell = cellOf(own);
  const level = (depth: number): number => Math.min(2 * DEPTH, DEPTH + depth / cell);
  const grid = new Grid(own.box, (DEPTH + 3) * cell, cell);
  grid.raise(own.box, DEPTH * cell, (x, y) => level(depthIn(own, x, y)));
  const claim = claimOf(own);
  for (const rival of rivals) {
    yield 0;
    // Tracing and smoothing shift a line by a fraction of a cell, which the gap must take up.
    const gap = Math.max(GAP * spacing, 0.7 * Math.max(cell, cellOf(rival)));
    const rivalClaim = claimOf(rival);
    grid.lower(rival.box, gap + DEPTH * cell, (x, y) =>
      level(Math.max(-depthIn(rival, x, y) - gap, (claim(x, y) - rivalClaim(x, y) - gap) / 2)),
    );
  }
  grid.erode(2);
  const isTaken = (hole: Ring): boolean =>
    rivals.some(({ points, rings }) => [points, ...rings].some((some) => holdsAny(hole, some)));
  const rings = grid
    .polygons(DEPTH)
    .filter(([outer]) => holdsAny(outer, own.points))
    .flatMap(([outer, ...holes]) => [outer, ...holes.filter(isTaken)]);
  return { rings, box: rings.length > 0 ? boxOfRings(rings) : own.box };
}
