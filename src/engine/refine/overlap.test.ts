import { expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { rowValues } from '../core/sparse.ts';
import { overlappingNmi } from '../evaluate/nmi.ts';
import { PRESETS } from '../recipe.ts';
import { cliques, completeBlocks, modulesOf, planted, sorted, span, strengthsOf } from '../testing/auto.ts';
import { range, total } from '../testing/matrices.ts';
import { pairsOf } from '../testing/networks.ts';
import { loadSample } from '../testing/samples.ts';

const shared = (modules) => [...new Set(modules.flat().filter((v, i, all) => all.indexOf(v) !== i))];
const sharesOf = async (network, node) => {
  const values = [...rowValues(await strengthsOf(network), node)];
  return values.map((value) => value / total(values)).sort((a, b) => b - a);
};

test('the characters of Les Misérables who move between circles are in several, and more so if overlap is broad', async () => {
  const { network, names } = await loadSample('les-miserables');
  const broad = shared(await modulesOf(network)).map((v) => names[v]);
  expect(broad).toEqual(expect.arrayContaining(['Valjean', 'Javert', 'Marius', 'Fantine']));
  expect(broad.length).toBeLessThan(15);
  expect(shared(await modulesOf(network, { overlap: 'strict' })).length).toBeLessThan(broad.length);
});

test('overlap lasts when a quarter of the links go', async () => {
  const { network } = planted({ nodes: 500, degree: 16, overlap: 0.2 });
  const random = seededRandom(1);
  const thinned = networkFromPairs(
    500,
    pairsOf(network).filter(() => random() < 0.75),
  );
  const before = shared(await modulesOf(network));
  const after = shared(await modulesOf(thinned));
  expect(before.length).toBeGreaterThan(90);
  expect(before.filter((v) => after.includes(v)).length).toBeGreaterThan(0.7 * before.length);
});

test('links that fall by chance make no members', async () => {
  const { network } = planted({ nodes: 1000, degree: 20, mixing: 0.4, overlap: 0 });
  expect(shared(await modulesOf(network)).length).toBeLessThan(10);
});

test('a node with as many links in two modules is shared evenly, and one stray link counts a third', async () => {
  const [first, second] = await sharesOf(cliques([span(0, 6), span(5, 6)]), 5);
  expect([first, second].map((share) => share.toFixed(6))).toEqual(['0.500000', '0.500000']);
  const [, stray] = await sharesOf(cliques([span(0, 6), span(6, 6)], [[0, 6]]), 0);
  expect(stray).toBeCloseTo(1 / 3 / (5 + 1 / 3), 2);
});

test('the same groups are found in a network of any size', async () => {
  // Each block has five groups of 20, and a third of their links run between them.
  for (const blocks of [4, 200]) {
    const random = seededRandom(blocks);
    const pairs = range(100 * blocks).flatMap((u) =>
      range(99 - (u % 100))
        .map((step) => [u, u + 1 + step])
        .filter(([, v]) => random() < (Math.floor(u / 20) === Math.floor(v / 20) ? 0.5 : 0.05)),
    );
    const groups = range(5 * blocks).map((k) => span(20 * k, 20));
    expect(overlappingNmi(await modulesOf(networkFromPairs(100 * blocks, pairs)), groups)).toBeGreaterThan(
      0.95,
    );
  }
});

test.each([3, 5])('a ring of 3,000 cliques of %i gives 3,000', async (size) => {
  const groups = range(3000).map((k) => span(k * size, size));
  const bridges = groups.map((group, k) => [group[0], groups[(k + 1) % 3000][1]]);
  expect(await modulesOf(cliques(groups, bridges))).toEqual(sorted(groups));
});

test.each([
  [60, 2],
  [100, 4],
  [200, 10],
  [300, 30],
])(
  'a complete weighted network of %i nodes gives its %i blocks, with little in the tails',
  async (nodes, blocks) => {
    const { network, groups } = completeBlocks(nodes, blocks, 1);
    expect(await modulesOf(network)).toEqual(sorted(groups));
    if (blocks <= 10) expect((await sharesOf(network, 0))[0]).toBeGreaterThan(0.75);
  },
);

test('Cores keeps dense groups, shares a node between two, and leaves pairs and loose nodes in none', async () => {
  const groups = [span(0, 6), span(5, 6), span(11, 5)];
  const loose = [
    [0, 16],
    [12, 17],
    [18, 19],
  ];
  expect(await modulesOf(cliques(groups), PRESETS.cores)).toEqual(sorted(groups));
  expect(
    await modulesOf(networkFromPairs(20, [...pairsOf(cliques(groups)), ...loose]), PRESETS.cores),
  ).toEqual(sorted(groups));
  expect(await modulesOf(networkFromPairs(2, [[0, 1]]), PRESETS.cores)).toEqual([]);
});
