import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { seededRandom, shuffle } from '../core/random.ts';
import { RowBuilder } from '../core/sparse.ts';
import { finish } from '../core/task.ts';
import { enrich, SetIndex } from './enrichment.ts';
import { candidates, gatherings } from './list.ts';
import { moduleMeans } from './means.ts';
import { Hypergeometric, isSignificant, logNormalTails, probabilityText } from './statistics.ts';

const scipy = JSON.parse(readFileSync(new URL('fixtures/reference.json', import.meta.url), 'utf8'));
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

describe('against SciPy', () => {
  test('hypergeometric tails, down to those that no number can hold', () => {
    for (const [universe, drawn, marked, hits, logP] of scipy.tails)
      expect(new Hypergeometric(universe).logTail(hits, drawn, marked)).toBeCloseTo(logP, 8);
    const powers = scipy.tails.map((row) => row[4] / Math.LN10);
    expect(powers.some((power) => power < -100 && power > -300)).toBe(true);
    expect(Math.min(...powers)).toBeLessThan(-400);
  });

  test('normal tails', () => {
    for (const [z, logP] of scipy.normal) expect(logNormalTails(-z)).toBeCloseTo(logP, 10);
  });

  test('p and q of every module and set, with a set of one node left untested', () => {
    const results = finish(enrich(new SetIndex(scipy.nodes, [...scipy.sets, [0]]), scipy.modules));
    for (const [k, { set, hits, logP, logQ }] of results.entries()) {
      const shared = scipy.sets.map((nodes) => nodes.filter((v) => scipy.modules[k].includes(v)).length);
      expect([...set].sort((a, b) => a - b)).toEqual([...shared.keys()].filter((s) => shared[s] > 0));
      for (const [i, s] of set.entries()) {
        expect(hits[i]).toBe(shared[s]);
        expect(logP[i]).toBeCloseTo(Math.log(scipy.p[k][s]), 9);
        expect(logQ[i]).toBeCloseTo(Math.log(scipy.q[k][s]), 9);
      }
    }
  });

  test('the rank test of a numeric attribute with ties and gaps', () => {
    const values = Float64Array.from(scipy.values, (value) => value ?? Number.NaN);
    const means = moduleMeans(values, [...scipy.modules, [1, 2], []]);
    for (const k of scipy.modules.keys()) {
      expect(means[k].logP).toBeCloseTo(Math.log(scipy.rankP[k]), 9);
      expect(means[k].logQ).toBeCloseTo(Math.log(scipy.rankQ[k]), 9);
    }
    expect(means[0].z).toBeGreaterThan(3);
    expect(means[3]).toMatchObject({ count: 2, mean: (values[1] + values[2]) / 2, logQ: Number.NaN });
    expect(means[4]).toMatchObject({ count: 0, mean: Number.NaN });
  });
});

test('sets that follow the modules are found, and the same sets with shuffled nodes hardly ever', () => {
  const random = seededRandom(1);
  const modules = range(0, 100).map((k) => range(30 * k, 30 * k + 30));
  const sets = range(0, 2000).map((s) => {
    const others = range(0, 5 + Math.floor(150 * random() ** 3)).map(() => Math.floor(3000 * random()));
    return [...new Set([...(modules[s] ?? []).slice(0, 12), ...others])];
  });
  const richIn = (tested) =>
    finish(enrich(new SetIndex(3000, tested), modules)).filter(({ logQ }) => isSignificant(logQ[0])).length;
  expect(richIn(sets)).toBe(100);
  let found = 0;
  for (let round = 0; round < 5; round++) {
    const moved = range(0, 3000);
    shuffle(moved, random);
    found += richIn(sets.map((nodes) => nodes.map((v) => moved[v])));
  }
  // The correction lets up to 5% of the 500 modules have a term by chance. Without it, nearly all would.
  expect(found).toBeLessThan(25);
});

test.each([
  [0.0456, '0.046'],
  [0.00099, '9.9e-4'],
  [9.99e-8, '1e-7'],
  [1, '1'],
])('%d is written as %s', (p, text) => expect(probabilityText(Math.log(p), 2)).toBe(text));

test('a probability beyond the range of numbers keeps its digits', () => {
  expect(probabilityText(Math.log(2.5) - 500 * Math.LN10, 3)).toBe('2.5e-500');
});

test('a list gathers in its module, whose other nodes come first, and a node in no module counts by its links', () => {
  const clique = (nodes) => nodes.flatMap((u) => nodes.filter((v) => v > u).map((v) => [u, v]));
  const modules = [range(0, 5), range(5, 10)];
  const network = networkFromPairs(12, [...modules.flatMap(clique), [0, 5], [1, 10]]);
  const rows = new RowBuilder(2);
  for (const v of range(0, 12)) {
    if (v < 10) rows.add(v < 5 ? 0 : 1, 1);
    rows.endRow();
  }
  const list = [0, 1, 2, 3];
  const [only, ...others] = gatherings(12, modules, list);
  expect([only.module, only.hits, others]).toEqual([0, list, []]);
  expect(Math.exp(only.logQ)).toBeCloseTo((2 * 5) / 495, 12);
  expect(candidates(network, rows.build(), list).map(({ node, score }) => [node, score])).toEqual([
    [4, (4 / 5 + 4 / 5) / 2],
    [10, 1 / 2 / 2],
    [5, 1 / 6 / 2],
  ]);
});
