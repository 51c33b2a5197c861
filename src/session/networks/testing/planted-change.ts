import { seededRandom } from '../../../engine/core/random.ts';

export const GROUP_SIZE = 20;
export const nodeName = (node: number) => `g${Math.floor(node / GROUP_SIZE)}n${node % GROUP_SIZE}`;

/**
 * An edge list of 8 groups. Each pair's dice are the same in every call, so two lists differ only where
 * `groupOf` does. Nodes of group -1 are left out.
 */
export function groupedLinks(
  groupOf = (node: number) => Math.floor(node / GROUP_SIZE),
  nodes = 8 * GROUP_SIZE,
) {
  const random = seededRandom(5);
  const lines: string[] = [];
  for (let v = 0; v < nodes; v++) {
    for (let u = 0; u < v; u++) {
      const linked = random() < (groupOf(u) === groupOf(v) ? 0.7 : 0.01);
      if (linked && groupOf(u) >= 0 && groupOf(v) >= 0) lines.push(`${nodeName(u)}\t${nodeName(v)}`);
    }
  }
  return `${lines.join('\n')}\n`;
}

/** g0n3 moves to group 1, group 2 splits, 3 and 4 fuse, 7 is gone and 8 is new. */
export function changedLinks() {
  const groupOf = (node: number) => {
    const group = Math.floor(node / GROUP_SIZE);
    if (node === 3) return 1;
    if (group === 2 && node % 2) return 9;
    return { 4: 3, 7: -1 }[group] ?? group;
  };
  return groupedLinks(groupOf, 9 * GROUP_SIZE)
    .split('\n')
    .reverse()
    .join('\n');
}
