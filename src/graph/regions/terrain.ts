import type { Task } from '../../engine/core/task.ts';
import { boxOf, distance } from '../geometry.ts';
import type { Scene } from '../scene.ts';
import { Grid, type Ring } from './grid.ts';

/** The ground at or above one height. */
export interface Contour {
  height: number;
  rings: Ring[];
}

const LEVELS = 9;
const MOST_CELLS = 300;
/** Links longer than this many spacings cross others' ground, so they count only at their ends. */
const LONGEST_RIDGE = 5;
/** The height of the shore, so that the lowest links still stand on land. */
const SHORE = 0.12;

/** A node stands as high as its highest link; without any, its height is NaN. */
export function nodeHeights({ names, source, target }: Scene, heights: Float32Array): Float32Array {
  const highest = new Float32Array(names.length).fill(Number.NaN);
  heights.forEach((height, link) => {
    highest[source[link]] = Math.max(highest[source[link]] || 0, height);
    highest[target[link]] = Math.max(highest[target[link]] || 0, height);
  });
  return highest;
}

/** Adds the landscape's contours to `found`, lowest first. */
export function* findContours(
  scene: Scene,
  heights: Float32Array,
  positions: Float32Array,
  spacing: number,
  found: Contour[],
): Task<void> {
  const { source, target } = scene;
  const box = boxOf(positions);
  const cell = Math.max(0.2 * spacing, Math.max(box.right - box.left, box.high - box.low) / MOST_CELLS);
  // On large networks each heap spreads wider, or the land would break up into specks.
  const reach = Math.max(1.7 * spacing, 6 * cell);
  const grid = new Grid(box, reach + 4 * cell, cell);
  const heap = (x: number, y: number, height: number): void =>
    grid.raise({ left: x, right: x, low: y, high: y }, reach, (px, py) => {
      const away = ((px - x) ** 2 + (py - y) ** 2) / reach ** 2;
      return away < 1 ? (SHORE + (1 - SHORE) * height) * (1 - away) ** 2 : 0;
    });

  for (let link = 0; link < source.length; link++) {
    const [u, v] = [source[link], target[link]];
    if (distance(positions, u, v) < LONGEST_RIDGE * spacing) {
      heap(
        (positions[2 * u] + positions[2 * v]) / 2,
        (positions[2 * u + 1] + positions[2 * v + 1]) / 2,
        heights[link],
      );
    }
    if (link % 500 === 0) yield 0;
  }
  for (const [node, height] of nodeHeights(scene, heights).entries()) {
    if (height >= 0) heap(positions[2 * node], positions[2 * node + 1], height);
    if (node % 500 === 0) yield 0;
  }
  grid.blur(4);
  const contours: Contour[] = [];
  for (let level = 0; level < LEVELS; level++) {
    yield level / LEVELS;
    const height = level / LEVELS;
    contours.push({ height, rings: grid.polygons(SHORE / 2 + (1 - SHORE) * height).flat() });
  }
  found.push(...contours);
}
