import { sum } from '../numbers.ts';

/** Refuses heights that overflowed, or would when later stages add them up. */
export function checkedHeights(heights: Float64Array): Float64Array {
  if (Number.isFinite(sum(heights))) return heights;
  throw new RangeError('The weights are so large that the heights overflow. Divide them all by one number.');
}
