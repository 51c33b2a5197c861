import { expect, test } from 'vitest';
import { range } from '../engine/testing/matrices.ts';
import { branchesOf } from './merge-tree.ts';
import { fitAxis, joinsAbove, placeOf, stepped, thresholdAt, ticksOf } from './threshold-axis.ts';

const crowded = Float64Array.from(range(300), (i) => 0.4 * 0.98 ** i - 0.002);
const even = Float64Array.from(range(40), (i) => 0.9 - 0.02 * i);

test.each([
  ['crowded', crowded],
  ['even', even],
  ['one', Float64Array.of(-0.3)],
  ['equal', Float64Array.of(0, 0, 0)],
])('the ends of the axis join nothing and everything: %s', (_, joins) => {
  const axis = fitAxis(joins);
  expect([0, 1].map((place) => joinsAbove(joins, thresholdAt(axis, place)))).toEqual([joins.length, 0]);
  expect(ticksOf(axis).length).toBeGreaterThan(1);
  for (const place of [0.1, 0.5, 0.83]) expect(placeOf(axis, thresholdAt(axis, place))).toBeCloseTo(place, 2);
});

test('the axis bends only where joins crowd, and then every tenth of it has some', () => {
  expect(fitAxis(even).bend).toBeNull();
  const axis = fitAxis(crowded);
  const made = range(11).map((i) => joinsAbove(crowded, thresholdAt(axis, i / 10)));
  for (const i of range(10)) expect(made[i] - made[i + 1]).toBeGreaterThan(12);
});

test('a key always changes the count, until the end', () => {
  const joins = Float64Array.of(0.8, 0.1, -0.2);
  const axis = fitAxis(joins);
  let threshold = 1;
  const made = range(4).map(() => {
    threshold = stepped(axis, joins, threshold, -0.01);
    return joinsAbove(joins, threshold);
  });
  expect([made, threshold]).toEqual([[1, 2, 3, 3], axis.low]);
});

test('a branch of the tree is led by its largest module, and its modules lie side by side', () => {
  const forest = {
    moduleCount: 4,
    a: Int32Array.of(0, 1, 2),
    b: Int32Array.of(2, 3, 3),
    correlation: Float64Array.of(0.5, 0.3, 0.1),
  };
  const { order, leader, rows } = branchesOf(forest, Float64Array.of(2, 1, 3, 9));
  expect([[...order], [...leader.slice(4)], [...rows.slice(4)]]).toEqual([
    [3, 1, 2, 0],
    [2, 3, 3],
    [2, 2, 4],
  ]);
});

test('few joins in clusters are spread out, so that ten clicks give ten counts', () => {
  const joins = Float64Array.from(range(20), (i) => (i < 4 ? 0.8 : i < 12 ? 0.3 : 0.1) - 0.004 * i);
  const axis = fitAxis(joins);
  const places = range(10).map((i) => (i + 0.5) / 10);
  expect(new Set(places.map((place) => joinsAbove(joins, thresholdAt(axis, place)))).size).toBe(10);
  for (const place of places) expect(placeOf(axis, thresholdAt(axis, place))).toBeCloseTo(place, 2);
});
