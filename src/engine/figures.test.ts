// Figures from a separate, plain implementation of the definitions; not from the original programs.
import { expect, test } from 'vitest';
import { createNetwork, type Network } from './core/network.ts';
import { largest, sum } from './core/numbers.ts';
import { moduleMeasures } from './measures/index.ts';
import { Pipeline } from './pipeline.ts';
import { HILL_METHODS, PRESETS } from './recipe.ts';
import { range, total } from './testing/matrices.ts';
import { loadFile, loadSample } from './testing/samples.ts';
import { sharedPath } from './testing/shared-data.ts';

const toEightDigits = (value: number) => Number(value.toPrecision(8));

test.each([
  ['karate', 'linkland', 17469, 3, [19146.625, 19208, 22125.207]],
  ['karate', 'nodeland', 2330, 3, [2396.9186, 2419, 2695.1447]],
  ['karate', 'perturland', 543.34309, 4, [480.42606, 481.38206, 431.46043]],
  ['karate', 'edgeweight', 231, 3, [218.99477, 217, 241.6429]],
  ['les-miserables', 'linkland', 163013, 5, [172750.86, 176605, 205225]],
  ['les-miserables', 'nodeland', 14241, 7, [17130.31, 17569, 19882.259]],
  ['les-miserables', 'perturland', 1794.5356, 7, [1976.2155, 2069.3763, 1965.4571]],
  ['les-miserables', 'edgeweight', 820, 7, [734.91519, 749.19048, 765.66738]],
  ['dolphins', 'linkland', 7084, 4, [7649.9195, 8134.3, 7734.0739]],
  ['dolphins', 'nodeland', 3221, 3, [3413.0731, 3710.3333, 4225.6299]],
  ['network-science', 'linkland', 9646.2531, 330, [4163.7011, 4156.7513]],
  ['network-science', 'nodeland', 8949.8003, 332, [2887.1195, 2882.9654]],
  ['power-grid', 'linkland', 160134, 203, [11142.904, 11462.444]],
  ['power-grid', 'nodeland', 77064, 304, [5199.7054, 5385.8333]],
] as const)(
  '%s under %s: sum of heights, modules and largest sizes',
  async (name, landscape, heights, modules, sizes) => {
    const pipeline = new Pipeline((await loadSample(name)).network);
    const recipe = { ...PRESETS.classic, landscape };
    expect(toEightDigits(sum(await pipeline.heights(recipe)))).toBe(heights);
    for (const [i, size] of sizes.entries()) {
      const { strengths } = await pipeline.hills({ ...recipe, hills: HILL_METHODS[i] });
      expect([strengths.columnCount, toEightDigits(largest(moduleMeasures(strengths).size))]).toEqual([
        modules,
        size,
      ]);
    }
  },
);

test.each([
  ['power-grid', [203, 45, 9, 2, 1]],
  ['football', [21, 9, 3, 1]],
])('the levels of %s', async (name, counts) => {
  const { levels, notices } = await new Pipeline((await loadSample(name)).network).analyse(PRESETS.classic);
  expect(levels.map(({ strengths }) => strengths.columnCount)).toEqual(counts);
  expect(notices).toEqual([]);
});

/** For each link, the shortest paths through it. */
function linkBetweenness({ nodeCount, source, target, offset, neighbour }: Network): Float64Array {
  const nodes = range(nodeCount);
  const routes = nodes.map((start) => {
    const found = new Map([[start, { length: 0, count: 1 }]]);
    for (const [u, { length, count }] of found) {
      for (const v of neighbour.subarray(offset[u], offset[u + 1])) {
        const route = found.get(v) ?? { length: length + 1, count: 0 };
        if (route.length === length + 1) route.count += count;
        found.set(v, route);
      }
    }
    return nodes.map((v) => found.get(v) ?? { length: Infinity, count: 0 });
  });
  const through = (e: number, s: number, t: number) => {
    const [before, after, whole] = [routes[s][source[e]], routes[target[e]][t], routes[s][t]];
    return before.length + 1 + after.length === whole.length ? (before.count * after.count) / whole.count : 0;
  };
  return Float64Array.from(source, (_, e) => total(nodes.flatMap((s) => nodes.map((t) => through(e, s, t)))));
}

test('the karate club weighted by link betweenness has two modules, led by members 1 and 34', async () => {
  const { network } = await loadSample('karate');
  const weighted = createNetwork(network.nodeCount, { ...network, weight: linkBetweenness(network) });
  const { strengths } = await new Pipeline(weighted).hills({ ...PRESETS.classic, norm: 'W' });
  expect([...moduleMeasures(strengths).centre].sort()).toEqual([0, 33]);
});

const wordAssociation = sharedPath('networks/word-association.net');

test.skipIf(!wordAssociation)('word association has 1,029 modules, with nothing dropped', async () => {
  const { network } = await loadFile(wordAssociation ?? '');
  const { strengths, notices } = await new Pipeline(network).hills(PRESETS.classic);
  expect([strengths.columnCount, notices]).toEqual([1029, []]);
  expect(Math.round(strengths.value.length / network.nodeCount)).toBe(981);
});
