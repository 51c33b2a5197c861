import { expect, it } from 'vitest';
import { seededRandom } from '../engine/core/random.ts';
import { LINK_BUDGET, linksToDraw } from './links-to-draw.ts';

const NODES = 1000;
const COUNT = 3 * LINK_BUDGET;
const source = Array.from({ length: COUNT }, (_, link) => Math.floor((link * NODES) / COUNT));
const target = source.map((node, link) => (node + 1 + (link % 60)) % NODES);

const draw = (importance, among = Int32Array.from(source.keys())) =>
  linksToDraw({ nodeCount: NODES, source, target }, among, importance, LINK_BUDGET);

it('keeps all links of a small network', () => {
  expect([...draw([5, 0, 0], Int32Array.of(0, 2))]).toEqual([0, 2]);
});

it('keeps a link of every node, and then the most important', () => {
  const random = seededRandom(1);
  const importance = source.map((u, link) => (u === 7 || target[link] === 7 ? 1e-6 : 1) * random());
  const kept = [...draw(importance)];
  expect(kept).toHaveLength(LINK_BUDGET);
  expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
  expect(new Set(kept.flatMap((link) => [source[link], target[link]])).size).toBe(NODES);
  expect(kept.filter((link) => importance[link] > 0.7)).toHaveLength(
    importance.filter((value) => value > 0.7).length,
  );
});

it('spreads tied links over the whole network', () => {
  const kept = draw(new Array(COUNT).fill(1));
  expect(kept).toHaveLength(LINK_BUDGET);
  expect(kept.filter((link) => link < COUNT / 2).length / LINK_BUDGET).toBeCloseTo(0.5, 1);
});
