import { expect, test } from 'vitest';
import { type Network, networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { PRESETS, type Recipe } from '../recipe.ts';
import { cliques, planted, span, strengthsOf } from '../testing/auto.ts';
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
