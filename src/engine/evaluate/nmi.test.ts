import { expect, test } from 'vitest';
import { type Random, seededRandom } from '../core/random.ts';
import { range, total } from '../testing/matrices.ts';
import { type Cover, matchModules, overlappingNmi } from './nmi.ts';

/** The definition, over all pairs of groups. */
function naiveNmi(a: Cover, b: Cover): number {
  const nodes = [...new Set([...a, ...b].flat())];
  const h = (count: number) => (count === 0 ? 0 : -count * Math.log2(count / nodes.length));
  const entropy = (group: number[]) => h(group.length) + h(nodes.length - group.length);
  const given = (x: number[], y: number[]) => {
    const cell = (inX: boolean, inY: boolean) =>
      h(nodes.filter((v) => x.includes(v) === inX && y.includes(v) === inY).length);
    const agreeing = cell(true, true) + cell(false, false);
    const differing = cell(true, false) + cell(false, true);
    return agreeing >= differing ? agreeing + differing - entropy(y) : entropy(x);
  };
  const left = (from: Cover, to: Cover) => total(from.map((x) => Math.min(...to.map((y) => given(x, y)))));
  const [first, second] = [a, b].map((cover) => total(cover.map(entropy)));
  return (first - left(a, b) + second - left(b, a)) / 2 / Math.max(first, second);
}

function randomCover(random: Random): Cover {
  return range(6)
    .map(() => random() ** 2)
    .map((fill) => range(60).filter(() => random() < fill))
    .filter((group) => group.length > 1);
}

test('agrees with the definition on random covers', () => {
  const random = seededRandom(1);
  for (let i = 0; i < 100; i++) {
    const [a, b] = [randomCover(random), randomCover(random)];
    expect(overlappingNmi(a, b)).toBeCloseTo(naiveNmi(a, b), 10);
  }
});

test('is 1 for the same groups whatever their order, repeats and groups of one, and 0 for crossed ones', () => {
  const rows = [range(2), [2, 3]];
  expect(overlappingNmi(rows, [[3, 2, 2], [9], [1, 0]])).toBe(1);
  expect(
    overlappingNmi(rows, [
      [0, 2],
      [1, 3],
    ]),
  ).toBeCloseTo(0, 12);
  expect(overlappingNmi(rows, [])).toBe(0);
});

test('each group is matched with the most similar, not the one that shares most', () => {
  expect(matchModules([range(3), [20, 21]], [range(12), [0, 1]])).toEqual([
    { a: 0, b: 1, shared: 2, jaccard: 2 / 3 },
    { a: 1, b: -1, shared: 0, jaccard: 0 },
  ]);
});
