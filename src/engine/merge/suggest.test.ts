import { expect, test } from 'vitest';
import type { Forest } from '../analysis.ts';
import { networkFromPairs } from '../core/network.ts';
import { finish } from '../core/task.ts';
import { overlappingNmi } from '../evaluate/nmi.ts';
import { PRESETS } from '../recipe.ts';
import { modulesOf, planted, ringOfCliques } from '../testing/auto.ts';
import { range, toSparse } from '../testing/matrices.ts';
import { groupAt } from './index.ts';
import { suggestThreshold } from './suggest.ts';

// Four cliques of six, each cut into two modules. The forest first mends the cliques and then joins them.
const { network } = ringOfCliques(4, 6);
const halves = toSparse(range(24).map((v) => range(8).map((k) => (Math.floor(v / 3) === k ? 1 : 0))));
const forestOf = (correlations: number[]): Forest => ({
  moduleCount: 8,
  a: Int32Array.of(0, 2, 4, 6, 1, 5, 3),
  b: Int32Array.of(1, 3, 5, 7, 2, 6, 4),
  correlation: Float64Array.from(correlations),
});
const forest = forestOf([0.9, 0.8, 0.7, 0.45, 0.35, 0.2, 0.1]);
const suggest = (of: Forest, detail = 0, isRefined = false) =>
  finish(suggestThreshold(network, halves, of, detail, isRefined));

test('is a round number between the joins that help and those that harm, wherever they lie', () => {
  expect(suggest(forest)).toBe(0.4);
  expect(suggest(forestOf([0.99, 0.98, 0.97, 0.96, 0.94, 0.9, 0.8]))).toBe(0.95);
});

test('takes joins of equal correlation together or not at all', () => {
  const tied = forestOf([0.9, 0.8, 0.7, 0.5, 0.5, 0.5, 0.5]);
  expect(suggest(tied)).toBe(0.6);
});

test('never joins modules that do not correlate', () => {
  const apart = forestOf([0, 0, -0.1, -0.1, -0.2, -0.2, -0.2]);
  expect(groupAt(apart, suggest(apart, -1)).groupCount).toBe(8);
});

test('detail multiplies the number of groups', () => {
  const counts = [-1, -0.5, 0, 0.5].map((detail) => groupAt(forest, suggest(forest, detail)).groupCount);
  expect(counts).toEqual([1, 2, 4, 8]);
});

test('of refined modules only close likenesses are joined, and fewer with fine detail', () => {
  const counts = [-1, 0, 1].map((detail) => groupAt(forest, suggest(forest, detail, true)).groupCount);
  expect(counts).toEqual([5, 5, 8]);
});

test('without modules it is still a threshold', () => {
  const none = { moduleCount: 0, a: new Int32Array(), b: new Int32Array(), correlation: new Float64Array() };
  expect(finish(suggestThreshold(networkFromPairs(1, []), toSparse([[]]), none, 0))).toBe(0.5);
});

test.each([
  ['Auto without refinement', { refine: false }],
  ['Classic', PRESETS.classic],
])('brings %s closer to planted groups', async (_, recipe) => {
  const { network: large, groups } = planted({
    nodes: 500,
    minSize: 30,
    maxSize: 60,
    degree: 10,
    mixing: 0.1,
  });
  const score = async (merge: 'auto' | 'off') =>
    overlappingNmi(await modulesOf(large, { ...recipe, merge }), groups);
  expect(await score('auto')).toBeGreaterThan((await score('off')) + 0.1);
});
