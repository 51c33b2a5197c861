import { describe, expect, it } from 'vitest';
import { networkFromPairs, type Pair } from '../core/network.ts';
import { sum } from '../core/numbers.ts';
import { seededRandom, shuffle } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { LANDSCAPES } from '../recipe.ts';
import { loadFile, loadSample } from '../testing/samples.ts';
import { sharedPath } from '../testing/shared-data.ts';
import { landscape, startCount } from './index.ts';
import {
  expectClose,
  groupedPairs,
  heightsOf,
  smallNetwork,
  specOf,
  WEIGHTINGS,
  weighted,
} from './testing/cases.ts';
import { naiveLandscape } from './testing/naive.ts';

describe('sums of heights from a separate implementation', () => {
  it.each([
    ['karate', { linkland: 17469, nodeland: 2330, perturland: 543.34309, edgeweight: 231 }],
    ['les-miserables', { linkland: 163013, nodeland: 14241, perturland: 1794.5356, edgeweight: 820 }],
    ['dolphins', { linkland: 7084, nodeland: 3221 }],
    ['network-science', { linkland: 9646.2531, nodeland: 8949.8003 }],
    ['power-grid', { linkland: 160134, nodeland: 77064 }],
  ])('%s', async (name, sums) => {
    const { network } = await loadSample(name);
    const found = Object.keys(sums).map((method) => sum(heightsOf(network, method)));
    expectClose(found, Object.values(sums), 1e-7);
  });

  const facebook = sharedPath('networks/facebook.txt');
  it.skipIf(!facebook)('facebook, whose zones are too many to keep at once', async () => {
    expect(sum(heightsOf((await loadFile(facebook)).network, 'linkland'))).toBe(665554474);
  });
});

describe('a triangle 0-1-2 of weight 2 with a tail 2-3 of weight 1, worked by hand', () => {
  const network = networkFromPairs(4, [
    [0, 1, 2],
    [0, 2, 2],
    [1, 2, 2],
    [2, 3, 1],
  ]);

  // Each side closes the triangle, whose density of 2 keeps node 3 out. The tail takes 0 and 1 together.
  it('LinkLand', () => expect([...heightsOf(network, 'linkland')]).toEqual([14, 14, 14, 1]));

  // Three nodes end in the triangle, and node 3 in the whole network.
  it('NodeLand', () => expect([...heightsOf(network, 'nodeland')]).toEqual([8, 8, 8, 1]));

  // The factors are 1/2 on a side and 1/4 on the tail, so P is 17/8, 17/8, 9/4 and 3/2.
  it('PerturLand', () => {
    expect([...finish(landscape(network, specOf('perturland', 0.5)))]).toEqual([8.5, 8.75, 8.75, 3.75]);
  });

  it('EdgeWeight', () => expect([...heightsOf(network, 'edgeweight')]).toEqual([2, 2, 2, 1]));
});

describe.each(LANDSCAPES)('%s', (method) => {
  const accuracy = method === 'perturland' ? 1e-7 : 1e-12;

  it.each(Object.keys(WEIGHTINGS))('agrees with its definition (weights: %s)', (weighting) => {
    const random = seededRandom(1);
    for (let i = 0; i < 60; i++) {
      const network = smallNetwork(random, weighting);
      expectClose(heightsOf(network, method), naiveLandscape(network, specOf(method)), accuracy);
    }
  });

  it('agrees with its definition on no links, one link, a star, a clique and a ring', () => {
    const around = Array.from({ length: 40 }, (_, v) => v);
    const shapes: Pair[][] = [
      [],
      [[3, 7]],
      around.map((v) => [v, 40]),
      groupedPairs(() => 0, 12, 1, 1),
      around.map((v) => [v, (v + 1) % 40]),
    ];
    for (const network of [networkFromPairs(0, []), ...shapes.map((pairs) => networkFromPairs(41, pairs))]) {
      expectClose(heightsOf(network, method), naiveLandscape(network, specOf(method)), accuracy);
    }
  });

  it('gives the same heights, to the last bit, when the nodes are renumbered', () => {
    const random = seededRandom(2);
    for (const weighting of Object.keys(WEIGHTINGS)) {
      const network = weighted(random, 60, groupedPairs(random, 60, 0.6, 0.05), weighting);
      const name = Array.from({ length: 60 }, (_, v) => v);
      shuffle(name, random);
      const ends = Array.from(network.source, (u, e) => [name[u], name[network.target[e]]]);
      const renamed = networkFromPairs(
        60,
        ends.map(([u, v], e) => [u, v, network.weight[e]]),
      );
      const heights = heightsOf(renamed, method);
      const { linkAt, neighbour, offset } = renamed;
      const found = ends.map(([u, v]) => heights[linkAt[neighbour.indexOf(v, offset[u])]]);
      expect(found).toEqual([...heightsOf(network, method)]);
    }
  });

  it.each([7, 1 / 3, 1e120, 1e-120])('scales with the weights, times %d', (scale) => {
    const random = seededRandom(3);
    const power = method === 'linkland' ? 2 : 1;
    for (const weighting of ['none', 'whole', 'fractional']) {
      const network = weighted(random, 60, groupedPairs(random, 60, 0.6, 0.05), weighting);
      const scaled = { ...network, weight: network.weight.map((w) => w * scale) };
      expectClose(
        heightsOf(scaled, method),
        heightsOf(network, method).map((h) => h * scale ** power),
        accuracy,
      );
    }
  });

  it('is the sum of its parts', () => {
    const random = seededRandom(4);
    for (const weighting of Object.keys(WEIGHTINGS)) {
      const network = weighted(random, 90, groupedPairs(random, 90, 0.5, 0.03), weighting);
      const cuts = [0, 1, 1, 37, startCount(network, method)];
      const parts = cuts.slice(1).map((end, i) => heightsOf(network, method, { first: cuts[i], end }));
      expectClose(
        network.weight.map((_, e) => sum(parts.map((part) => part[e]))),
        heightsOf(network, method),
      );
    }
  });

  it('refuses a range outside its starts', () => {
    const network = networkFromPairs(3, [
      [0, 1],
      [1, 2],
    ]);
    for (const [first, end] of [
      [-1, 1],
      [0, 4],
      [2, 1],
      [0.5, 1],
    ]) {
      expect(() => heightsOf(network, method, { first, end })).toThrow(/not a range within 0 to/);
    }
  });
});

describe('weights at the ends of the number range', () => {
  const path = (a: number, b = a) =>
    networkFromPairs(3, [
      [0, 1, a],
      [1, 2, b],
    ]);

  it('says when heights overflow', () => {
    expect(() => heightsOf(path(1e200), 'linkland')).toThrow(/heights overflow/);
    for (const method of LANDSCAPES) expect(() => heightsOf(path(1e308), method)).toThrow(/heights overflow/);
  });

  it('says when a LinkLand height would vanish', () => {
    expect(() => heightsOf(path(1e-200, 1), 'linkland')).toThrow(/1e-200 is too small for LinkLand/);
  });

  it('holds them in NodeLand', () => {
    expect([...heightsOf(path(1e-300, 1e300), 'nodeland')]).toEqual([1e-300, 3 * 1e300]);
  });
});

it.each(['linkland', 'nodeland', 'perturland'])('%s yields rising progress on a long job', (method) => {
  const random = seededRandom(5);
  const network = weighted(random, 600, groupedPairs(random, 600, 0.9, 0.03), 'whole');
  const fractions = [...landscape(network, specOf(method))];
  expect(fractions.length).toBeGreaterThan(1);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
});
