import { expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { rowSums } from '../core/sparse.ts';
import { finish } from '../core/task.ts';
import { mainModules } from '../measures/members.ts';
import { NORMS } from '../recipe.ts';
import { expectClose, range } from '../testing/matrices.ts';
import { randomNetwork } from '../testing/networks.ts';
import { findHills } from './index.ts';
import { findMainHills } from './ridges.ts';

test.each(NORMS)('ridges give the tops and the totals of the whole landscape, under %s', (norm) => {
  // So few distinct heights make many plateaus.
  const network = randomNetwork(seededRandom(1), 1500, 4000, 12);
  const heights = network.weight.map((weight) => weight * weight);
  const options = { method: 'proportional', norm } as const;
  const [quick, exact] = [findMainHills, findHills].map((find) => finish(find(network, heights, options)));
  expect(quick.tops).toEqual(exact.tops);
  expectClose([rowSums(quick.strengths)], [[...rowSums(exact.strengths)]]);
  expect(quick.notices).toEqual([]);
});

test('a node is on the hill that its highest link leads up to', () => {
  // A path whose links rise to a top at every tenth.
  const heightAt = (v) => 6 - Math.abs((v % 10) - 5) + (v % 10 === 9 ? 0.5 : 0);
  const network = networkFromPairs(
    4001,
    range(4000).map((v) => [v, v + 1, heightAt(v)]),
  );
  const { strengths } = finish(findMainHills(network, network.weight, { method: 'gradient', norm: 'W' }));
  expect([...mainModules(strengths)]).toEqual(range(4001).map((v) => Math.floor(Math.max(0, v - 1) / 10)));
});
