// What must hold of a whole analysis, from weights to the highest level.
import { expect, test } from 'vitest';
import { networkFromPairs } from './core/network.ts';
import { seededRandom, shuffle } from './core/random.ts';
import { rowSums } from './core/sparse.ts';
import { finish } from './core/task.ts';
import { project } from './levels/index.ts';
import { Pipeline } from './pipeline.ts';
import { HILL_METHODS, LANDSCAPES, PRESETS } from './recipe.ts';
import { expectClose, range, toDense, total } from './testing/matrices.ts';
import { pairsOf, randomNetwork } from './testing/networks.ts';

const NODES = 60;

async function analysed(network, recipe) {
  const { levels } = await new Pipeline(network).analyse(recipe);
  const strengths = levels.map((level) => level.strengths);
  const projections = levels.map((_, level) => finish(project(strengths.slice(0, level + 1))));
  return { heights: levels[0].heights, projections };
}

/** Each node's shares by size, as equally high tops may be numbered in either order. */
const sharesOf = (strengths) =>
  toDense(strengths).map((row) => row.map((value) => value / (total(row) || 1)).sort((a, b) => b - a));

test.each(LANDSCAPES.flatMap((landscape) => HILL_METHODS.map((hills) => [landscape, hills])))(
  '%s with %s keeps totals at every level, and shares whatever the labels, order and scale',
  async (landscape, hills) => {
    for (const [seed, factor] of [1, 0.1, 3e7].entries()) {
      const random = seededRandom(seed);
      const recipe = { ...PRESETS.classic, landscape, hills, merge: seed === 0 ? 'off' : 0.8 };
      const network = randomNetwork(random, NODES, 90);
      const label = range(NODES);
      shuffle(label, random);
      const pairs = pairsOf(network).map(([u, v, w]) => [label[v], label[u], w * factor]);
      shuffle(pairs, random);
      const { heights, projections } = await analysed(network, recipe);
      const other = await analysed(networkFromPairs(NODES, pairs), recipe);

      const { offset, linkAt } = network;
      const totals = range(NODES).map((v) =>
        total([...linkAt.slice(offset[v], offset[v + 1])].map((e) => heights[e])),
      );
      expect(projections[0].columnCount).toBeGreaterThan(1);
      expect(other.projections).toHaveLength(projections.length);
      for (const [level, strengths] of projections.entries()) {
        expectClose([rowSums(strengths)], [totals]);
        const moved = sharesOf(other.projections[level]);
        expectClose(
          label.map((v) => moved[v]),
          sharesOf(strengths),
          1e-7,
        );
      }
    }
  },
);
