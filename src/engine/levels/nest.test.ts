import { expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { rowSums } from '../core/sparse.ts';
import { finish } from '../core/task.ts';
import { mainModules, members } from '../measures/members.ts';
import { Pipeline } from '../pipeline.ts';
import { PRESETS } from '../recipe.ts';
import { expectClose, range, toSparse } from '../testing/matrices.ts';
import { project } from './index.ts';
import { linkModules, nest } from './nest.ts';
import { twoScaleNetwork } from './testing/two-scale.ts';

function asStrengths(groups) {
  const rows = [];
  groups.forEach((group, k) => {
    for (const node of group) rows[node] = range(groups.length).map((other) => Number(other === k));
  });
  return toSparse(rows);
}

const nestingOf = (network, groups) => finish(nest(finish(linkModules(network, asStrengths(groups)))));
const pairsOf = ({ source, target }) => Array.from(source, (u, e) => [u, target[e]]);

test.each([
  [2, 8],
  [6, 5],
  [25, 4],
])('%d planted parents of %d modules are found, and are the only real level', (parents, children) => {
  const { network, fine } = twoScaleNetwork({ parents, children, seed: 1 });
  const nesting = nestingOf(network, fine);
  expect([...nesting.parents[0]]).toEqual(range(fine.length).map((k) => Math.floor(k / children)));
  expect(nesting.weak.filter((weak) => !weak)).toEqual([false]);
});

test('three scales give two real levels', () => {
  const parts = range(3).map((seed) =>
    twoScaleNetwork({ parents: 5, children: 5, seed, links: [5, 2, 0.6] }),
  );
  const starts = range(3).map((i) =>
    parts.slice(0, i).reduce((all, part) => all + part.network.nodeCount, 0),
  );
  const moved = (lists, i) => lists.map((list) => list.map((node) => node + starts[i]));
  const pairs = parts.flatMap((part, i) => moved(pairsOf(part.network), i));
  const bridges = range(90).map((i) => [starts[i % 3] + 5 * i, starts[(i + 1) % 3] + ((37 * i) % 450)]);
  const network = networkFromPairs(starts[2] + parts[2].network.nodeCount, [...pairs, ...bridges]);
  const { shares, weak } = nestingOf(
    network,
    parts.flatMap((part, i) => moved(part.fine, i)),
  );
  expect([shares.map(({ columnCount }) => columnCount), weak]).toEqual([
    [15, 3],
    [false, false],
  ]);
});

test.each([12, 40, 300])(
  'a flat network of %d modules has only weak levels, which end in a few modules',
  (count) => {
    const { network, fine } = twoScaleNetwork({ parents: 1, children: count, seed: count, links: [5, 2, 0] });
    const { shares, weak } = nestingOf(network, fine);
    expect(weak).not.toContain(false);
    expect(shares.at(-1).columnCount).toBeLessThanOrEqual(Math.min(25, count / 2));
    for (const { rowCount, columnCount } of shares) expect(rowCount / columnCount).toBeLessThanOrEqual(25);
  },
);

test('a module with links into two parents has a share in both, whatever the scale of the weights', () => {
  const { network, fine, coarse } = twoScaleNetwork({ parents: 5, children: 6, seed: 2 });
  const extra = range(Math.round(2.5 * fine[0].length)).map((i) => [
    fine[0][i % fine[0].length],
    coarse[1][(7 * i) % coarse[1].length],
  ]);
  for (const scale of [1, 1e200, 1e-200]) {
    const pairs = [...pairsOf(network), ...extra].map(([u, v]) => [u, v, scale]);
    const [shares] = nestingOf(networkFromPairs(network.nodeCount, pairs), fine).shares;
    expect(range(30).filter((k) => shares.offset[k + 1] - shares.offset[k] > 1)).toEqual([0]);
    expect(members(shares, 0.1).filter((children) => children.includes(0))).toHaveLength(2);
  }
});

test('the threshold keeps the parents until it has joined all their children, and every node its total', async () => {
  const { network, fine, coarse } = twoScaleNetwork({ parents: 4, children: 5, seed: 3 });
  const pipeline = new Pipeline(network);
  const { correlation } = await pipeline.tree(PRESETS.auto);
  expect(correlation).toHaveLength(fine.length - 1);
  const at = (joins) => pipeline.levels({ ...PRESETS.auto, merge: correlation[joins] });
  for (const joins of [0, 7, 15]) {
    const levels = (await at(joins)).map(({ strengths }) => strengths);
    const top = finish(project(levels));
    expect(levels.map(({ columnCount }) => columnCount).slice(1)).toEqual([4]);
    const main = mainModules(top);
    expect(
      coarse.map((group) => group.filter((node) => main[node] !== main[group[0]]).length < 3),
    ).not.toContain(false);
    expectClose([rowSums(top)], [[...rowSums(levels[0])]]);
  }
  expect((await at(16)).map(({ strengths }) => strengths.columnCount)).toEqual([4]);
});
