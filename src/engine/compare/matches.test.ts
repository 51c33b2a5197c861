import fc from 'fast-check';
import { expect, it } from 'vitest';
import { matchEvents } from './matches.ts';

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);
const events = (a: number[][], b: number[][]) =>
  matchEvents(a, b).map(({ event, a, b }) => `${event} ${a} ${b}`);

it('tells the five events apart', () => {
  const first = [range(0, 20), range(20, 30), range(30, 38), range(40, 50), range(50, 56)];
  const second = [range(60, 66), range(41, 51), range(20, 38), range(12, 20), range(0, 12)];
  expect(events(first, second)).toEqual([
    'splits 0 4',
    'splits 0 3',
    'fuses 1 2',
    'fuses 2 2',
    'appears -1 0',
    'vanishes 4 -1',
    'persists 3 1',
  ]);
});

it('lets a module join a piece of one that split', () => {
  expect(events([range(0, 20), range(20, 24)], [range(0, 10), range(10, 24)])).toEqual([
    'splits 0 0',
    'splits 0 1',
    'fuses 1 1',
  ]);
});

it('does not take a module inside another for its piece', () => {
  const found = events([range(0, 20), range(0, 5)], [range(0, 19), range(0, 6)]);
  expect(found.toSorted()).toEqual(['persists 0 0', 'persists 1 1']);
});

const covers = fc.array(fc.uniqueArray(fc.nat(24), { minLength: 1 }), { maxLength: 8 });

it('finds no change between a result and itself, repeated modules included', () => {
  const unchanged = (cover) => matchEvents(cover, cover).map(({ event, jaccard }) => [event, jaccard]);
  fc.assert(
    fc.property(covers, (cover) => {
      const twice = [...cover, ...cover];
      expect(unchanged(twice)).toEqual(twice.map(() => ['persists', 1]));
    }),
    { seed: 1 },
  );
});

it('gives every module a row', () => {
  fc.assert(
    fc.property(covers, covers, (first, second) => {
      const matches = matchEvents(first, second);
      expect(new Set(matches.map(({ a }) => a).filter((a) => a >= 0))).toEqual(new Set(first.keys()));
      expect(new Set(matches.map(({ b }) => b).filter((b) => b >= 0))).toEqual(new Set(second.keys()));
    }),
    { seed: 1 },
  );
});
