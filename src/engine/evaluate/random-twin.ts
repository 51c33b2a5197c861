import { degree, type Network, networkFromPairs } from '../core/network.ts';
import { type Random, shuffle } from '../core/random.ts';
import { Wiring } from '../generate/wiring.ts';

/** A smaller twin keeps this many nodes for each link of an average node, so that it does not turn dense. */
const NODES_PER_DEGREE = 10;

/** `count` values, evenly spaced in rank. */
function quantiles(sorted: Float64Array, count: number): Float64Array {
  return Float64Array.from(
    { length: count },
    (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / count)],
  );
}

/** Makes random networks with the degrees and weights of a given one. A large one gets twins of about `links` links. */
export function twinMaker(network: Network, links: number): (random: Random) => Network {
  const all = Float64Array.from({ length: network.nodeCount }, (_, v) => degree(network, v))
    .filter((count) => count > 0)
    .sort();
  const meanDegree = (2 * network.linkCount) / all.length;
  const nodeCount = Math.min(
    all.length,
    Math.ceil(Math.max((2 * links) / meanDegree, NODES_PER_DEGREE * meanDegree)),
  );
  const ends = [...quantiles(all, nodeCount)].flatMap((count, v) =>
    Array<number>(Math.min(count, nodeCount - 1)).fill(v),
  );
  const sortedWeights = network.weight.slice().sort();
  return (random) => {
    const pairs = new Wiring(nodeCount, random).join([...ends]);
    const weights = quantiles(sortedWeights, pairs.length);
    shuffle(weights, random);
    return networkFromPairs(
      nodeCount,
      pairs.map(([u, v], e) => [u, v, weights[e]]),
    );
  };
}
