import { describe, expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { rowSums } from '../core/sparse.ts';
import { finish } from '../core/task.ts';
import { CORRELATIONS } from '../recipe.ts';
import { columnOf, expectClose, randomMatrix, range, toDense, toSparse, total } from '../testing/matrices.ts';
import { naiveCorrelations, naiveGroups, naiveMerge } from '../testing/naive-modules.ts';
import { correlate, groupAt, groupsFromLists, mergeStrengths } from './index.ts';

const EDGES = range(201).map((i) => i / 100 - 1);

const ofColumns = (columns: number[][], method) =>
  finish(correlate(toSparse(columns[0].map((_, v) => columnOf(columns, v))), method));

test('correlations with ties equal those of SciPy 1.10 (spearmanr, pearsonr)', () => {
  const columns = [
    [0, 2, 2, 5, 0, 1, 0, 7],
    [1, 1, 0, 4, 0, 3, 3, 9],
    [3, 3, 3, 1, 2, 2, 8, 1],
    [4, 0, 0, 0, 6, 0, 1, 0],
  ];
  for (const [a, b, spearman, pearson] of [
    [0, 1, 0.5375419971091003, 0.8053992882216953],
    [0, 2, -0.6242164838901187, -0.5657614528274053],
    [0, 3, -0.843815925694518, -0.5547593854975144],
    [1, 2, -0.5032342373975981, -0.24487062584655517],
    [1, 3, -0.44444444444444436, -0.45187065115495634],
    [2, 3, 0.32552964731657125, 0.010318055007080454],
  ]) {
    expect(ofColumns(columns, 'spearman').between(a, b)).toBeCloseTo(spearman, 10);
    expect(ofColumns(columns, 'pearson').between(b, a)).toBeCloseTo(pearson, 10);
  }
});

test('strengths that differ only by rounding share a rank', () => {
  expect(
    ofColumns(
      [
        [0.1 + 0.2, 0.3, 1, 0],
        [2, 2, 5, 1],
      ],
      'spearman',
    ).between(0, 1),
  ).toBe(1);
});

describe.each(CORRELATIONS)('%s', (method) => {
  test('a constant module correlates 0, and a nearly constant one exactly', () => {
    const { between } = ofColumns(
      [
        [0.3, 0.1 + 0.2, 0.3],
        [0, 0, 0],
        [1e7 + 1, 1e7 + 2, 1e7 + 3],
        [3, 2, 1],
      ],
      method,
    );
    expect([between(0, 3), between(1, 3), between(0, 1), between(2, 3)]).toEqual([0, 0, 0, -1]);
  });

  test.each([0, 1])('%d modules have no pairs', (count) => {
    const { forest, countPairs, pairsIn } = ofColumns(count ? [[1, 2]] : [[]], method);
    expect([forest.a.length, total(finish(countPairs(EDGES))), pairsIn(-1, 1, 9)]).toEqual([0, 0, []]);
  });

  test.each([
    ['tiny', 4, 9, [0.4], 25],
    ['mostly apart', 60, 30, [0.03], 8],
    ['full', 30, 8, [1], 8],
    ['dense and sparse rows mixed', 300, 37, [0.9, 0.05], 2],
    ['more pairs than the forest buffers', 12, 130, [0.5], 1],
  ])('agrees with the definition: %s', (_, nodes, modules, fills, seeds) => {
    for (let seed = 0; seed < seeds; seed++) {
      const matrix = randomMatrix(seededRandom(seed), nodes, modules, fills);
      const strengths = toSparse(matrix);
      const naive = naiveCorrelations(matrix, method);
      const { between, forest, closest, countPairs, pairsIn } = finish(correlate(strengths, method));
      expectClose(
        naive.map((row, a) => row.map((_, b) => between(a, b))),
        naive,
        1e-10,
      );

      const pairs = range(modules).flatMap((b) => range(b).map((a) => [a, b]));
      const bins = range(200).map((): string[] => []);
      for (const [a, b] of pairs)
        bins[Math.max(0, Math.ceil(100 * naive[a][b] - 1e-8) + 99)].push(`${a} ${b}`);
      expect(finish(countPairs(EDGES))).toEqual(bins.map((bin) => bin.length));
      expect(closest).toBe(forest.correlation[0]);
      const found = range(200).map((bin) => pairsIn(bin / 100 - 1, (bin + 1) / 100 - 1, Infinity));
      expect(found.map((bin) => bin.map(([a, b]) => `${a} ${b}`).sort())).toEqual(
        bins.map((bin) => bin.sort()),
      );
      expect(pairsIn(-1, 1, 5)).toHaveLength(5);

      for (const threshold of [-1, -0.5, -0.02, 0, 0.3, 0.5, 1, ...forest.correlation.slice(-12)]) {
        const grouping = groupAt(forest, threshold);
        const groupOf = naiveGroups(naive, threshold);
        expect([...grouping.groupOf]).toEqual(groupOf);
        expect(toDense(mergeStrengths(strengths, grouping))).toEqual(naiveMerge(matrix, groupOf));
      }
    }
  });

  test('40,000 modules are counted in all their 800 million pairs', () => {
    const modules = 40_000;
    const { forest, countPairs } = finish(
      correlate(
        {
          rowCount: modules,
          columnCount: modules,
          offset: Int32Array.from(range(modules + 1)),
          column: Int32Array.from(range(modules)),
          value: new Float64Array(modules).fill(1),
        },
        method,
      ),
    );
    expect(finish(countPairs(EDGES))[99]).toBe((modules * (modules - 1)) / 2);
    expect([groupAt(forest, 0).groupCount, groupAt(forest, -0.001).groupCount]).toEqual([modules, 1]);
  });
});

test("merging by lists joins those that share a module and keeps each node's total", () => {
  const grouping = groupsFromLists(6, [[4, 1], [], [5, 4], [2]]);
  expect([...grouping.groupOf]).toEqual([0, 1, 2, 3, 1, 1]);
  const strengths = toSparse(randomMatrix(seededRandom(1), 20, 6, [0.5]));
  expect(rowSums(mergeStrengths(strengths, grouping))).toEqual(rowSums(strengths));
});

test('lists and groups that do not fit the modules are refused', () => {
  expect(() => groupsFromLists(3, [[0, 3]])).toThrow('There is no module 3');
  expect(() => mergeStrengths(toSparse([[1, 2]]), groupsFromLists(3, []))).toThrow('of 3 modules');
});
