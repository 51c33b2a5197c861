import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { sum } from '../core/numbers.ts';
import { finish } from '../core/task.ts';
import { loadSample } from '../testing/samples.ts';
import { betweenness, betweennessSample } from './betweenness.ts';
import { measureNotices } from './table.ts';

const reference = JSON.parse(readFileSync(new URL('fixtures/betweenness.json', import.meta.url), 'utf8'));
const ring = (n) =>
  networkFromPairs(
    n,
    Array.from({ length: n }, (_, v) => [v, (v + 1) % n]),
  );

test('nodes and links agree with NetworkX, over several components and whatever the weights', () => {
  const { nodes, links } = finish(betweenness(networkFromPairs(reference.nodes.length, reference.links)));
  expect([...nodes]).toEqual(reference.nodes.map((value) => expect.closeTo(value, 9)));
  expect([...links]).toEqual(reference.links.map(([, , value]) => expect.closeTo(value, 9)));
});

test('a sample keeps the total and the leading nodes, and leaves small components exact', async () => {
  const { network } = await loadSample('network-science');
  const [exact, sampled] = [null, 100].map((sample) => finish(betweenness(network, sample)));
  const top = (values, count) => [...values.keys()].sort((a, b) => values[b] - values[a]).slice(0, count);
  for (const kind of ['nodes', 'links']) {
    expect(sum(sampled[kind]) / sum(exact[kind])).toBeCloseTo(1, 1);
    expect(top(sampled[kind], 20)).toEqual(expect.arrayContaining(top(exact[kind], 10)));
  }
  expect(Math.min(...sampled.links)).toBeGreaterThanOrEqual(1);
  const differing = [...exact.nodes.keys()].filter((v) => exact.nodes[v] !== sampled.nodes[v]);
  expect(differing.length).toBeGreaterThan(50);
  // The largest component has 379 nodes, and the next 57.
  expect(differing.length).toBeLessThanOrEqual(379);
});

test('only a large network is sampled, and that is said', () => {
  expect(betweennessSample(ring(5000))).toBeNull();
  expect(measureNotices(ring(5000))).toEqual([]);
  expect(measureNotices(ring(20_000))).toEqual([
    expect.stringMatching(/estimated from the paths of 833 sampled nodes/),
  ]);
});

test('more shortest paths than a number can hold still give finite values', () => {
  // A chain of 1,100 diamonds doubles its paths at each.
  const pairs = Array.from({ length: 1100 }, (_, i) =>
    [1, 2].flatMap((side) => [
      [3 * i, 3 * i + side],
      [3 * i + side, 3 * i + 3],
    ]),
  );
  const { nodes } = finish(betweenness(networkFromPairs(3301, pairs.flat()), 100));
  expect(nodes.every(Number.isFinite)).toBe(true);
  expect(nodes[1650] / 1650 ** 2).toBeCloseTo(1, 1);
});
