import type { Network } from '../core/network.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { commonNeighbours } from './triangles.ts';

/** The factor of emphasis 2, given each link's number of `common` neighbours. */
export function support({ source, target, offset }: Network, common: Int32Array, link: number): number {
  const u = source[link];
  const v = target[link];
  return (common[link] + 2) ** 2 / ((offset[u + 1] - offset[u] + 1) * (offset[v + 1] - offset[v] + 1));
}

/**
 * Multiplies each weight by ((t + 2) / √((d + 1)(d' + 1)))^power, with t the number of neighbours that the
 * link's ends have in common and d, d' their degrees. Links inside dense groups keep most of their weight.
 */
export function* emphasise(network: Network, power: number): Task<Network> {
  if (!(power >= 0 && power < Infinity)) throw new RangeError(`Emphasis must be 0 or more, not ${power}.`);
  if (power === 0) return network;
  const common = yield* within(commonNeighbours(network), 0, 0.9);
  const { linkCount, arcs } = network;
  const factor = new Float64Array(arcs ? linkCount : 0);
  const weight = new Float64Array(linkCount);
  const scale = (first: number, end: number): void => {
    for (let e = first; e < end; e++) {
      const squared = support(network, common, e);
      const own = power === 2 ? squared : squared ** (power / 2);
      if (arcs) factor[e] = own;
      weight[e] = network.weight[e] * own;
    }
  };
  yield* within(inStretches(linkCount, scale), 0.9, 1);
  const lost = weight.indexOf(0);
  if (lost >= 0) {
    throw new RangeError(
      `Emphasis ${power} makes the weight ${network.weight[lost]} too small to hold. Use less emphasis.`,
    );
  }
  return {
    ...network,
    weight,
    arcs: arcs && { forward: times(arcs.forward, factor), backward: times(arcs.backward, factor) },
  };
}

function times(values: Float64Array, factor: Float64Array): Float64Array {
  const product = new Float64Array(values.length);
  for (let e = 0; e < product.length; e++) product[e] = values[e] * factor[e];
  return product;
}
