import { TOLERANCE } from '../core/numbers.ts';
import type { SparseRows } from '../core/sparse.ts';

/** Where a row's strongest entry is stored, or -1. Among equals the first wins, whatever the rounding. */
function strongestEntry({ offset, value }: SparseRows, row: number): number {
  let best = -1;
  let toBeat = 0;
  for (let at = offset[row], end = offset[row + 1]; at < end; at++) {
    if (value[at] > toBeat) {
      best = at;
      toBeat = value[at] * (1 + TOLERANCE);
    }
  }
  return best;
}

/** Each node's strongest module, or -1 where it has none. */
export function mainModules(strengths: SparseRows): Int32Array {
  const main = new Int32Array(strengths.rowCount);
  for (let v = 0; v < main.length; v++) {
    const at = strongestEntry(strengths, v);
    main[v] = at < 0 ? -1 : strengths.column[at];
  }
  return main;
}

/** Orders nodes by falling strength, and equally strong ones by number. */
export function strongestFirst(entries: [node: number, strength: number][]): number[] {
  entries.sort((a, b) => b[1] - a[1]);
  for (let i = 1; i < entries.length; i++) {
    if (entries[i][1] >= entries[i - 1][1] * (1 - TOLERANCE)) entries[i][1] = entries[i - 1][1];
  }
  return entries.sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([node]) => node);
}

/** For each module, the nodes whose strength in it is at least `cutoff` times their strongest; strongest first. */
export function members(strengths: SparseRows, cutoff: number): number[][] {
  const { rowCount, columnCount, offset, column, value } = strengths;
  const lists = Array.from({ length: columnCount }, (): [number, number][] => []);
  for (let v = 0; v < rowCount; v++) {
    const best = strongestEntry(strengths, v);
    if (best < 0) continue;
    const least = cutoff * value[best] * (1 - TOLERANCE);
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      if (value[at] >= least) lists[column[at]].push([v, value[at]]);
    }
  }
  return lists.map(strongestFirst);
}
