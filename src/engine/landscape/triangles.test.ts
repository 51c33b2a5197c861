import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { pairsOf, randomNetwork } from '../testing/networks.ts';
import { commonNeighbours } from './triangles.ts';

test.each([
  ['sparse', 300],
  ['dense', 2500],
])('common neighbours in a %s network are those of a plain count', (_, links) => {
  const network = randomNetwork(seededRandom(1), 100, links);
  const around = (v) => [...network.neighbour.subarray(network.offset[v], network.offset[v + 1])];
  const plain = pairsOf(network).map(([u, v]) => around(u).filter((w) => around(v).includes(w)).length);
  expect([...finish(commonNeighbours(network))]).toEqual(plain);
});
