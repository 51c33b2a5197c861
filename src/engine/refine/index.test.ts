import { describe, expect, test } from 'vitest';
import { type Network, networkFromPairs, type Pair } from '../core/network.ts';
import { seededRandom, shuffle } from '../core/random.ts';
import { rowSums, rowValues } from '../core/sparse.ts';
import { overlappingNmi } from '../evaluate/nmi.ts';
import { mainModules } from '../measures/members.ts';
import { Pipeline } from '../pipeline.ts';
import { HILL_METHODS, LANDSCAPES, PRESETS } from '../recipe.ts';
import { cliques, modulesOf, planted, ringOfCliques, sorted, span, strengthsOf } from '../testing/auto.ts';
import { expectClose, range } from '../testing/matrices.ts';
import { cliquePairs, pairsOf, ring, star, tiedLandscape } from '../testing/networks.ts';
import { loadSample } from '../testing/samples.ts';
import { refine } from './index.ts';

describe('plain shapes', () => {
  test.each([
    [4, 4],
    [6, 6],
    [30, 30],
    [5, 8],
  ])('cliques of %i and %i that share a node give two modules that share it', async (a, b) => {
    const groups = [span(0, a), span(a - 1, b)];
    expect(await modulesOf(cliques(groups))).toEqual(sorted(groups));
  });

  test.each([3, 5, 10])('a ring of 30 cliques of %i gives 30', async (size) => {
    const { network, groups } = ringOfCliques(30, size);
    expect(await modulesOf(network)).toEqual(sorted(groups));
  });

  test('a hub is a member of all 20 of its cliques', async () => {
    const groups = range(20).map((k) => [0, ...span(1 + 4 * k, 4)]);
    expect(await modulesOf(cliques(groups))).toEqual(sorted(groups));
  });

  test.each([
    ['one link', star(1)],
    ['a star', star(20)],
    ['a clique', cliques([range(12)])],
    ['a ring', ring(30)],
  ])('%s is one module', async (_, network) => {
    expect(await modulesOf(network)).toEqual([range(network.nodeCount)]);
  });

  test('components stay apart at any detail, and a node without links is in no module', async () => {
    const groups = [span(0, 2), span(2, 3), span(6, 4)];
    for (const detail of [-1, 0, 1]) expect(await modulesOf(cliques(groups), { detail })).toEqual(groups);
    expect(await modulesOf(networkFromPairs(3, []))).toEqual([]);
  });

  test('weights alone divide a complete network', async () => {
    const pairs = cliquePairs(range(30)).map(([u, v]): Pair => [u, v, u % 3 === v % 3 ? 0.8 : 0.5]);
    const groups = range(3).map((k) => range(10).map((i) => 3 * i + k));
    expect(await modulesOf(networkFromPairs(30, pairs))).toEqual(groups);
  });
});

test('the unweighted karate club has 2 to 4 modules, with members 1 and 34 apart', async () => {
  const { network } = await loadSample('karate');
  const modules = await modulesOf({ ...network, weight: network.weight.map(() => 1) });
  expect([2, 3, 4]).toContain(modules.length);
  expect(modules.filter((nodes) => nodes.includes(0) && nodes.includes(33))).toEqual([]);
});

describe('planted groups', () => {
  test.each([
    { mixing: 0.4 },
    { overlap: 0.5, degree: 20 },
    { overlap: 0.2, memberships: 3, degree: 24 },
    { mixing: 0.4, weighted: true },
  ])('are found with %o', async (options) => {
    const { network, groups } = planted({ nodes: 600, ...options });
    expect(overlappingNmi(await modulesOf(network), groups)).toBeGreaterThan(0.9);
  });

  test('are found from every landscape and hill method', async () => {
    const { network, groups } = planted({ nodes: 200 });
    for (const landscape of LANDSCAPES) {
      for (const hills of HILL_METHODS) {
        const score = overlappingNmi(await modulesOf(network, { landscape, hills }), groups);
        expect(score, `${landscape} and ${hills}`).toBeGreaterThan(0.9);
      }
    }
  });

  test('are found around a hub that links to every node', async () => {
    const { network, groups } = planted({ nodes: 2000 });
    const withHub = networkFromPairs(2001, [...pairsOf(network), ...range(2000).map((v): Pair => [v, 2000])]);
    const modules = (await modulesOf(withHub)).map((nodes) => nodes.filter((v) => v < 2000));
    expect(overlappingNmi(modules, groups)).toBeGreaterThan(0.95);
  });
});

/** The same network with node v as `to[v]`, and its weights on another scale. */
function reordered(network: Network, seed: number) {
  const to = range(network.nodeCount);
  shuffle(to, seededRandom(seed));
  const pairs = pairsOf(network).map(([u, v, weight = 1]): Pair => [to[u], to[v], weight * 3.7e-6]);
  return { to, changed: networkFromPairs(network.nodeCount, pairs) };
}

describe.each(['karate', 'les-miserables', 'dolphins', 'football', 'c-elegans'])('%s', (name) => {
  test.each([-0.6, 0])('does not depend on node order or weight scale, at detail %f', async (detail) => {
    const { network } = await loadSample(name);
    const { to, changed } = reordered(network, 1);
    const sharesOf = async (of: Network, nodes: number[]) => {
      const strengths = await strengthsOf(of, { detail });
      const totals = rowSums(strengths);
      return nodes.map((v) => [...rowValues(strengths, v).toSorted()].map((value) => value / totals[v]));
    };
    const moved = (await modulesOf(network, { detail })).map((nodes) => nodes.map((v) => to[v]));
    expect(await modulesOf(changed, { detail })).toEqual(sorted(moved));
    expectClose(await sharesOf(changed, to), await sharesOf(network, range(to.length)), 1e-7);
  });

  test('has fewer modules with less detail, but more than one', async () => {
    const { network } = await loadSample(name);
    const counts: number[] = [];
    for (const detail of [-1, -0.5, 0, 0.5, 1]) counts.push((await modulesOf(network, { detail })).length);
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect(counts[0]).toBeGreaterThan(1);
    expect(counts[0]).toBeLessThan(counts[2]);
  });
});

test('fine detail parts modules that are loosely knit', async () => {
  const { network } = await loadSample('power-grid');
  const [usual, fine] = [await modulesOf(network), await modulesOf(network, { detail: 0.5 })];
  expect(fine.length).toBeGreaterThan(2 * usual.length);
});

test('look-alike groups fare alike, whatever the order of the nodes', async () => {
  // Its authors often have several sets of co-authors that nothing tells apart.
  const { network } = await loadSample('network-science');
  const modules = await modulesOf(network);
  for (let seed = 1; seed <= 5; seed++) {
    const { to, changed } = reordered(network, seed);
    expect(await modulesOf(changed)).toEqual(sorted(modules.map((nodes) => nodes.map((v) => to[v]))));
  }
});

test('modules that share no member still touch, and so form a next level', async () => {
  const { levels } = await new Pipeline(ringOfCliques(6, 5).network).analyse(PRESETS.auto);
  expect(levels[1].network.linkCount).toBe(6);
});

test('each node keeps its total, and has a module if it has a link', async () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { network } = tiedLandscape(seed);
    const recipe = { ...PRESETS.auto, detail: (seed % 3) - 1 };
    const pipeline = new Pipeline(network);
    const { strengths: before } = await pipeline.hills(recipe);
    const { strengths } = await pipeline.modules(recipe);
    expectClose([rowSums(strengths)], [[...rowSums(before)]]);
    const isLinked = range(network.nodeCount).map((v) => network.offset[v + 1] > network.offset[v]);
    expect([...mainModules(strengths)].map((module) => module >= 0)).toEqual(isLinked);
  }
});

test.each([-1, 0])('progress only rises, at detail %i', async (detail) => {
  const { network } = planted({});
  const fractions = [...refine(network, await new Pipeline(network).hills(PRESETS.auto), { detail })];
  expect(fractions.filter((value, i) => !(value >= (fractions[i - 1] ?? 0) - 1e-12 && value <= 1))).toEqual(
    [],
  );
  expect(fractions.at(-1)).toBe(1);
});
