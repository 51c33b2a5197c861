import type { Task } from './task.ts';

const STRETCH_MS = 8;

/**
 * Runs `work` over 0..count in stretches and yields between them. Their length follows the clock, as the
 * cost of an item differs a thousandfold between networks; so the result must not depend on the cuts.
 */
export function* inStretches(count: number, work: (first: number, end: number) => void): Task<void> {
  for (let first = 0, length = 8; first < count; ) {
    const end = Math.min(count, first + length);
    const since = Date.now();
    work(first, end);
    length = Date.now() - since < STRETCH_MS ? Math.min(2 * length, 8192) : Math.ceil(length / 2);
    first = end;
    yield end / count;
  }
}
