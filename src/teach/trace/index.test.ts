import { describe, expect, it } from 'vitest';
import { type Network, networkFromPairs, type Pair } from '../../engine/core/network.ts';
import { equal } from '../../engine/core/numbers.ts';
import { seededRandom } from '../../engine/core/random.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { Pipeline } from '../../engine/pipeline.ts';
import { HILL_METHODS, PRESETS } from '../../engine/recipe.ts';
import { loadSample } from '../../engine/testing/samples.ts';
import { traceMethod } from './index.ts';

/** Sparse, so that it has ties, several components and nodes without links. */
function scattered(seed: number): Network {
  const random = seededRandom(seed);
  const node = () => Math.floor(random() * 40);
  const weight = () => (seed % 2 ? 1 : 0.1 + random());
  return networkFromPairs(
    40,
    Array.from({ length: 45 }, (): Pair => [node(), node(), weight()]),
  );
}

function expectClose(actual: Float64Array, wanted: Float64Array) {
  expect(actual).toHaveLength(wanted.length);
  const slack = 1e-7 * Math.max(...wanted);
  expect([...actual].filter((value, i) => !(Math.abs(value - wanted[i]) <= slack))).toEqual([]);
}

function expectSame(actual: SparseRows, wanted: SparseRows) {
  expect([actual.columnCount, actual.offset, actual.column]).toEqual([
    wanted.columnCount,
    wanted.offset,
    wanted.column,
  ]);
  expectClose(actual.value, wanted.value);
}

const karate = (await loadSample('karate')).network;
const CASES: [string, Network][] = [
  ['karate', karate],
  ['dolphins', (await loadSample('dolphins')).network],
  ['les-miserables', (await loadSample('les-miserables')).network],
  ['a single link', networkFromPairs(3, [[0, 2]])],
  ...[1, 2, 3, 4].map((seed): [string, Network] => [`scattered ${seed}`, scattered(seed)]),
];

describe.each(CASES)('the trace of %s', (_, network) => {
  const start = network.linkCount - 1;

  it.each([null, 1, -0.1])('ends in the normal result at the threshold %s', async (threshold) => {
    const { pile, shares, merging, levels } = traceMethod(network, { start, threshold });
    const recipe = { ...PRESETS.classic, merge: merging.threshold };
    const pipeline = new Pipeline(network);
    const result = await pipeline.analyse(recipe);
    expectClose(pile.at(-1).heights, result.levels[0].heights);
    for (const hills of HILL_METHODS) {
      expectSame(
        shares.frames.at(-1).strengths[hills],
        (await pipeline.hills({ ...recipe, hills })).strengths,
      );
    }
    expect(merging.frames.at(-1).groupOf).toEqual(result.merge.groupOf);
    expect(levels).toHaveLength(result.levels.length);
    result.levels.forEach((level, i) => {
      expectClose(levels[i].network.weight, level.network.weight);
      expectSame(levels[i].strengths, level.strengths);
    });
  });

  it('piles up first the zone that it has just grown', () => {
    const { zone, pile } = traceMethod(network, { start, threshold: null });
    expect(pile[0]).toMatchObject({ count: 1, start, zone: zone.at(-1).zone });
  });

  it('brings each top up once, at its own height, and drains every link', () => {
    const { water, descent, heights } = traceMethod(network, { start, threshold: null });
    const risen = water.frames.flatMap(({ emerged, level }) =>
      emerged.map((k) => [k, equal(level, heights[descent.tops[k]])]),
    );
    expect(risen).toEqual(Array.from(descent.tops, (_, k) => [k, true]));
    expect(water.frames.at(-1).dry).toBe(network.linkCount);
    expect(water.profile.toSorted((a, b) => a - b)).toEqual([...heights.keys()]);
  });
});

it('has a peak in the side view for each top, and none elsewhere', () => {
  const { water, heights, descent } = traceMethod(karate, { start: 0, threshold: null });
  const side = water.profile.map((e) => heights[e]).filter((height, i, all) => height !== all[i - 1]);
  const peaks = side.filter((height, i) => height > (side[i - 1] ?? 0) && height > (side[i + 1] ?? 0));
  expect(peaks.sort((a, b) => b - a)).toEqual(Array.from(descent.tops, (e) => heights[e]));
});

it('joins one pair in each frame, and by default only the most alike', () => {
  const counts = (threshold: number | null) =>
    traceMethod(karate, { start: 0, threshold }).merging.frames.map(({ groupCount }) => groupCount);
  expect([counts(1), counts(null), counts(-1)]).toEqual([[3], [3, 2], [3, 2, 1]]);
});
