import { expect, it } from 'vitest';
import { finish } from '../../engine/core/task.ts';
import { indices, ringContains } from '../geometry.ts';
import { lattice, piesOf } from '../testing/scenes.ts';
import type { Outline } from './outline.ts';
import { membersOf, Outlines } from './outlines.ts';

const SIDE = 60;
const positions = lattice(SIDE * SIDE, SIDE).map((value) => value / SIDE);
const all = [...indices(SIDE * SIDE)];
const block = (left: number, low: number, side: number) =>
  [...indices(side * side)].map((i) => (low + Math.floor(i / side)) * SIDE + left + (i % side));

function find(members: number[][], store = new Outlines(positions, 1 / SIDE)) {
  const found: (Outline | undefined)[] = [];
  finish(store.find(members, found));
  return found;
}

function inside(members: number[]) {
  const [outline] = find([members]);
  return all.filter((node) =>
    outline?.rings.some((ring) => ringContains(ring, positions[2 * node], positions[2 * node + 1])),
  );
}

it('takes members by their share relative to their largest, ties included', () => {
  const pies = piesOf([
    [
      [0, 0.7],
      [1, 0.21],
      [2, 0.09],
    ],
    [],
    [[2, 1]],
  ]);
  expect(membersOf(pies, 3, 0.3)).toEqual([[0], [0], [2]]);
});

it('goes tightly round the members and ignores a far straggler', () => {
  expect(inside([...block(5, 5, 4), SIDE * SIDE - 1])).toEqual(block(5, 5, 4));
});

it('outlines two distant halves separately', () => {
  const halves = [...block(5, 5, 3), ...block(30, 30, 3)];
  expect(inside(halves)).toEqual(halves);
});

it('takes in every member of a very large module', () => {
  expect(inside(all)).toEqual(all);
});

it('reuses the outline of a member set under a new number, and gives one node none', () => {
  const store = new Outlines(positions, 1 / SIDE);
  const [a, b, c] = [block(0, 0, 2), block(3, 0, 2), block(20, 20, 3)];
  const before = find([a, b, c], store);
  const after = find([[...a, ...b], c, [0]], store);
  expect(after[1]).toBe(before[2]);
  expect(after[0]?.box.right).toBeGreaterThan(before[0]?.box.right ?? Infinity);
  expect(after[2]).toBeUndefined();
});
