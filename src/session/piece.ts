import { degree, type Network, networkFromPairs, type Pair } from '../engine/core/network.ts';

/** Every step looks at all candidates, so a hub must not bring a million. */
const MOST_CANDIDATES = 20_000;

/**
 * Up to `count` nodes, grown from a well-linked one by always taking the node that has most of its links into
 * the piece. That completes a group before it enters the next, where a ball around a node would cut through all.
 */
export function growPiece(network: Network, count: number, mostLinks: number): number[] {
  const { nodeCount, linkCount, offset, neighbour } = network;
  const taken = new Set<number>();
  const inward = new Map<number, number>();
  let links = 0;
  let start = 0;
  while (taken.size < count && links < mostLinks) {
    let [next, best] = [-1, 0];
    for (const [node, own] of inward) {
      // Squared, so that a leaf with its one link does not outrank the members of a group.
      const pull = (own * own) / degree(network, node);
      if (pull > best) [next, best] = [node, pull];
    }
    if (next < 0) {
      while (start < nodeCount && (taken.has(start) || degree(network, start) * nodeCount < linkCount))
        start++;
      if (start === nodeCount) break;
      next = start;
    }
    links += inward.get(next) ?? 0;
    inward.delete(next);
    taken.add(next);
    for (let at = offset[next]; at < offset[next + 1]; at++) {
      const other = neighbour[at];
      if (taken.has(other) || (inward.size >= MOST_CANDIDATES && !inward.has(other))) continue;
      inward.set(other, (inward.get(other) ?? 0) + 1);
    }
  }
  return [...taken];
}

/** The links among these nodes, numbered by their place in the list. */
export function networkAmong({ offset, neighbour, linkAt, weight }: Network, nodes: number[]): Network {
  const place = new Map(nodes.map((node, i) => [node, i]));
  const pairs: Pair[] = [];
  for (const [i, node] of nodes.entries()) {
    for (let at = offset[node]; at < offset[node + 1]; at++) {
      const j = place.get(neighbour[at]) ?? -1;
      if (j > i) pairs.push([i, j, weight[linkAt[at]]]);
    }
  }
  return networkFromPairs(nodes.length, pairs);
}
