import { sum } from '../core/numbers.ts';

export function entropyTerm(share: number): number {
  return share > 0 ? -share * Math.log(share) : 0;
}

/** How many equal values would be as evenly spread: the exponential of the entropy. 0 for no values. */
export function effectiveNumber(values: ArrayLike<number>): number {
  const total = sum(values);
  if (total === 0) return 0;
  let entropy = 0;
  for (let i = 0; i < values.length; i++) entropy += entropyTerm(values[i] / total);
  return Math.exp(entropy);
}
