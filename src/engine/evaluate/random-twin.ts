import { degree, type Network, networkFromPairs } from '../core/network.ts';
import { type Random, shuffle } from '../core/random.ts';
import { Wiring } from '../generate/wiring.ts';

/** A smaller twin is no denser than this, unless the network itself is. */
const MOST_DENSITY = 0.1;
/** The weights are drawn from at most about this many links. */
const WEIGHT_SAMPLE = 100_000;

export interface Twins {
  make(random: Random): Network;
  /** The twins' degrees over the network's. It is under 1 only where a dense network had to be made smaller. */
  degreeScale: number;
}

/** `count` values, evenly spaced in rank. */
function quantiles(sorted: Float64Array, count: number): Float64Array {
  return Float64Array.from(
    { length: count },
    (_, i) => sorted[Math.floor(((i + 0.5) * sorted.length) / count)],
  );
}

/** For a two-mode network, whose links all run between two kinds of node, each node's kind (1 or 2). Otherwise null. */
export function twoModes({ nodeCount, offset, neighbour }: Network): Uint8Array | null {
  const kind = new Uint8Array(nodeCount);
  for (let root = 0; root < nodeCount; root++) {
    if (kind[root] > 0 || offset[root] === offset[root + 1]) continue;
    kind[root] = 1;
    const reached = [root];
    for (const v of reached) {
      for (let i = offset[v]; i < offset[v + 1]; i++) {
        if (kind[neighbour[i]] === kind[v]) return null;
        if (kind[neighbour[i]] === 0) reached.push(neighbour[i]);
        kind[neighbour[i]] = 3 - kind[v];
      }
    }
  }
  return kind;
}

/** The degrees of the nodes that have links, rising, for each kind of node. */
function degreesByKind(network: Network, kind: Uint8Array | null): Float64Array[] {
  const all = new Float64Array(network.nodeCount).map((_, v) => degree(network, v));
  return (kind ? [1, 2] : [0]).map((wanted) =>
    all.filter((count, v) => count > 0 && (kind?.[v] ?? 0) === wanted).sort(),
  );
}

function sampleWeights({ weight }: Network): Float64Array {
  const count = Math.min(weight.length, WEIGHT_SAMPLE);
  return quantiles(weight, count).sort();
}

/**
 * Makes random networks with the degrees and weights of a given one, and with its two kinds of node if it has them.
 * A large one gets twins of about `links` links.
 */
export function twinMaker(network: Network, links: number, kind: Uint8Array | null = null): Twins {
  const kinds = degreesByKind(network, kind);
  const linked = kinds.reduce((count, degrees) => count + degrees.length, 0);
  const meanDegree = (2 * network.linkCount) / linked;
  const density = Math.max(MOST_DENSITY, meanDegree / (linked - 1));
  const wanted = Math.max((2 * links) / meanDegree, Math.sqrt((2 * links) / density));
  const part = Math.min(1, wanted / linked);
  const degreeScale = Math.min(1, links / (part * network.linkCount));
  let nodeCount = 0;
  const most = Math.ceil(part * linked) - 1;
  const [ends, otherEnds] = kinds.map((degrees) =>
    [...quantiles(degrees, Math.ceil(part * degrees.length))].flatMap((count) =>
      Array<number>(Math.min(most, Math.ceil(count * degreeScale - 0.5) || 1)).fill(nodeCount++),
    ),
  );
  const sortedWeights = sampleWeights(network);
  const make = (random: Random): Network => {
    const wiring = new Wiring(nodeCount, random);
    const pairs = otherEnds ? wiring.joinSides([...ends], [...otherEnds]) : wiring.join([...ends]);
    const weights = quantiles(sortedWeights, pairs.length);
    shuffle(weights, random);
    return networkFromPairs(
      nodeCount,
      pairs.map(([u, v], e) => [u, v, weights[e]]),
    );
  };
  return { make, degreeScale };
}
