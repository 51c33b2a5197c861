import type { Forest } from '../engine/analysis.ts';
import { UnionFind } from '../engine/core/union-find.ts';

/** The tree of merges by its branches. Those below `leafCount` are the unmerged modules, and the rest are the joins. */
export interface Branches {
  leafCount: number;
  /** For each join, its two branches, the larger first. */
  larger: Int32Array;
  smaller: Int32Array;
  /** For each join, falling. */
  correlation: Float64Array;
  /** For each branch: its largest module, whose name and colour it takes; its first row; its number of rows. */
  leader: Int32Array;
  first: Int32Array;
  rows: Int32Array;
  /** The module in each row. Every threshold's groups lie side by side. */
  order: Int32Array;
}

export function branchesOf(
  { moduleCount: leafCount, a, b, correlation }: Forest,
  size: Float64Array,
): Branches {
  const count = leafCount + correlation.length;
  const sets = new UnionFind(leafCount);
  const top = Int32Array.from(size, (_, k) => k);
  const [larger, smaller] = [new Int32Array(a.length), new Int32Array(a.length)];
  const leader = Int32Array.from({ length: count }, (_, k) => k);
  const rows = new Int32Array(count).fill(1);
  for (let join = 0; join < a.length; join++) {
    const pair = [a[join], b[join]].map((k) => top[sets.find(k)]);
    pair.sort((x, y) => size[leader[y]] - size[leader[x]] || leader[x] - leader[y]);
    [larger[join], smaller[join]] = pair;
    leader[leafCount + join] = leader[pair[0]];
    rows[leafCount + join] = rows[pair[0]] + rows[pair[1]];
    sets.join(a[join], b[join]);
    top[sets.find(a[join])] = leafCount + join;
  }
  const first = new Int32Array(count);
  for (let join = a.length - 1; join >= 0; join--) {
    first[larger[join]] = first[leafCount + join];
    first[smaller[join]] = first[leafCount + join] + rows[larger[join]];
  }
  const order = new Int32Array(leafCount);
  for (let k = 0; k < leafCount; k++) order[first[k]] = k;
  return { leafCount, larger, smaller, correlation, leader, first, rows, order };
}
