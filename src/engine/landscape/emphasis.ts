import { degree, type Network } from '../core/network.ts';
import { type Task, within } from '../core/task.ts';
import { eachStart } from './summation.ts';
import { upwardLinks } from './upward-links.ts';

/**
 * Multiplies each weight by ((t + 2) / √((d + 1)(d' + 1)))^power, with t the number of neighbours that the
 * link's ends have in common and d, d' their degrees. Links inside dense groups keep most of their weight.
 */
export function* emphasise(network: Network, power: number): Task<Network> {
  if (!(power >= 0 && power < Infinity)) throw new RangeError(`Emphasis must be 0 or more, not ${power}.`);
  if (power === 0) return network;
  const common = yield* within(commonNeighbours(network), 0, 0.9);
  const { source, target, weight, arcs } = network;
  const factor = new Float64Array(network.linkCount);
  const scale = (e: number): number => {
    const squared =
      (common[e] + 2) ** 2 / ((degree(network, source[e]) + 1) * (degree(network, target[e]) + 1));
    factor[e] = power === 2 ? squared : squared ** (power / 2);
    if (factor[e] * weight[e] === 0) {
      throw new RangeError(
        `Emphasis ${power} makes the weight ${weight[e]} too small to hold. Use less emphasis.`,
      );
    }
    return 0;
  };
  yield* within(eachStart(0, network.linkCount, scale), 0.9, 1);
  return {
    ...network,
    weight: times(weight, factor),
    arcs: arcs && { forward: times(arcs.forward, factor), backward: times(arcs.backward, factor) },
  };
}

function times(values: Float64Array, factor: Float64Array): Float64Array {
  const product = new Float64Array(values.length);
  for (let e = 0; e < product.length; e++) product[e] = values[e] * factor[e];
  return product;
}

/** Finds each triangle once, by following links only towards the end of higher degree, so hubs cost nothing. */
function* commonNeighbours(network: Network): Task<Int32Array> {
  const { nodeCount, linkCount } = network;
  const { offset: first, upper, linkAt: upperLink } = yield* within(upwardLinks(network), 0, 0.2);
  const triangles = new Int32Array(linkCount);
  // One more than the position of the link from the current node to each of its upper neighbours.
  const slot = new Int32Array(nodeCount);
  const count = (u: number): number => {
    const from = first[u];
    const to = first[u + 1];
    let work = 0;
    for (let i = from; i < to; i++) slot[upper[i]] = i + 1;
    for (let i = from; i < to; i++) {
      const v = upper[i];
      const end = first[v + 1];
      let found = 0;
      for (let j = first[v]; j < end; j++) {
        const closing = slot[upper[j]];
        if (closing <= from) continue;
        triangles[closing - 1]++;
        triangles[j]++;
        found++;
      }
      triangles[i] += found;
      work += end - first[v];
    }
    return work;
  };
  yield* within(eachStart(0, nodeCount, count), 0.2, 1);
  return byLink(triangles, upperLink);
}

function byLink(values: Int32Array, linkOf: Int32Array): Int32Array {
  const ordered = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) ordered[linkOf[i]] = values[i];
  return ordered;
}
