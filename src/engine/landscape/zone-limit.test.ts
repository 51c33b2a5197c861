import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { expectClose, range } from '../testing/matrices.ts';
import { pairsOf, randomNetwork } from '../testing/networks.ts';
import { landscape, startCount, traceZone } from './index.ts';
import { zoneFinder } from './zone-grower.ts';
import { REORDER_FROM } from './zone-land.ts';

test.each([
  ['nodeland', 1],
  ['nodeland', 40],
  ['linkland', 1],
  ['linkland', 40],
] as const)(
  '%s on %i weights stops each zone at the first round that reaches the limit',
  (method, weights) => {
    const network = randomNetwork(seededRandom(3), 60, 300, weights);
    const expected = pairsOf(network).map(() => 0);
    let cut = 0;
    for (const start of range(startCount(network, method))) {
      const rounds = traceZone(network, method, start);
      const { zone } = rounds.find((round) => round.zone.length >= 5) ?? rounds.at(-1);
      if (zone !== rounds.at(-1).zone) cut++;
      expect(traceZone(network, method, start, 5).at(-1).zone).toEqual(zone);
      for (const [e, [u, v, weight]] of pairsOf(network).entries()) {
        if (zone.includes(u) && zone.includes(v))
          expected[e] += weight * (method === 'linkland' ? network.weight[start] : 1);
      }
    }
    expect(cut).toBeGreaterThan(10);
    expectClose([finish(landscape(network, { method, x: 0, higher: false, zoneLimit: 5 }))], [expected]);
  },
);

test('on a network large enough to be reordered, ranges of starts still add up to one zone a node', () => {
  const network = randomNetwork(seededRandom(5), REORDER_FROM, 2 * REORDER_FROM, 40);
  const { nodeCount, offset, neighbour, linkAt, weight } = network;
  const zoneOf = zoneFinder(network, 'nodeland', 5);
  const expected = new Float64Array(network.linkCount);
  for (let start = 0; start < nodeCount; start++) {
    const zone = zoneOf(start);
    for (const u of zone) {
      for (let i = offset[u]; i < offset[u + 1]; i++)
        if (neighbour[i] > u && zone.includes(neighbour[i])) expected[linkAt[i]] += weight[linkAt[i]];
    }
  }
  const spec = { method: 'nodeland', x: 0, higher: false, zoneLimit: 5 };
  const early = finish(landscape(network, spec, { first: 0, end: 1000 }));
  const late = finish(landscape(network, spec, { first: 1000, end: nodeCount }));
  expect(expected.filter((height, e) => Math.abs(early[e] + late[e] - height) > 1e-9 * height)).toHaveLength(
    0,
  );
  expect(early.some((height) => height > 0)).toBe(true);
});
