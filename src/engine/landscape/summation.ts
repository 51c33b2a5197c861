import type { Task } from '../core/task.ts';
import type { ExactSums } from './exact-sums.ts';

/** One thread's share of a landscape: it takes any starts in any order, each once. */
export interface Summation {
  add(first: number, end: number): Task<void>;
  /** Ends the summation. The tallies of all threads add up to that of the whole. */
  collect(): Task<ExactSums>;
  heights(total: ExactSums): Float64Array;
}

/** About how many links to visit between two yields: a few milliseconds' worth. */
export const WORK_PER_STEP = 500_000;

/** Visits the starts in turn, and yields by the work that `visit` says each took. */
export function* eachStart(
  first: number,
  end: number,
  visit: (start: number) => number,
  stride = 1,
): Task<void> {
  let start = first;
  const step = (): void => {
    for (let work = 0; start < end && work < WORK_PER_STEP; start += stride) work += 10 + visit(start);
  };
  for (step(); start < end; step()) yield (start - first) / (end - first);
}
