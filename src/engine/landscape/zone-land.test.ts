import { describe, expect, it } from 'vitest';
import { networkFromPairs, type Pair } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { emphasise, startCount, traceZone, zoneFinder } from './index.ts';
import {
  expectClose,
  groupedPairs,
  heightsOf,
  smallNetwork,
  WEIGHTINGS,
  weighted,
  ZONE_METHODS,
} from './testing/cases.ts';
import { heightsOfZones, naiveZone } from './testing/naive.ts';
import { ZoneGrower } from './zone-grower.ts';
import { ZoneMemo } from './zone-memo.ts';

const LEAVES = 50_000;

describe.each(ZONE_METHODS)('%s', (method) => {
  it.each(Object.keys(WEIGHTINGS))(
    'finds and traces the zones of the definition (weights: %s)',
    (weighting) => {
      const random = seededRandom(6);
      for (let i = 0; i < 15; i++) {
        const network = smallNetwork(random, weighting);
        const find = zoneFinder(network, method);
        for (let start = 0; start < startCount(network, method); start++) {
          const zone = naiveZone(network, method, start);
          expect([...find(start)]).toEqual(zone);
          expect(traceZone(network, method, start).at(-1).zone).toEqual(zone);
        }
      }
    },
  );

  // Too large for the naive zones; the trace, checked against those above, takes none of the shortcuts.
  it.each(Object.keys(WEIGHTINGS))('is exact around two hubs with leaves (weights: %s)', (weighting) => {
    const random = seededRandom(7);
    const pairs = groupedPairs(random, 200, 0.45, 0.002);
    for (let v = 0; v < 380; v++) {
      if (v < 290 && random() < 0.95) pairs.push([v, 380]);
      if ((v < 200 || v >= 280) && random() < 0.95) pairs.push([v, 381]);
    }
    const network = weighted(random, 382, pairs, weighting);
    const zoneOf = (start: number) => traceZone(network, method, start).at(-1).zone;
    expectClose(heightsOf(network, method), heightsOfZones(network, method, zoneOf));
  });

  it.each(['none', 'whole'])(
    'stops at an earlier start with the same final zone (weights: %s)',
    (weighting) => {
      const random = seededRandom(8);
      const network = weighted(random, 80, groupedPairs(random, 80, 0.9, 0.15), weighting);
      const count = startCount(network, method);
      const [grower, memo] = [new ZoneGrower(network, method), new ZoneMemo(80, count)];
      const find = zoneFinder(network, method);
      const met = Array.from({ length: count }, (_, start) => [start, grower.grow(start, memo)]).filter(
        ([, earlier]) => earlier >= 0,
      );
      expect(met.length).toBeGreaterThan(0);
      for (const [start, earlier] of met) expect(find(start)).toEqual(find(earlier));
    },
  );

  it('gives every start of a star of 50,000 links the whole star', () => {
    const star = networkFromPairs(
      LEAVES + 1,
      Array.from({ length: LEAVES }, (_, v): Pair => [v, LEAVES]),
    );
    expect(new Set(heightsOf(star, method))).toEqual(new Set([startCount(star, method)]));
  });
});

it('visits no link of a hub from the zones that it joins', () => {
  const spokes = Array.from({ length: 3000 }, (_, v): Pair => [v, 3000]);
  const triangles = spokes.map(([v]): Pair => [v, v % 3 === 2 ? v - 2 : v + 1]);
  const network = networkFromPairs(3001, [...spokes, ...triangles]);
  for (const weights of [network, { ...network, weight: network.weight.map((_, e) => 1 + (e % 7) / 100) }]) {
    const grower = new ZoneGrower(weights, 'nodeland');
    grower.grow(4);
    expect([...grower.nodes.slice(0, grower.size).sort()]).toEqual([3, 4, 5, 3000]);
    expect(grower.visits).toBe(9);
  }
});

it('gives the light leaves of an emphasised star only their own link', () => {
  const pairs = Array.from({ length: LEAVES }, (_, v): Pair => [v, LEAVES, v % 2 ? 1 : 4]);
  const star = finish(emphasise(networkFromPairs(LEAVES + 1, pairs), 2));
  expectClose(
    heightsOf(star, 'nodeland'),
    star.weight.map((w, e) => w * (e % 2 ? 1 : LEAVES + 1)),
  );
});
