import type { Network } from '../core/network.ts';
import { sum } from '../core/numbers.ts';
import { rowValues, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import type { ModuleMatch } from './matches.ts';

/** One of two results. */
export interface Compared {
  network: Network;
  strengths: SparseRows;
  members: number[][];
}

/** From 0 to 1 for each node of the first network, and NaN for those that the second lacks. */
export interface NodeChanges {
  /** The part of its shares that lies elsewhere. */
  shares: Float64Array;
  /** The part of its link weight that leads elsewhere. */
  links: Float64Array;
  /** `shares`, counting the more the more of the node's own links changed. */
  change: Float64Array;
}

/** What a move counts with the same links. It is a knock-on effect or a close call, and must not hide its cause. */
const SAME_LINKS = 0.1;
/** Sums of many shares miss 1 by rounding, which is no change. */
const ROUNDING = 1e-9;

const moved = (kept: number): number => (kept > 1 - ROUNDING ? 0 : 1 - kept);

/** Per module of the first result, its matches, and how far a share that goes there has stayed in place. */
function continuations(first: Compared, second: Compared, matches: ModuleMatch[]): [number, number][][] {
  const lists = first.members.map((): [number, number][] => []);
  for (const { event, a, b, shared } of matches) {
    if (a < 0 || b < 0) continue;
    const larger = Math.max(first.members[a].length, second.members[b].length);
    lists[a].push([b, event === 'persists' ? 1 : shared / larger]);
  }
  return lists;
}

/** `toSecond` gives the second network's number for each node of the first, or -1. */
export function* nodeChanges(
  first: Compared,
  second: Compared,
  toSecond: Int32Array,
  matches: ModuleMatch[],
): Task<NodeChanges> {
  const goesTo = continuations(first, second, matches);
  const shareIn = new Float64Array(second.strengths.columnCount);
  const weightTo = new Float64Array(second.network.nodeCount);

  const sharesMoved = (u: number, v: number): number => {
    const [from, to] = [first.strengths, second.strengths];
    const [before, after] = [sum(rowValues(from, u)), sum(rowValues(to, v))];
    if (before === 0 || after === 0) return Number(before !== after);
    for (let at = to.offset[v]; at < to.offset[v + 1]; at++) shareIn[to.column[at]] = to.value[at] / after;
    let kept = 0;
    for (let at = from.offset[u]; at < from.offset[u + 1]; at++)
      for (const [b, part] of goesTo[from.column[at]])
        kept += part * Math.min(from.value[at] / before, shareIn[b]);
    for (let at = to.offset[v]; at < to.offset[v + 1]; at++) shareIn[to.column[at]] = 0;
    return moved(kept);
  };

  const linksMoved = (u: number, v: number): number => {
    const [from, to] = [first.network, second.network];
    const [before, after] = [weightAt(from, u), weightAt(to, v)];
    if (before === 0 || after === 0) return Number(before !== after);
    for (let at = to.offset[v]; at < to.offset[v + 1]; at++)
      weightTo[to.neighbour[at]] = to.weight[to.linkAt[at]] / after;
    let kept = 0;
    for (let at = from.offset[u]; at < from.offset[u + 1]; at++) {
      const other = toSecond[from.neighbour[at]];
      if (other >= 0) kept += Math.min(from.weight[from.linkAt[at]] / before, weightTo[other]);
    }
    for (let at = to.offset[v]; at < to.offset[v + 1]; at++) weightTo[to.neighbour[at]] = 0;
    return moved(kept);
  };

  const shares = new Float64Array(toSecond.length).fill(Number.NaN);
  const links = shares.slice();
  yield* inStretches(toSecond.length, (begin, end) => {
    for (let u = begin; u < end; u++) {
      if (toSecond[u] < 0) continue;
      shares[u] = sharesMoved(u, toSecond[u]);
      links[u] = linksMoved(u, toSecond[u]);
    }
  });
  return {
    shares,
    links,
    change: shares.map((part, u) => part * (SAME_LINKS + (1 - SAME_LINKS) * links[u])),
  };
}

function weightAt({ offset, linkAt, weight }: Network, node: number): number {
  let total = 0;
  for (let at = offset[node]; at < offset[node + 1]; at++) total += weight[linkAt[at]];
  return total;
}
