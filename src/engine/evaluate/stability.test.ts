import { expect, test } from 'vitest';
import { type Network, networkFromPairs } from '../core/network.ts';
import { sum } from '../core/numbers.ts';
import { seededRandom } from '../core/random.ts';
import { cliques, planted, span, strengthsOf } from '../testing/auto.ts';
import { pairsOf, randomNetwork } from '../testing/networks.ts';
import { stability } from './stability.ts';

async function measure(network: Network, rounds: number, seed = 1, onRound?: (done: number) => void) {
  return stability(network, await strengthsOf(network), strengthsOf, { rounds, seed, onRound });
}

test('clique members are stable, a node between them is not, and one without links has no value', async () => {
  const between = cliques(
    [span(0, 8), span(8, 8)],
    [
      [0, 8],
      [1, 9],
    ],
  );
  const network = networkFromPairs(18, [...pairsOf(between), [16, 2], [16, 10]]);
  const values = await measure(network, 40);
  expect([...values.subarray(0, 16)]).toEqual(Array(16).fill(1));
  expect(values[16]).toBeLessThan(1);
  expect(values[17]).toBeNaN();
});

test('planted groups are stable and random ones are not', async () => {
  expect(sum(await measure(planted({}).network, 5)) / 300).toBeGreaterThan(0.97);
  expect(sum(await measure(randomNetwork(seededRandom(1), 300, 2000, 1), 5)) / 300).toBeLessThan(0.7);
});

test('the seed settles the result, and each round is reported', async () => {
  const network = randomNetwork(seededRandom(1), 60, 240, 1);
  const done: number[] = [];
  const values = await measure(network, 3, 7, (round) => done.push(round));
  expect(await measure(network, 3, 7)).toEqual(values);
  expect(await measure(network, 3, 8)).not.toEqual(values);
  expect(done).toEqual([1, 2, 3]);
});

test('no rounds is refused', async () => {
  await expect(measure(cliques([span(0, 3)]), 0)).rejects.toThrow('at least 1 round, not 0');
});
