import { type Box, boxOf, clamp, length } from '../../graph/geometry.ts';
import type { Ground } from '../answers/painting.ts';

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

/** A ground fitted into a picture, in pixels. */
export interface Fit extends Size {
  at(node: number): Point;
  toScreen(x: number, y: number): Point;
  toGround(x: number, y: number): Point;
  /** Of a node. */
  radius: number;
}

/** One axis may be drawn this much longer than the other, to fill the picture. */
const MOST_STRETCH = 1.35;

/** An upright picture gets the ground on its side. Without a box, the nodes and their outlines fill it. */
export function fitGround({ positions, spacing }: Ground, { width, height }: Size, given?: Box): Fit {
  const box = given ?? boxOf(positions);
  const margin = given ? 0 : 2.1 * spacing;
  const turned = height > width;
  const turn = ([x, y]: Point): Point => (turned ? [y, x] : [x, y]);
  const room = turn([width, height]);
  const middle = [(box.left + box.right) / 2, (box.low + box.high) / 2];
  const full = [room[0] / (box.right - box.left + margin), room[1] / (box.high - box.low + margin)];
  const scale = full.map((each) => (given ? each : Math.min(each, MOST_STRETCH * Math.min(...full))));
  const gap = spacing * Math.min(...scale);
  const toScreen = (x: number, y: number): Point =>
    turn([room[0] / 2 + (x - middle[0]) * scale[0], room[1] / 2 + (y - middle[1]) * scale[1]]);
  return {
    width,
    height,
    toScreen,
    at: (node) => toScreen(positions[2 * node], positions[2 * node + 1]),
    toGround(x, y) {
      const [along, across] = turn([x, y]);
      return [middle[0] + (along - room[0] / 2) / scale[0], middle[1] + (across - room[1] / 2) / scale[1]];
    },
    // In a large picture nodes give room to the links; in a small one they need it for their names.
    radius: clamp(Math.min(0.37 * gap, 5 + 0.19 * gap), 2.5, 24),
  };
}

export function between([x0, y0]: Point, [x1, y1]: Point, along = 0.5): Point {
  return [x0 + (x1 - x0) * along, y0 + (y1 - y0) * along];
}

/** Pushes a few points apart, in place, until they are about `gap` from each other. */
export function spreadOut(points: Point[], gap: number): void {
  for (let round = 0; round < 10; round++) {
    points.forEach((a, i) => {
      for (const b of points.slice(i + 1)) {
        const push = Math.max(0, gap - length(b[0] - a[0], b[1] - a[1])) / 2;
        const angle = Math.atan2(b[1] - a[1], b[0] - a[0]);
        [Math.cos(angle), Math.sin(angle)].forEach((part, axis) => {
          a[axis] -= push * part;
          b[axis] += push * part;
        });
      }
    });
  }
}

export function pathThrough(points: Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}
