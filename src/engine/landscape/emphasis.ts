import { degree, type Network } from '../core/network.ts';
import { type Task, within } from '../core/task.ts';
import { eachStart } from './summation.ts';
import { commonNeighbours } from './triangles.ts';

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
