import { expect, it } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { emphasise } from './emphasis.ts';
import { directed, expectClose, smallNetwork } from './testing/cases.ts';
import { naiveEmphasis } from './testing/naive.ts';

const tailed = networkFromPairs(4, [
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 3, 6],
]);

it('keeps the weight of a link whose ends share all neighbours, and lowers the others', () => {
  expect([...finish(emphasise(tailed, 2)).weight]).toEqual([1, 9 / 12, 9 / 12, 3]);
  expect([...tailed.weight]).toEqual([1, 1, 1, 6]);
});

it.each([0, 0.5, 1, 2, 3])('agrees with its definition at power %d, and scales arcs alike', (power) => {
  const random = seededRandom(11);
  for (let i = 0; i < 30; i++) {
    const network = directed(random, smallNetwork(random, 'fractional'));
    const { weight, arcs } = finish(emphasise(network, power));
    expectClose(weight, naiveEmphasis(network, power));
    for (const way of ['forward', 'backward']) {
      expectClose(
        arcs[way],
        network.arcs[way].map((w, e) => (w * weight[e]) / network.weight[e]),
      );
    }
  }
});

it('refuses a negative power, and one that leaves a link no weight', () => {
  expect(() => finish(emphasise(tailed, -1))).toThrow(/0 or more/);
  expect(() => finish(emphasise(tailed, 5000))).toThrow(/too small/);
});
