import type { Network } from '../core/network.ts';
import { largest } from '../core/numbers.ts';
import { createExactSums, digit, roundExactSums } from './exact-sums.ts';
import { checkSum } from './overflow.ts';
import type { LandscapeSpec } from './spec.ts';
import { STARTS_AT_ONCE, spreadByLevels } from './spread-by-levels.ts';
import { spreadBySize } from './spread-by-size.ts';
import { eachStart, type Summation } from './summation.ts';

/** How far, relatively, stopping early may lower a height. */
const ACCURACY = 1e-7;
/** Sizes are at most 1, so digits at these places add up exactly for up to 2^27 starts. */
const COARSE = 2 ** -26;
const FINE = 2 ** -52;

/** PerturLand: a perturbation spreads from each node and fades at every link that it crosses. */
export function perturLand(network: Network, spec: LandscapeSpec): Summation {
  const { nodeCount, source, target } = network;
  const { forward, backward } = network.arcs ?? { forward: network.weight, backward: network.weight };
  const factor = fadingFactors(network, forward, backward, spec);
  // A node's total is at least 1, from its own start, and loses less than this to each of the others.
  const least = (0.5 * ACCURACY) / nodeCount;
  const exactSums = createExactSums(2, nodeCount);
  const [coarse, fine] = exactSums;
  const reach = (node: number, size: number, times: number): void => {
    const high = digit(size, COARSE);
    coarse[node] += times * high;
    fine[node] += times * digit(size - high, FINE);
  };

  const greatest = largest(factor);
  let add: Summation['add'];
  if (factor.every((value) => value === greatest || value === 0)) {
    const spread = spreadByLevels(network, factor, least, reach);
    add = (first, end) =>
      eachStart(first, end, (start) => spread(start, Math.min(end, start + STARTS_AT_ONCE)), STARTS_AT_ONCE);
  } else {
    const spread = spreadBySize(network, factor, least, reach);
    add = (first, end) => eachStart(first, end, spread);
  }
  return {
    add,
    *collect() {
      yield 1;
      return exactSums;
    },
    heights(total) {
      const reached = roundExactSums(total);
      const heights = forward.map((w, e) => reached[source[e]] * w + reached[target[e]] * backward[e]);
      checkSum(heights);
      return heights;
    },
  };
}

/** What crossing each entry of `network.neighbour` multiplies a perturbation by. */
function fadingFactors(
  { nodeCount, offset, neighbour, linkAt }: Network,
  forward: Float64Array,
  backward: Float64Array,
  { x, higher }: LandscapeSpec,
): Float64Array {
  if (!higher && !(x >= 0 && x <= 1)) throw new RangeError(`PerturLand's X must be from 0 to 1, not ${x}.`);
  const heaviest = Math.max(largest(forward), largest(backward));
  const factor = new Float64Array(neighbour.length);
  for (let node = 0; node < nodeCount; node++) {
    let leaving = 0;
    for (let k = offset[node]; k < offset[node + 1]; k++) {
      factor[k] = neighbour[k] > node ? forward[linkAt[k]] : backward[linkAt[k]];
      leaving += factor[k];
    }
    if (leaving === 0) continue;
    for (let k = offset[node]; k < offset[node + 1]; k++) {
      factor[k] = higher ? factor[k] / leaving : x * (factor[k] / heaviest);
    }
  }
  return factor;
}
