import type { Network } from '../core/network.ts';
import { equal } from '../core/numbers.ts';
import { checkedRange, type ZoneMethod } from './spec.ts';

export interface ZoneRound {
  /** The zone before this round's additions, rising. */
  zone: number[];
  density: number;
  /** Every node outside the zone with a link into it, by rising node. */
  pulls: [node: number, pull: number][];
  /** Empty in the last round. */
  added: number[];
}

/** The growth of one zone, round by round, for showing. It keeps every pull, so it suits small networks. */
export function traceZone(
  network: Network,
  method: ZoneMethod,
  start: number,
  zoneLimit?: number | null,
): ZoneRound[] {
  checkedRange(network, method, { first: start, end: start + 1 });
  const { offset, neighbour, linkAt, weight } = network;
  const zone = new Set<number>();
  const pullOf = new Map<number, number>();
  const rounds: ZoneRound[] = [];
  let inside = 0;
  let added = method === 'linkland' ? [network.source[start], network.target[start]] : [start];
  while (added.length > 0) {
    for (const node of added) {
      inside += pullOf.get(node) ?? 0;
      pullOf.delete(node);
      zone.add(node);
      for (let k = offset[node]; k < offset[node + 1]; k++) {
        const other = neighbour[k];
        if (!zone.has(other)) pullOf.set(other, (pullOf.get(other) ?? 0) + weight[linkAt[k]]);
      }
    }
    const density = inside / zone.size;
    const pulls = [...pullOf].sort(([a], [b]) => a - b);
    const best = pulls.reduce((most, [, pull]) => Math.max(most, pull), 0);
    const passes = equal(best, density) ? method === 'linkland' : best > density;
    added =
      passes && zone.size < (zoneLimit ?? Infinity)
        ? pulls.filter(([, pull]) => equal(pull, best)).map(([node]) => node)
        : [];
    rounds.push({ zone: [...zone].sort((a, b) => a - b), density, pulls, added });
  }
  return rounds;
}
