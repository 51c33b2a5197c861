import { degree, type Network } from '../core/network.ts';
import { largest, sum } from '../core/numbers.ts';
import type { Task } from '../core/task.ts';
import { emphasise } from '../landscape/index.ts';

/** What the links say about modules, in units that do not depend on the scale of the weights. */
export interface Evidence {
  network: Network;
  /** Per link, the number of independent observations that it is worth. */
  worth: Float64Array;
  /** The same in the order of the network's `neighbour`. */
  worthAt: Float64Array;
  /** The mean of `worth`. */
  meanWorth: number;
  /** Per node, the worth of its links. */
  volume: Float64Array;
  totalVolume: number;
  /** Per link, how much its ends' neighbourhoods agree: the factor of link emphasis at power 1. */
  support: Float64Array;
  /** The mean clustering coefficient. */
  clustering: number;
}

/** A link of ten times the weight is five times the evidence: repeated contacts are not independent. */
const WEIGHT_POWER = 0.7;
/** Bounds the worth of links in a complete network of almost equal weights. */
const LEAST_DISPERSION = 0.05;
/** Keeps the faintest links, and their products, clear of underflow. */
const LEAST_WEIGHT = 1e-30;

function sumAtNodes({ nodeCount, source, target }: Network, values: Float64Array): Float64Array {
  const sums = new Float64Array(nodeCount);
  for (let e = 0; e < values.length; e++) {
    sums[source[e]] += values[e];
    sums[target[e]] += values[e];
  }
  return sums;
}

/**
 * A weight counts relative to the others at its ends. Dividing by the dispersion (variance over mean, over
 * all pairs of nodes) then lets the values be treated as Poisson counts.
 */
function linkWorth(network: Network): Float64Array {
  const { linkCount, source, target, weight } = network;
  const heaviest = largest(weight);
  const worth = new Float64Array(linkCount);
  for (let e = 0; e < linkCount; e++) {
    worth[e] = weight[e] === heaviest ? 1 : Math.max(weight[e] / heaviest, LEAST_WEIGHT) ** WEIGHT_POWER;
  }
  const usual = sumAtNodes(network, worth).map((total, v) => Math.sqrt(total / degree(network, v)));
  let squares = 0;
  for (let e = 0; e < linkCount; e++) {
    worth[e] /= usual[source[e]] * usual[target[e]];
    squares += worth[e] * worth[e];
  }
  const total = sum(worth);
  const linked = usual.reduce((count, value) => count + (value > 0 ? 1 : 0), 0);
  const dispersion = Math.max(LEAST_DISPERSION, squares / total - total / ((linked * (linked - 1)) / 2));
  for (let e = 0; e < linkCount; e++) worth[e] /= dispersion;
  return worth;
}

function meanClustering(network: Network, support: Float64Array): number {
  const { source, target } = network;
  const triangles = new Float64Array(support.length);
  for (let e = 0; e < support.length; e++) {
    const size = Math.sqrt((degree(network, source[e]) + 1) * (degree(network, target[e]) + 1));
    triangles[e] = Math.round(support[e] * size - 2);
  }
  let total = 0;
  let count = 0;
  sumAtNodes(network, triangles).forEach((closed, v) => {
    const links = degree(network, v);
    if (links < 2) return;
    total += closed / (links * (links - 1));
    count++;
  });
  return count > 0 ? total / count : 0;
}

export function* gatherEvidence(network: Network): Task<Evidence> {
  const unweighted = { ...network, weight: new Float64Array(network.linkCount).fill(1), arcs: null };
  const support = (yield* emphasise(unweighted, 1)).weight;
  const worth = linkWorth(network);
  const worthAt = new Float64Array(network.linkAt.length);
  for (let i = 0; i < worthAt.length; i++) worthAt[i] = worth[network.linkAt[i]];
  yield 1;
  const totalWorth = sum(worth);
  return {
    network,
    worth,
    worthAt,
    meanWorth: totalWorth / network.linkCount,
    volume: sumAtNodes(network, worth),
    totalVolume: 2 * totalWorth,
    support,
    clustering: meanClustering(network, support),
  };
}
