import { type Network, networkFromPairs, type Pair } from '../core/network.ts';
import { type Random, seededRandom } from '../core/random.ts';
import { range } from './matrices.ts';

export const star = (leaves: number) =>
  networkFromPairs(
    leaves + 1,
    range(leaves).map((v): Pair => [0, v + 1]),
  );

export const ring = (size: number) =>
  networkFromPairs(
    size,
    range(size).map((v): Pair => [v, (v + 1) % size]),
  );

export const cliquePairs = (nodes: number[]) =>
  nodes.flatMap((u, i) => nodes.slice(i + 1).map((v): Pair => [u, v]));

/** Link e joins nodes e and e + 1. */
export const path = (weights: number[]) =>
  networkFromPairs(
    weights.length + 1,
    weights.map((w, v): Pair => [v, v + 1, w]),
  );

export const pairsOf = ({ source, target, weight }: Network) =>
  Array.from(weight, (w, e): Pair => [source[e], target[e], w]);

export function randomNetwork(random: Random, nodes: number, links: number, weights = 3): Network {
  const below = (count: number) => Math.floor(random() * count);
  return networkFromPairs(
    nodes,
    range(links).map((): Pair => [below(nodes), below(nodes), 1 + below(weights)]),
  );
}

/** A small network, often in several parts, with few distinct heights: zeros, and ties off by rounding. */
export function tiedLandscape(seed: number): { network: Network; heights: Float64Array } {
  const random = seededRandom(seed);
  const nodes = 4 + (seed % 37);
  const network = randomNetwork(random, nodes, Math.round(nodes * (0.6 + 1.4 * random())));
  const distinct = 2 + (seed % 7);
  return {
    network,
    heights: network.weight.map(() => Math.floor(random() * distinct) * (1 + 1e-14 * random())),
  };
}
