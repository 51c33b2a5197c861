import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { expectClose, randomMatrix, range, toSparse } from '../testing/matrices.ts';
import { averageLinkage } from './average.ts';
import { comparePairs, groupAt } from './index.ts';

/** The heights of average linkage by its definition, with siblings joined before the rest. */
function naiveHeights(count, between, parentOf, sizes) {
  let groups = range(count).map((k) => ({ modules: [k], height: 1 }));
  const heights = [];
  while (groups.length > 1) {
    const pairs = groups.flatMap((a, i) => groups.slice(i + 1).map((b) => [a, b]));
    const siblings = pairs.filter(
      ([a, b]) => new Set([...a.modules, ...b.modules].map((k) => parentOf[k])).size === 1,
    );
    const over = ([a, b], value) =>
      a.modules
        .flatMap((x) => b.modules.map((y) => value(x, y) / Math.sqrt(sizes[x] * sizes[y])))
        .reduce((x, y) => x + y);
    const mean = (pair) => over(pair, between) / over(pair, () => 1);
    const [a, b] = (siblings.length > 0 ? siblings : pairs).reduce((x, y) => (mean(y) > mean(x) ? y : x));
    const lowest = Math.min(a.height, b.height);
    const height =
      mean([a, b]) > lowest + 1e-9 ? lowest - 0.04 * (Math.abs(lowest) + 1 / count) : mean([a, b]);
    heights.push(height);
    groups = [
      ...groups.filter((one) => one !== a && one !== b),
      { modules: [...a.modules, ...b.modules], height },
    ];
  }
  return heights.sort((x, y) => y - x);
}

test.each([
  ['mostly apart', [0.025]],
  ['full', [1]],
  ['mixed', [0.05, 0.9]],
])('agrees with the definition: %s', (_, fills) => {
  for (const seed of range(6)) {
    const strengths = toSparse(randomMatrix(seededRandom(seed), 300, 16, fills));
    const { standardised, between } = finish(comparePairs(strengths, 'pearson'));
    const parentOf = Int32Array.from(range(16), (k) => (seed % 2 ? k % 3 : 0));
    const sizes = Float64Array.from(range(16), (k) => 1 + ((7 * k) % 11));
    const tree = finish(averageLinkage(standardised, sizes, seed % 2 ? [parentOf] : []));
    expectClose([tree.correlation], [naiveHeights(16, between, parentOf, sizes)], 1e-9);
    expect(groupAt(tree, -1).groupCount).toBe(1);
  }
});

test('8,000 modules that share nothing are joined without a matrix of their pairs', () => {
  const count = 8_000;
  const column = Int32Array.from(range(count));
  const offset = Int32Array.from(range(count + 1));
  const strengths = {
    rowCount: count,
    columnCount: count,
    offset,
    column,
    value: new Float64Array(count).fill(1),
  };
  const tree = finish(
    averageLinkage(finish(comparePairs(strengths, 'pearson')).standardised, strengths.value),
  );
  expect([groupAt(tree, 0).groupCount, groupAt(tree, -0.001).groupCount]).toEqual([count, 1]);
});
