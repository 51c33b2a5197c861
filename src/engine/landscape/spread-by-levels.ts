import type { Network } from '../core/network.ts';
import { largest } from '../core/numbers.ts';
import type { Reach } from './spread-by-size.ts';

export const STARTS_AT_ONCE = 32;

/**
 * Where every open arc has the same factor, size depends on distance alone, and one breadth-first search
 * serves 32 starts, a bit for each. The function takes such a range of starts and returns its work.
 */
export function spreadByLevels(
  { nodeCount, offset, neighbour }: Network,
  factor: Float64Array,
  least: number,
  reach: Reach,
): (first: number, end: number) => number {
  const fading = largest(factor);
  const seen = new Int32Array(nodeCount);
  const arriving = new Int32Array(nodeCount);
  const leaving = new Int32Array(nodeCount);
  const touched = new Int32Array(nodeCount);
  let level = new Int32Array(nodeCount);
  let nextLevel = new Int32Array(nodeCount);
  return (first, end) => {
    let count = 0;
    let touchedCount = 0;
    let work = 0;
    for (let start = first; start < end; start++) {
      arriving[start] = 1 << count;
      nextLevel[count++] = start;
    }
    for (let size = 1; count > 0; size *= fading) {
      [level, nextLevel] = [nextLevel, level];
      const levelCount = count;
      for (let i = 0; i < levelCount; i++) {
        const node = level[i];
        if (seen[node] === 0) touched[touchedCount++] = node;
        leaving[i] = arriving[node];
        seen[node] |= arriving[node];
        arriving[node] = 0;
        reach(node, size, bitCount(leaving[i]));
      }
      if (size * fading < least) break;
      count = 0;
      for (let i = 0; i < levelCount; i++) {
        const node = level[i];
        const to = offset[node + 1];
        for (let k = offset[node]; k < to; k++) {
          const other = neighbour[k];
          const fresh = leaving[i] & ~seen[other];
          if (fresh === 0 || factor[k] === 0) continue;
          if (arriving[other] === 0) nextLevel[count++] = other;
          arriving[other] |= fresh;
        }
        work += 5 + to - offset[node];
      }
    }
    for (let i = 0; i < touchedCount; i++) seen[touched[i]] = 0;
    return work;
  };
}

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
