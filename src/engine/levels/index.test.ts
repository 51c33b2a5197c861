import { expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { RowBuilder, rowSums } from '../core/sparse.ts';
import { finish } from '../core/task.ts';
import { expectClose, randomMatrix, range, toDense, toSparse } from '../testing/matrices.ts';
import { naiveNextLinks, naiveProjection } from '../testing/naive-modules.ts';
import { pairsOf } from '../testing/networks.ts';
import { climb, countNextLinks, nextNetwork, project } from './index.ts';
import { exactProjectionLimit, PROJECTION_TRIM } from './projection.ts';

function climbWith(matrix: number[][], options) {
  const network = networkFromPairs(matrix.length, []);
  const first = { network, heights: network.weight, strengths: toSparse(matrix) };
  return finish(climb(first, { method: 'proportional', norm: 'H', y: 0, limit: null, ...options }));
}

const climbFrom = (matrix: number[][], limit: number | null = null) => climbWith(matrix, { limit }).levels;

test('a node with strengths 1 and 3 links its modules by 2·1·3 / 4, until Y passes 25', () => {
  const linksAt = (y: number) => pairsOf(finish(nextNetwork(toSparse([[1, 3]]), y)));
  expect(linksAt(25)).toEqual([[0, 1, expect.closeTo(1.5, 12)]]);
  expect([linksAt(25.1), linksAt(100)]).toEqual([[], []]);
});

test.each([
  [40, 12, [0.15]],
  [300, 37, [0.9, 0.05]],
])('the next level of %d nodes in %d modules agrees with the definition', (nodes, modules, fills) => {
  for (const y of [0, 1, 4, 20, 50, 100]) {
    const matrix = randomMatrix(seededRandom(y), nodes, modules, fills);
    const naive = naiveNextLinks(matrix, y);
    expectClose(pairsOf(finish(nextNetwork(toSparse(matrix), y))) as number[][], naive);
    expect(finish(countNextLinks(toSparse(matrix), y))).toBe(naive.length);
  }
});

test.each([0.1, 0.9])('projection agrees with the definition at a fill of %d', (fill) => {
  const random = seededRandom(3);
  const levels = [
    [203, 41],
    [41, 13],
    [13, 3],
  ].map(([rows, columns]) => randomMatrix(random, rows, columns, [fill]));
  for (const count of [1, 2, 3]) {
    const below = levels.slice(0, count);
    expectClose(toDense(finish(project(below.map(toSparse)))), naiveProjection(below));
  }
  expect(() => finish(project([levels[0], levels[2]].map(toSparse)))).toThrow('Level 1 has 13 nodes');
});

test("a projection too large to hold is trimmed and keeps each node's total", () => {
  const nodes = 40_000;
  const builder = new RowBuilder(2);
  for (const v of range(nodes)) {
    builder.add(v % 2, 3);
    builder.endRow();
  }
  const wide = range(2).map(() => range(exactProjectionLimit(nodes) + 1).map((k) => 0.9 ** k));
  const projected = finish(project([builder.build(), toSparse(wide)]));
  expect(projected.value).toHaveLength(nodes * PROJECTION_TRIM.limit);
  expect(rowSums(projected).every((total) => Math.abs(total - 3) < 1e-12)).toBe(true);
});

test('a module that overlaps nothing goes up alone, and levels end when nothing overlaps', () => {
  const levels = climbFrom([
    [7, 0, 0],
    [0, 1, 1],
    [0, 0, 2],
  ]);
  expect(levels).toHaveLength(2);
  expectClose(toDense(finish(project(levels.map(({ strengths }) => strengths)))), [
    [0, 7],
    [2, 0],
    [2, 0],
  ]);
  expect(
    climbFrom([
      [1, 0],
      [0, 1],
    ]),
  ).toHaveLength(1);
  expect(climbFrom([[], []])).toHaveLength(1);
});

test("levels shrink, keep each node's total, and stop at the limit", () => {
  for (let seed = 0; seed < 10; seed++) {
    const matrix = randomMatrix(seededRandom(seed), 150, 90, [0.015]);
    const levels = climbFrom(matrix).map(({ strengths }) => strengths);
    expect(levels.length).toBeGreaterThan(2);
    for (const [level, strengths] of levels.entries()) {
      expect(strengths.columnCount).toBeLessThan(strengths.rowCount);
      expectClose([rowSums(finish(project(levels.slice(0, level + 1))))], [[...rowSums(levels[0])]]);
    }
    expect(climbFrom(matrix, 2)).toHaveLength(2);
  }
});

test('levels end before one with too many links, and say that a higher Y helps', () => {
  const matrix = [[10, 10, 1, 1]];
  const stopped = climbWith(matrix, { maxLinks: 5 });
  expect(stopped.levels).toHaveLength(1);
  expect(stopped.notices).toEqual([expect.stringMatching(/^Level 1 is too large.* 5 pairs\. A higher Y/)]);
  expect(climbWith(matrix, { maxLinks: 6 }).levels[1].network.linkCount).toBe(6);
  expect(climbWith(matrix, { maxLinks: 5, y: 10 }).levels[1].network.linkCount).toBe(1);
});
