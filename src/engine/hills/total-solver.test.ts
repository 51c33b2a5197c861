import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { expectClose, range, toDense } from '../testing/matrices.ts';
import { naiveHills } from '../testing/naive-hills.ts';
import { path, randomNetwork } from '../testing/networks.ts';
import { findHills, findTops } from './index.ts';
import { LANES, TotalSolver } from './total-solver.ts';
import { totalSystem } from './total-system.ts';

const valley = path([2, ...range(2000).map(() => 1), 2]);

test('shares fall evenly along a long flat valley', () => {
  const rows = toDense(finish(findHills(valley, valley.weight, { method: 'total', norm: '1' })).strengths);
  const drops = range(1990).map((v) => rows[v + 5][0] - rows[v + 6][0]);
  expectClose([drops], [drops.map(() => 2 / 2000)], 1e-5);
});

test('running out of iterations is reported', () => {
  const system = totalSystem(valley, valley.weight, finish(findTops(valley, valley.weight)).topOf);
  const sides = new Float64Array(system.size * LANES);
  for (const v of [0, 1]) sides[v * LANES] = system.tie[v];
  expect(() => finish(new TotalSolver(system, 5).solve(sides))).toThrow(
    'did not converge: after 5 iterations',
  );
});

test.each([6, 12, 30])('heights over %d orders of magnitude are solved', (orders) => {
  for (let seed = 0; seed < 10; seed++) {
    const random = seededRandom(seed);
    const network = randomNetwork(random, 60, 90);
    const heights = network.weight.map(() => 10 ** (orders * random()));
    const { strengths } = finish(findHills(network, heights, { method: 'total', norm: '1' }));
    expectClose(toDense(strengths), naiveHills(network, heights, 'total', '1').strengths, 1e-7);
  }
});
