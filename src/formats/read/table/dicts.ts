// Weights that stand inside a larger cell.
import { sum } from '../../../engine/core/numbers.ts';
import { plainNumber } from '../numerals.ts';

const DICT_WEIGHT = /[{,]\s*(['"])(?:weight|value)\1\s*:\s*(?:[\w.]+\()?['"]?([^,)}'"]*)/gi;

/** The weight in a NetworkX attribute dict, which newer NumPy writes as np.float64(0.5). */
export function dictWeight(dict: string): string {
  const found = [...dict.matchAll(DICT_WEIGHT)];
  return (found.find(([match]) => /weight/i.test(match)) ?? found[0])?.[2].trim() ?? '1';
}

/** The total of Gephi's weights over time, such as <[2000, 1.5]; [2001, 2]>. NaN for any other cell. */
export function timedWeight(cell: string): number {
  if (!/^<[[(].*[\])]>$/.test(cell)) return Number.NaN;
  const entries = cell.slice(1, -1).split(';');
  return sum(entries.map((entry) => plainNumber(entry.slice(entry.lastIndexOf(',') + 1, -1).trim())));
}
