import { expect, it } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { landscape } from './index.ts';
import {
  directed,
  expectClose,
  groupedPairs,
  smallNetwork,
  specOf,
  WEIGHTINGS,
  weighted,
} from './testing/cases.ts';
import { naiveLandscape } from './testing/naive.ts';

const SPECS = [
  ...[0, 0.05, 0.6, 0.999, 1].map((x) => specOf('perturland', x)),
  specOf('perturland', 0, true),
];

it.each(SPECS)('agrees with its definition, with and without arcs (X $x, higher $higher)', (spec) => {
  const random = seededRandom(9);
  for (const weighting of Object.keys(WEIGHTINGS)) {
    for (let i = 0; i < 8; i++) {
      const plain = smallNetwork(random, weighting);
      for (const network of [plain, directed(random, plain)]) {
        expectClose(finish(landscape(network, spec)), naiveLandscape(network, spec), 1e-7);
      }
    }
  }
});

it.each(SPECS)('agrees on long one-way paths of equal weight (X $x, higher $higher)', (spec) => {
  const random = seededRandom(10);
  const plain = weighted(random, 150, groupedPairs(random, 150, 0.35, 0.004), 'none');
  const forward = plain.weight.map(() => +(random() < 0.5));
  for (const network of [plain, { ...plain, arcs: { forward, backward: forward.map((w) => 1 - w) } }]) {
    expectClose(finish(landscape(network, spec)), naiveLandscape(network, spec), 1e-7);
  }
});

it('follows arcs only forwards', () => {
  const arcs = { forward: Float64Array.of(1, 1), backward: Float64Array.of(0, 0) };
  const chain = {
    ...networkFromPairs(3, [
      [0, 1],
      [1, 2],
    ]),
    arcs,
  };
  expect([...finish(landscape(chain, specOf('perturland', 0.5)))]).toEqual([1, 1.5]);
});

it.each([-0.1, 1.1, Number.NaN])('refuses an X of %d', (x) => {
  expect(() => finish(landscape(networkFromPairs(2, [[0, 1]]), specOf('perturland', x)))).toThrow(
    /from 0 to 1/,
  );
});
