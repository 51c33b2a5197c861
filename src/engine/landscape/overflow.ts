import { sum } from '../core/numbers.ts';

/** Refuses weights or heights that overflowed, or would when they are added up. */
export function checkSum(values: Float64Array): void {
  if (Number.isFinite(sum(values))) return;
  throw new RangeError('The weights are so large that the heights overflow. Divide them all by one number.');
}
