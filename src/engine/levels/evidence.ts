// Whether a grouping of modules says more about the links between them than it costs to write down.
import type { Grouping } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { sumByGroup, weightedDegrees } from './module-network.ts';

/** What dividing each block into its groups comes to. */
export interface Evidence {
  /** The rise in log-likelihood if each unit of weight fell by itself. */
  gain: Float64Array;
  /** The weight that does fall as one, so that `gain / clump` is in nats. */
  clump: Float64Array;
  /** The nats that it takes to name each module's group. */
  cost: Float64Array;
  /** The weight expected between two modules of different groups, over the product of their degrees. */
  rateBetween: Float64Array;
  /** The same inside groups. */
  rateInside: Float64Array;
}

/** found · ln(found / expected) */
export function surprise(found: number, expected: number): number {
  return found > 0 && expected > 0 ? found * Math.log(found / expected) : 0;
}

/**
 * `network` links modules, only inside `blocks`, and `groups` divide the blocks. By chance a block's links follow
 * the modules' degrees at one rate; with groups, there is a rate inside each and one between them.
 *
 * Links between modules come in clumps, as when they share a node. So the clump is the scatter that is left
 * around those rates (a quasi-likelihood), and at least `unit`, the weight of one link.
 */
export function weighGroups(network: Network, blocks: Grouping, groups: Grouping, unit: number): Evidence {
  const { source, target, weight } = network;
  const { groupOf, groupCount } = groups;
  const degree = weightedDegrees(network);
  const blockOf = new Int32Array(groupCount);
  groupOf.forEach((group, k) => {
    blockOf[group] = blocks.groupOf[k];
  });
  const perGroup = (values: Float64Array): Float64Array => sumByGroup(values, groupOf, groupCount);
  const perBlock = (values: Float64Array): Float64Array => sumByGroup(values, blockOf, blocks.groupCount);

  const size = perGroup(degree.map(Math.sign));
  const volume = perGroup(degree);
  const squares = perGroup(degree.map((value) => value * value));
  const inside = new Float64Array(groupCount);
  const between = new Float64Array(blocks.groupCount);
  weight.forEach((value, e) => {
    const group = groupOf[source[e]];
    if (group === groupOf[target[e]]) inside[group] += value;
    else between[blockOf[group]] += value;
  });
  // Sums of degree · degree over pairs of modules.
  const pairsInside = volume.map((value, group) => (value * value - squares[group]) / 2);
  const [blockSize, blockVolume, blockSquares] = [size, volume, squares].map(perBlock);
  const volumeSquares = perBlock(volume.map((value) => value * value));
  const pairsBetween = blockVolume.map((value, block) => (value * value - volumeSquares[block]) / 2);
  const flatRate = blockVolume.map((value, block) => value / (value * value - blockSquares[block]));

  const scatter = blockVolume.map((value) => -value / 2);
  weight.forEach((value, e) => {
    const group = groupOf[source[e]];
    const block = blockOf[group];
    const rate =
      group === groupOf[target[e]]
        ? inside[group] / pairsInside[group]
        : between[block] / pairsBetween[block];
    scatter[block] += (value / degree[source[e]]) * (value / degree[target[e]] / rate);
  });
  const gainInside = perBlock(
    inside.map((value, group) => surprise(value, pairsInside[group] * flatRate[blockOf[group]])),
  );
  const rates = perBlock(size.map((count) => Number(count > 1)));
  const blockPairs = perBlock(pairsInside);
  return {
    gain: gainInside.map((value, b) => value + surprise(between[b], pairsBetween[b] * flatRate[b])),
    clump: blockSize.map((count, b) =>
      Math.max(unit, scatter[b] / Math.max(1, (count * (count - 3)) / 2 - rates[b])),
    ),
    cost: perBlock(size.map((count, group) => -surprise(count, blockSize[blockOf[group]]))),
    rateBetween: between.map((value, b) => value && value / pairsBetween[b]),
    rateInside: perBlock(inside).map((value, b) => value && value / blockPairs[b]),
  };
}
