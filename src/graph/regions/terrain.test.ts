import { expect, it } from 'vitest';
import { finish } from '../../engine/core/task.ts';
import { ringContains } from '../geometry.ts';
import { sceneOf } from '../testing/scenes.ts';
import { type Contour, findContours, nodeHeights } from './terrain.ts';

const scene = sceneOf(5, [
  [0, 1],
  [2, 3],
]);
const heights = Float32Array.of(1, 0.25);

it('sets a node as high as its highest link', () => {
  expect([...nodeHeights(scene, heights)]).toEqual([1, 1, 0.25, 0.25, Number.NaN]);
});

it('rings a high link with more contours than a low one, and an isolated node with none', () => {
  const contours: Contour[] = [];
  finish(findContours(scene, heights, Float32Array.of(0, 0, 1, 0, 10, 0, 11, 0, 20, 0), 1, contours));
  const around = (x: number) =>
    contours.filter(({ rings }) => rings.some((ring) => ringContains(ring, x, 0))).length;
  expect([0.5, 10.5, 20].map(around)).toEqual([contours.length, 3, 0]);
});
