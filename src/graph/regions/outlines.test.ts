import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../engine/core/random.ts';
import { finish } from '../../engine/core/task.ts';
import { indices, ringContains, ringsContain } from '../geometry.ts';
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

/** Points all along the curve that is drawn through a ring. */
function curveOf(ring: Float32Array) {
  const at = (i: number) => ring[(i + ring.length) % ring.length];
  return Array.from({ length: 2 * ring.length }, (_, step) => {
    const [i, t] = [2 * (step >> 2), (step & 3) / 4];
    return [i, i + 1].map(
      (j) =>
        ((1 - t) ** 2 * (at(j - 2) + at(j))) / 2 +
        2 * t * (1 - t) * at(j) +
        (t * t * (at(j) + at(j + 2))) / 2,
    );
  });
}

function overlaps(a?: Outline, b?: Outline) {
  const enters = (one?: Outline, other?: Outline) => {
    const curves = other?.rings.map((ring) => curveOf(ring).flat()) ?? [];
    return one?.rings.some((ring) => curveOf(ring).some(([x, y]) => ringsContain(curves, x, y)));
  };
  return Boolean(enters(a, b) || enters(b, a));
}

it('keeps apart the outlines of modules that share no member, however their nodes mingle', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0.02, 0.15, 0.5), (seed, mixing) => {
      const random = seededRandom(seed);
      const points = Float32Array.from(lattice(100, 10), (value) => (value + 0.5 * random()) / 10);
      const members: number[][] = [[], [], [], []];
      for (const node of indices(100)) {
        const quarter = Number(node % 10 > 3) + 2 * Number(node >= 50);
        members[random() < mixing ? Math.floor(4 * random()) : quarter].push(node);
      }
      const found = find(members, new Outlines(points, 0.085));
      for (const [k, outline] of found.entries()) {
        expect(outline?.rings.length).toBeGreaterThan(0);
        for (const other of found.slice(0, k)) expect(overlaps(outline, other)).toBe(false);
      }
    }),
    { seed: 1, numRuns: 12 },
  );
});

it('leaves a hole for a module inside another, and lets those that share a member overlap', () => {
  const core = block(13, 13, 3);
  const around = block(10, 10, 9).filter((node) => !core.includes(node));
  const [outer, inner] = find([around, core]);
  expect(overlaps(outer, inner)).toBe(false);
  const holds = (outline, node) => ringsContain(outline.rings, positions[2 * node], positions[2 * node + 1]);
  expect(all.filter((node) => holds(outer, node))).toEqual(around);
  expect(all.filter((node) => holds(inner, node))).toEqual(core);
  expect(overlaps(...find([[...around, core[0]], core]))).toBe(true);
});

it('draws again only the outlines that a drag changes', () => {
  const store = new Outlines(positions, 1 / SIDE);
  const members = [block(0, 0, 3), block(20, 20, 3)];
  const before = find(members, store);
  const after: (Outline | undefined)[] = [];
  finish(
    store.find(
      members,
      after,
      positions.map((value, i) => value + (members[0].includes(i >> 1) ? 0.7 : 0)),
    ),
  );
  expect(after[1]).toBe(before[1]);
  expect(after[0]?.box.left).toBeCloseTo((before[0]?.box.left ?? 0) + 0.7, 2);
});

it('does not follow a trail of members that belong mainly to another module', () => {
  const trail = [3, 6, 9, 12, 15].map((step) => 7 + step + 6 * SIDE);
  const pies = piesOf(all.map((node) => [[Number(trail.includes(node)), 1]]));
  const found: (Outline | undefined)[] = [];
  finish(new Outlines(positions, 1 / SIDE).find([[...block(5, 5, 3), ...trail]], found, positions, pies));
  const within = trail.filter((node) =>
    ringsContain(found[0].rings, positions[2 * node], positions[2 * node + 1]),
  );
  expect(within).toEqual(trail.slice(0, 1));
  expect(inside([...block(5, 5, 3), ...trail])).toEqual(expect.arrayContaining(trail));
});
