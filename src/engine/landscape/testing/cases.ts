import { expect } from 'vitest';
import { type Network, networkFromPairs, type Pair } from '../../core/network.ts';
import type { Random } from '../../core/random.ts';
import { finish } from '../../core/task.ts';
import type { LandscapeMethod } from '../../recipe.ts';
import { type LandscapeSpec, landscape, type Range } from '../index.ts';

export const ZONE_METHODS = ['linkland', 'nodeland'] as const;

const pick = (random: Random, values: number[]) => values[Math.floor(random() * values.length)];

/** Ways to draw a weight. Sums of tenths and thirds tie only within the tolerance. */
export const WEIGHTINGS: Record<string, (random: Random) => number> = {
  none: () => 1,
  'all 0.3': () => 0.3,
  whole: (random) => pick(random, [1, 1, 1, 2, 3]),
  fractional: (random) => pick(random, [0.1, 0.1, 0.2, 0.3, 1 / 3, 2 / 3]),
  continuous: (random) => 0.5 + random(),
  'far apart': (random) => 10 ** pick(random, [-60, -20, 0, 0, 1, 40]) / 3,
};

/** Groups of ten nodes, each pair linked by one chance inside a group and by another between groups. */
export function groupedPairs(random: Random, nodeCount: number, inside: number, between: number): Pair[] {
  const pairs: Pair[] = [];
  for (let u = 0; u < nodeCount; u++) {
    for (let v = u + 1; v < nodeCount; v++) {
      if (random() < (Math.floor(u / 10) === Math.floor(v / 10) ? inside : between)) pairs.push([u, v]);
    }
  }
  return pairs;
}

export function weighted(random: Random, nodeCount: number, pairs: Pair[], weighting: string): Network {
  return networkFromPairs(
    nodeCount,
    pairs.map(([u, v]) => [u, v, WEIGHTINGS[weighting](random)]),
  );
}

export function smallNetwork(random: Random, weighting: string): Network {
  const nodeCount = 2 + Math.floor(random() * 32);
  return weighted(
    random,
    nodeCount,
    groupedPairs(random, nodeCount, random(), 0.3 * random() ** 2),
    weighting,
  );
}

/** Splits each weight between the two directions, often wholly to one. */
export function directed(random: Random, network: Network): Network {
  const forward = network.weight.map((w) => w * pick(random, [0, 1, 0.5, 0.25]));
  return { ...network, arcs: { forward, backward: network.weight.map((w, e) => w - forward[e]) } };
}

export function specOf(method: LandscapeMethod, x = 0.05, higher = false): LandscapeSpec {
  return { method, x, higher };
}

export function heightsOf(network: Network, method: LandscapeMethod, range?: Range): Float64Array {
  return finish(landscape(network, specOf(method), range));
}

export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, relative = 1e-12): void {
  expect(actual.length).toBe(expected.length);
  const wrong = Array.from(actual, (value, at) => ({ at, value, expected: expected[at] })).filter(
    (entry) => !(Math.abs(entry.value - entry.expected) <= relative * entry.expected),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
}
