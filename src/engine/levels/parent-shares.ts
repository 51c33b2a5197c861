import type { Grouping } from '../analysis.ts';
import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import { SECOND_PARENT, SECOND_PARENT_NATS, SECOND_PARENT_PART } from './constants.ts';
import type { LinkedModules } from './divide.ts';
import { surprise, weighGroups } from './evidence.ts';
import { sumByGroup, weightedDegrees } from './module-network.ts';

/** The main parent stays the strongest, even where a larger one draws more links. */
const MOST_FOR_OTHERS = 0.95;

/**
 * Each module's shares in the parents. It has one in its own, and in any other that draws nearly as many of its
 * links, and more than chance explains. Shares follow its nodes' links, and those inside it count for its own parent.
 * Weak parents are too arbitrary to be shared.
 */
export function parentShares(
  { network, unit, volume: moduleVolume }: LinkedModules,
  parents: Grouping,
  weak: boolean,
): SparseRows {
  const { nodeCount, offset, neighbour, linkAt, weight } = network;
  const { groupOf, groupCount } = parents;
  const builder = new RowBuilder(groupCount, nodeCount);
  const all = { groupCount: 1, groupOf: new Int32Array(nodeCount) };
  const evidence = weak ? null : weighGroups(network, all, parents, unit);
  const degree = weightedDegrees(network);
  const volume = sumByGroup(degree, groupOf, groupCount);
  const pulls = new Float64Array(groupCount);
  for (let k = 0; k < nodeCount; k++) {
    const end = evidence ? offset[k + 1] : 0;
    for (let at = offset[k]; at < end; at++) pulls[groupOf[neighbour[at]]] += weight[linkAt[at]];
    const own = pulls[groupOf[k]];
    const least = Math.max(SECOND_PARENT * own, SECOND_PARENT_PART * degree[k]);
    const shares = [[groupOf[k], 1]];
    for (let at = offset[k]; at < end; at++) {
      const parent = groupOf[neighbour[at]];
      const pull = pulls[parent];
      pulls[parent] = 0;
      if (!evidence || own === 0 || parent === groupOf[k] || pull < least) continue;
      const expected = evidence.rateBetween[0] * degree[k] * volume[parent];
      const nats = (surprise(pull, expected) - pull + expected) / evidence.clump[0];
      if (pull > expected && nats > SECOND_PARENT_NATS)
        shares.push([parent, Math.min(MOST_FOR_OTHERS, pull / (own + moduleVolume[k] - degree[k]))]);
    }
    const total = shares.reduce((all, [, share]) => all + share, 0);
    for (const [parent, share] of shares) builder.add(parent, share / total);
    builder.endRow();
  }
  return builder.build();
}
