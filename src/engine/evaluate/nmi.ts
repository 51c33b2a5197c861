/** Groups of nodes that may overlap. */
export type Cover = number[][];

export interface Match {
  a: number;
  /** -1 where no group of the other cover shares a node. */
  b: number;
  shared: number;
  jaccard: number;
}

function groupsAtNodes(cover: Cover): Map<number, number[]> {
  const groupsAt = new Map<number, number[]>();
  cover.forEach((group, index) => {
    for (const node of group) {
      const groups = groupsAt.get(node);
      if (groups) groups.push(index);
      else groupsAt.set(node, [index]);
    }
  });
  return groupsAt;
}

function sharedCounts(group: number[], groupsAt: Map<number, number[]>): Map<number, number> {
  const counts = new Map<number, number>();
  for (const node of group) {
    for (const other of groupsAt.get(node) ?? []) counts.set(other, (counts.get(other) ?? 0) + 1);
  }
  return counts;
}

function distinct(cover: Cover): Cover {
  return cover.map((group) => [...new Set(group)]);
}

/** The entropy of `cover`, and how much of it `other` explains. */
function information(cover: Cover, other: Cover, nodeCount: number): { entropy: number; explained: number } {
  const h = (count: number): number => (count > 0 ? -count * Math.log(count / nodeCount) : 0);
  const groupsAt = groupsAtNodes(other);
  const isLarge = (group: number[]): boolean => 2 * group.length >= nodeCount;
  const all = [...other.keys()];
  const large = all.filter((index) => isLarge(other[index]));
  let entropy = 0;
  let explained = 0;
  for (const group of cover) {
    const counts = sharedCounts(group, groupsAt);
    // Disjoint groups pass the test below only when one of them holds half of the nodes.
    for (const index of isLarge(group) ? all : large) if (!counts.has(index)) counts.set(index, 0);
    const own = h(group.length) + h(nodeCount - group.length);
    let least = own;
    for (const [index, both] of counts) {
      const size = other[index].length;
      const agreeing = h(both) + h(nodeCount - group.length - size + both);
      const differing = h(group.length - both) + h(size - both);
      if (agreeing >= differing)
        least = Math.min(least, agreeing + differing - h(size) - h(nodeCount - size));
    }
    entropy += own;
    explained += own - least;
  }
  return { entropy, explained };
}

/**
 * Overlapping normalised mutual information (McDaid, Greene and Hurley 2011), from 0 to 1: max-normalised,
 * over the nodes in either cover, with groups of one left out.
 */
export function overlappingNmi(a: Cover, b: Cover): number {
  const [x, y] = [a, b].map((cover) => distinct(cover).filter((group) => group.length > 1));
  const nodeCount = new Set([...x.flat(), ...y.flat()]).size;
  const forward = information(x, y, nodeCount);
  const backward = information(y, x, nodeCount);
  const entropy = Math.max(forward.entropy, backward.entropy);
  // Without entropy each cover is empty, or only has groups of all nodes.
  if (entropy === 0) return x.length > 0 === y.length > 0 ? 1 : 0;
  return Math.min(1, (forward.explained + backward.explained) / 2 / entropy);
}

/** For each group of `a`, the group of `b` that is most like it. */
export function matchModules(a: Cover, b: Cover): Match[] {
  const others = distinct(b);
  const groupsAt = groupsAtNodes(others);
  return distinct(a).map((group, index) => {
    let best: Match = { a: index, b: -1, shared: 0, jaccard: 0 };
    for (const [other, shared] of sharedCounts(group, groupsAt)) {
      const jaccard = shared / (group.length + others[other].length - shared);
      if (jaccard > best.jaccard || (jaccard === best.jaccard && other < best.b)) {
        best = { a: index, b: other, shared, jaccard };
      }
    }
    return best;
  });
}
