import { expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { LANDSCAPES, PRESETS } from '../recipe.ts';
import { path, randomNetwork } from '../testing/networks.ts';
import { estimateCost } from './estimate.ts';

test.each(LANDSCAPES)('%s on a tiny network gets a finite estimate', (landscape) => {
  const recipe = { ...PRESETS.classic, landscape };
  expect(estimateCost(networkFromPairs(2, []), recipe, 2)).toEqual({ seconds: 0, megabytes: 0 });
  const { seconds, megabytes } = estimateCost(path([1, 2, 3]), recipe, 0);
  expect([seconds, megabytes].every((cost) => cost > 0 && cost < Infinity)).toBe(true);
});

test('on a large network TotalHill is told apart from ProportionalHill and from Auto', () => {
  const network = randomNetwork(seededRandom(1), 60_000, 200_000);
  const recipe = { ...PRESETS.classic, landscape: 'edgeweight' } as const;
  const total = estimateCost(network, { ...recipe, hills: 'total' }, 1);
  for (const cheap of [estimateCost(network, recipe, 1), estimateCost(network, PRESETS.auto, 1)]) {
    expect(total.seconds).toBeGreaterThan(20 * cheap.seconds);
    expect(total.megabytes).toBeGreaterThan(5 * cheap.megabytes);
  }
});
