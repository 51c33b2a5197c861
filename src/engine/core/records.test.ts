import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { networkFromPairs } from './network.ts';
import { networkFromRecords, type RecordRules, Records } from './records.ts';

type Entry = [from: number, to: number, weight: number, directed?: boolean];

function build(entries: Entry[], rules?: RecordRules) {
  const records = new Records();
  for (const [from, to, weight, directed = false] of entries) records.add(from, to, weight, directed);
  return networkFromRecords(6, records, rules);
}

describe('networkFromRecords', () => {
  it('adds up repeated and opposite records, and counts what it leaves out', () => {
    const { network, report } = build([
      [1, 0, 2],
      [0, 1, 3],
      [2, 2, 1],
      [1, 2, 0],
      [2, 3, -4],
      [3, 4, 1],
    ]);
    expect([[...network.source], [...network.target], [...network.weight]]).toEqual([
      [0, 3],
      [1, 4],
      [5, 1],
    ]);
    expect(report).toEqual({
      loops: 1,
      zeros: 1,
      negatives: 1,
      repeats: 1,
      mirrored: false,
      directed: false,
    });
    expect([
      ...build(
        [
          [2, 3, -4],
          [2, 3, 1],
        ],
        { absolute: true },
      ).network.weight,
    ]).toEqual([5]);
  });

  it('counts links once only if every one comes once in each direction with the same weight', () => {
    const mirrored: Entry[] = [
      [0, 1, 2],
      [1, 2, 3],
      [2, 1, 3],
      [1, 0, 2],
      [4, 4, 1],
    ];
    const weights = (entries: Entry[]) => [...build(entries).network.weight];
    expect(weights(mirrored)).toEqual([2, 3]);
    expect(weights([...mirrored, [2, 3, 1]])).toEqual([4, 6, 1]);
    expect(weights([...mirrored, [2, 3, 1], [2, 3, 1]])).toEqual([4, 6, 2]);
    expect(weights([...mirrored, [2, 3, 1], [3, 2, 2]])).toEqual([4, 6, 3]);
    expect(weights([...mirrored, ...mirrored])).toEqual([8, 12]);
  });

  it('keeps the weight of each direction, an undirected record counting for both', () => {
    const entries: Entry[] = [
      [1, 0, 2, true],
      [0, 1, 5, true],
      [0, 1, 1],
      [2, 1, 4, true],
    ];
    expect(build(entries).network.arcs).toEqual({
      forward: Float64Array.of(6, 0),
      backward: Float64Array.of(3, 4),
    });
    expect(build(entries, { directed: false }).network.arcs).toBeNull();
  });

  it('agrees with adding up pairs in a map, in any order of records', () => {
    const entry = fc.tuple(fc.nat(5), fc.nat(5), fc.integer({ min: 1, max: 3 }));
    const agrees = (entries: Entry[]) => {
      const { network, report } = build(entries);
      fc.pre(!report.mirrored);
      expect(network).toEqual(
        networkFromPairs(
          6,
          entries.map(([u, v, weight]) => [u, v, weight]),
        ),
      );
      expect(build(entries.toReversed()).network).toEqual(network);
    };
    fc.assert(fc.property(fc.array(entry, { maxLength: 600, size: 'max' }), agrees), {
      seed: 1,
      numRuns: 50,
    });
  });
});
