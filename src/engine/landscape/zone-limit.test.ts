import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { finish } from '../core/task.ts';
import { expectClose, range } from '../testing/matrices.ts';
import { pairsOf, randomNetwork } from '../testing/networks.ts';
import { landscape, startCount, traceZone } from './index.ts';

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
