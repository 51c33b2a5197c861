import { expect, test } from 'vitest';
import { type Network, networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { PRESETS, type Recipe } from '../recipe.ts';
import { cliques, completeBlocks, planted, span, strengthsOf } from '../testing/auto.ts';
import { range, toSparse } from '../testing/matrices.ts';
import { randomNetwork } from '../testing/networks.ts';
import { loadSample } from '../testing/samples.ts';
import { chance } from './chance.ts';

async function verdict(network: Network, recipe: Partial<Recipe> = {}) {
  return chance(network, await strengthsOf(network, recipe), (twin) => strengthsOf(twin, recipe));
}

test.each([
  [40, 80, 1],
  [100, 300, 1],
  [100, 300, 9],
  [1000, 1000, 1],
  [200, 2000, 1],
  [300, 8000, 1],
  [4000, 12_000, 1],
])('a random network of %i nodes, %i links and %i weights is weak', async (nodes, links, weights) => {
  expect(await verdict(randomNetwork(seededRandom(nodes), nodes, links, weights))).toMatchObject({
    weak: true,
  });
});

test.each(['karate', 'les-miserables', 'dolphins', 'football', 'c-elegans', 'power-grid'])(
  '%s is not weak',
  async (name) => {
    const { network } = await loadSample(name);
    expect(await verdict(network)).toMatchObject({ weak: false });
    expect(await verdict(network, PRESETS.classic)).toMatchObject({ weak: false });
  },
);

test('heavily mixed groups are not weak', async () => {
  const { network } = planted({ nodes: 1000, degree: 20, mixing: 0.5, overlap: 0.3 });
  expect(await verdict(network)).toMatchObject({ weak: false });
});

test('plain groups in a dense network need no random networks', async () => {
  const { network } = planted({ nodes: 300, degree: 20, mixing: 0.1, overlap: 0 });
  const result = await chance(network, await strengthsOf(network), () =>
    Promise.reject(new Error('Not needed.')),
  );
  expect(result).toMatchObject({ randomScore: null, weak: false });
});

test('the score is the modularity, and a recipe that leaves random networks whole does not make it 0', async () => {
  const network = cliques([span(0, 3), span(3, 3)], [[0, 3]]);
  const sides = toSparse(range(6).map((v) => (v < 3 ? [1, 0] : [0, 1])));
  const result = await chance(network, sides, async (twin) => toSparse(range(twin.nodeCount).map(() => [1])));
  expect(result.score).toBeCloseTo(6 / 7 - 1 / 2, 12);
  expect(result.randomScore).toBeGreaterThan(0.2);
});

test('without links there is nothing to warn of', async () => {
  expect(await verdict(networkFromPairs(2, []))).toEqual({ score: 0, randomScore: 0, weak: false });
});

/** Each of `people` goes to each of `events` with a probability that may depend on both. */
function attendance(people, events, probability, seed) {
  const random = seededRandom(seed);
  const pairs = range(people).flatMap((p) => range(events).map((e) => [p, people + e]));
  return networkFromPairs(
    people + events,
    pairs.filter(([p, e]) => random() < probability(p, e)),
  );
}

test('two plain groups in a small two-mode network are not weak, and random attendance is', async () => {
  for (const seed of [1, 2, 3]) {
    const grouped = attendance(18, 14, (p, e) => (p % 2 === e % 2 ? 0.6 : 0.1), seed);
    expect(await verdict(grouped)).toMatchObject({ weak: false });
    expect(await verdict(attendance(18, 14, () => 0.35, seed))).toMatchObject({ weak: true });
  }
});

test('blocks in a complete network are not weak, and its random networks are small', async () => {
  const { network } = completeBlocks(300, 10, 1);
  const sizes = [];
  const result = await chance(network, await strengthsOf(network), (twin) => {
    sizes.push(twin.linkCount);
    return strengthsOf(twin);
  });
  expect(result.weak).toBe(false);
  expect(Math.max(...sizes)).toBeLessThan(7000);
});
