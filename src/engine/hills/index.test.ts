import { describe, expect, test } from 'vitest';
import { networkFromPairs, type Pair } from '../core/network.ts';
import { seededRandom, shuffle } from '../core/random.ts';
import { rowSums } from '../core/sparse.ts';
import { finish } from '../core/task.ts';
import { HILL_METHODS, NORMS } from '../recipe.ts';
import { expectClose, range, toDense, total } from '../testing/matrices.ts';
import { naiveHills } from '../testing/naive-hills.ts';
import { cliquePairs, pairsOf, path, randomNetwork, ring, star, tiedLandscape } from '../testing/networks.ts';
import { findHills, findTops, type HillOptions, linkMemberships, linkShares } from './index.ts';

const hillsOf = (network, options: Partial<HillOptions> = {}, heights = network.weight) =>
  finish(findHills(network, heights, { method: 'proportional', norm: 'H', ...options }));

/** Takes the path for huge networks, with room enough that nothing is dropped. */
const untrimmed = { above: 0, trim: { cutoff: 0, limit: 40 } };

describe('a path with heights 6, 2, 1, 3, worked by hand', () => {
  // The tops are its two ends. The link of height 2 touches only the first, so it belongs to module 0.
  const network = path([6, 2, 1, 3]);

  test('ProportionalHill shares the valley 2 : 3', () => {
    expectClose(toDense(hillsOf(network).strengths), [
      [6, 0],
      [8, 0],
      [2.4, 0.6],
      [0.4, 3.6],
      [0, 3],
    ]);
  });

  test('GradientHill gives the valley to its higher neighbour', () => {
    expectClose(toDense(hillsOf(network, { method: 'gradient' }).strengths), [
      [6, 0],
      [8, 0],
      [2, 1],
      [0, 4],
      [0, 3],
    ]);
  });

  test('TotalHill solves a = (6 + b) / 7 and b = 2a / 5', () => {
    const links = finish(linkMemberships(network, network.weight, { method: 'total', norm: '1' }));
    expectClose(toDense(links), [
      [1, 0],
      [10 / 11, 1 / 11],
      [4 / 11, 7 / 11],
      [0, 1],
    ]);
  });
});

describe.each(HILL_METHODS)('%s', (method) => {
  test.each(NORMS)('agrees with the link-by-link definition under norm %s', (norm) => {
    for (let seed = 0; seed < 60; seed++) {
      const { network, heights } = tiedLandscape(seed);
      const naive = naiveHills(network, heights, method, norm);
      const tolerance = method === 'total' ? 1e-8 : 1e-11;
      for (const variant of [
        {},
        { memoryMb: 0.001 },
        method === 'total' ? { memoryMb: 0.02 } : { coarse: untrimmed },
      ]) {
        const options = { method, norm, ...variant };
        const hills = finish(findHills(network, heights, options));
        expect([...hills.tops]).toEqual(naive.tops.map(([first]) => first));
        expect(hills.notices).toEqual([]);
        expectClose(toDense(hills.strengths), naive.strengths, tolerance);
        expectClose(
          toDense(finish(linkMemberships(network, heights, options))),
          naive.memberships,
          tolerance,
        );
      }
      const traced = naive.memberships.map((row, link) => {
        const shares = new Map(finish(linkShares(network, heights, { method, norm }, link)));
        return row.map((_, k) => (shares.get(k) ?? 0) * total(row));
      });
      expectClose(traced, naive.memberships, tolerance);
    }
  });

  test('relabelling nodes, reordering records and scaling heights change no shares', () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      const network = randomNetwork(random, 120, 200, 5);
      const label = range(120);
      shuffle(label, random);
      const factor = [0.1, 1e-150, 1e150][seed % 3];
      const pairs = pairsOf(network).map(([u, v, w = 1]): Pair => [label[v], label[u], w * factor]);
      shuffle(pairs, random);
      const other = networkFromPairs(120, pairs);
      const before = hillsOf(network, { method });
      const after = toDense(hillsOf(other, { method }).strengths);
      const { topOf } = finish(findTops(other, other.weight));
      const moduleAt = (v: number) =>
        Math.max(...other.linkAt.slice(other.offset[v], other.offset[v + 1]).map((e) => topOf[e]));
      const renumbered = Array.from(before.tops, (e) => moduleAt(label[network.source[e]]));
      expect(after[0]).toHaveLength(renumbered.length);
      expectClose(
        label.map((v) => renumbered.map((k) => after[v][k] / factor)),
        toDense(before.strengths),
        1e-8,
      );
    }
  });

  test("a node's strengths add up to its links' heights, trimmed or not", () => {
    const network = randomNetwork(seededRandom(5), 600, 1500, 50);
    const expected = range(600).map((v) =>
      total(pairsOf(network).map(([a, b, w = 1]) => (a === v || b === v ? w : 0))),
    );
    const exact = hillsOf(network, { method });
    const trimmed = hillsOf(network, { method, coarse: { above: 0, trim: { cutoff: 0.05, limit: 2 } } });
    expectClose([rowSums(exact.strengths), rowSums(trimmed.strengths)], [expected, expected]);
    expect(exact.notices).toEqual([]);
    expect(trimmed.strengths.value.length).toBeLessThanOrEqual(2 * 600);
    expect(trimmed.notices).toEqual([expect.stringMatching(/shares under 0\.\d+ .*dropped/)]);
  });

  test.each([
    ['no nodes', networkFromPairs(0, []), 0],
    ['no links', networkFromPairs(3, []), 0],
    ['one link', path([2]), 1],
    ['a star', star(9), 1],
    ['a clique', networkFromPairs(6, cliquePairs(range(6))), 1],
    ['a ring', ring(12), 1],
    [
      'three components and a lone node',
      networkFromPairs(9, [[0, 1], [2, 3], ...cliquePairs([4, 5, 6, 7])]),
      3,
    ],
  ])('%s', (_, network, modules) => {
    const { strengths } = hillsOf(network, { method });
    expect(strengths.columnCount).toBe(modules);
    const degrees = range(network.nodeCount).map((v) => network.offset[v + 1] - network.offset[v]);
    expect(toDense(strengths).map((row) => row.filter(Boolean).length)).toEqual(degrees.map(Math.sign));
  });

  test('a hub of 50,000 links on one plateau is one module', () => {
    const { strengths } = hillsOf(star(50_000), { method });
    expect([strengths.columnCount, strengths.value.length, strengths.value[0]]).toEqual([1, 50_001, 50_000]);
  });
});

test('a hub below 25,000 tops keeps a bounded number of shares, and says so', () => {
  const spokes = range(25_000).flatMap((i): Pair[] => [
    [0, 3 * i + 1, 2 + i / 1e5],
    [3 * i + 1, 3 * i + 2, 5],
    [0, 3 * i + 3, 1],
  ]);
  const { strengths, notices } = hillsOf(networkFromPairs(75_001, spokes));
  expect(strengths.columnCount).toBe(25_000);
  expect(strengths.value.length).toBeLessThan(128 * 75_001);
  expect(notices).toEqual([expect.stringContaining('shares under 0.0001')]);
});

test('a cut-off leaves the shares close to the exact ones', () => {
  const network = randomNetwork(seededRandom(2), 600, 1800, 50);
  const trimmed = hillsOf(network, { coarse: { above: 0, trim: { cutoff: 1e-4, limit: 128 } } }).strengths;
  const exact = hillsOf(network).strengths;
  expect(trimmed.value.length).toBeLessThan(exact.value.length);
  expectClose(toDense(trimmed), toDense(exact), 0.01);
});

test.each([Number.NaN, -1, Infinity])('the height %d is refused', (height) => {
  expect(() => hillsOf(path([1, 1]), {}, Float64Array.of(1, height))).toThrow(
    `Link 1 has the height ${height}`,
  );
});
