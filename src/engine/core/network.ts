import { inStretches } from './stretches.ts';
import { finish, type Task } from './task.ts';

/** Distinct pairs with `source < target`, sorted by source and then target, with positive weights. */
export interface Links {
  source: Int32Array;
  target: Int32Array;
  weight: Float64Array;
  /** For directed input, the weight from source to target and back. Only PerturLand follows them. */
  arcs: { forward: Float64Array; backward: Float64Array } | null;
}

/** An undirected network in compressed sparse rows. Plain data, so it can be sent to a worker. */
export interface Network extends Links {
  nodeCount: number;
  linkCount: number;
  /** Node v's entries in `neighbour` and `linkAt` are `offset[v]` up to `offset[v + 1]`. */
  offset: Int32Array;
  /** Rising within each node. */
  neighbour: Int32Array;
  linkAt: Int32Array;
}

/** For networks so large that building them must leave room to cancel. */
export function* buildNetwork(nodeCount: number, { source, target, weight, arcs }: Links): Task<Network> {
  const linkCount = source.length;
  const offset = new Int32Array(nodeCount + 1);
  for (let e = 0; e < linkCount; e++) {
    offset[source[e] + 1]++;
    offset[target[e] + 1]++;
  }
  for (let v = 0; v < nodeCount; v++) offset[v + 1] += offset[v];
  const next = offset.slice(0, nodeCount);
  const neighbour = new Int32Array(2 * linkCount);
  const linkAt = new Int32Array(2 * linkCount);
  yield* inStretches(linkCount, (first, end) => {
    for (let e = first; e < end; e++) {
      const u = source[e];
      const v = target[e];
      neighbour[next[u]] = v;
      linkAt[next[u]++] = e;
      neighbour[next[v]] = u;
      linkAt[next[v]++] = e;
    }
  });
  return { nodeCount, linkCount, source, target, weight, arcs, offset, neighbour, linkAt };
}

export function createNetwork(nodeCount: number, links: Links): Network {
  return finish(buildNetwork(nodeCount, links));
}

export type Pair = readonly [u: number, v: number, weight?: number];

/** For networks made in code. Repeated pairs add up and loops are left out. */
export function networkFromPairs(nodeCount: number, pairs: Iterable<Pair>): Network {
  const weights = new Map<number, number>();
  for (const [u, v, weight = 1] of pairs) {
    if (![u, v].every((end) => Number.isInteger(end) && end >= 0 && end < nodeCount) || !(weight > 0)) {
      throw new RangeError(`The link ${u}–${v} needs ends below ${nodeCount} and a positive weight.`);
    }
    if (u === v) continue;
    const key = Math.min(u, v) * nodeCount + Math.max(u, v);
    weights.set(key, (weights.get(key) ?? 0) + weight);
  }
  const keys = Float64Array.from(weights.keys()).sort();
  return createNetwork(nodeCount, {
    source: Int32Array.from(keys, (key) => Math.floor(key / nodeCount)),
    target: Int32Array.from(keys, (key) => key % nodeCount),
    weight: keys.map((key) => weights.get(key) ?? 0),
    arcs: null,
  });
}

export function degree(network: Network, node: number): number {
  return network.offset[node + 1] - network.offset[node];
}
