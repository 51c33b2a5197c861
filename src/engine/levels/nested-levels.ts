import type { Grouping, Level, Nesting } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import type { Task } from '../core/task.ts';
import { describeTrim } from '../core/trim.ts';
import { groupsFromLists } from '../merge/groups.ts';
import { listByGroup, moduleNetwork, sumByGroup } from './module-network.ts';
import { exactProjectionLimit, PROJECTION_TRIM } from './projection.ts';

/** The parents, with those joined whose children are. */
function joinedParents(children: Grouping, parentOf: Int32Array, parentCount: number): Grouping {
  const lists = Array.from({ length: children.groupCount }, (): number[] => []);
  for (const [child, group] of children.groupOf.entries()) lists[group].push(parentOf[child]);
  return groupsFromLists(parentCount, lists);
}

function joinedShares(
  shares: SparseRows,
  size: Float64Array,
  children: Grouping,
  parents: Grouping,
): SparseRows {
  const { start, items } = listByGroup(children.groupOf, children.groupCount);
  const builder = new RowBuilder(parents.groupCount, shares.value.length);
  for (let group = 0; group < children.groupCount; group++) {
    for (const child of items.subarray(start[group], start[group + 1])) {
      for (let at = shares.offset[child]; at < shares.offset[child + 1]; at++)
        builder.add(parents.groupOf[shares.column[at]], (size[child] || 1) * shares.value[at]);
    }
    builder.endRow();
  }
  return builder.build();
}

/**
 * The levels above merged modules, from the nesting of the unmerged ones. A level whose joins the threshold has all
 * made is left out. `links` and `sizes` are those of the unmerged modules.
 */
export function* nestedLevels(
  nesting: Nesting,
  links: Network,
  sizes: Float64Array,
  merge: Grouping,
  most: number,
): Task<Level[]> {
  const levels: Level[] = [];
  let children = merge;
  let size = sizes;
  let network =
    merge.groupCount === links.nodeCount
      ? links
      : yield* moduleNetwork(links, merge.groupOf, merge.groupCount);
  for (const [tier, parentOf] of nesting.parents.entries()) {
    const shares = nesting.shares[tier];
    let parents = joinedParents(children, parentOf, shares.columnCount);
    if (levels.length >= most || parents.groupCount === 1) break;
    const above = new Int32Array(children.groupCount);
    for (const [child, group] of children.groupOf.entries()) above[group] = parents.groupOf[parentOf[child]];
    if (parents.groupCount < children.groupCount) {
      const strengths = joinedShares(shares, size, children, parents);
      levels.push({ network, heights: network.weight, strengths, weak: nesting.weak[tier] });
      network = yield* moduleNetwork(network, above, parents.groupCount);
    } else {
      // The same modules as below, which keep their numbers.
      const below = new Int32Array(above.length);
      for (const [group, parent] of above.entries()) below[parent] = group;
      parents = { ...parents, groupOf: parents.groupOf.map((parent) => below[parent]) };
    }
    size = sumByGroup(size, parentOf, shares.columnCount);
    children = parents;
  }
  return levels;
}

/** Says which of the levels above 0 are too large to be projected whole. They are always the lowest. */
export function projectionNotices(nodeCount: number, upper: Level[]): string[] {
  const count = upper.filter(
    ({ strengths }) => strengths.columnCount > exactProjectionLimit(nodeCount),
  ).length;
  const which = count === 1 ? 'Level 1' : `Levels 1 to ${count}`;
  return count > 0
    ? [`${which}: With so many nodes, each one's ${describeTrim(PROJECTION_TRIM)} are dropped.`]
    : [];
}
