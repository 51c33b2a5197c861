import type { Network } from '../core/network.ts';
import { checkSum } from './overflow.ts';
import type { Summation } from './summation.ts';

/** EdgeWeight: each link is a start that raises only itself. */
export function edgeWeight({ weight }: Network): Summation {
  checkSum(weight);
  const heights = new Float64Array(weight.length);
  return {
    *add(first, end) {
      heights.set(weight.subarray(first, end), first);
      yield 1;
    },
    *collect() {
      yield 1;
      return [heights];
    },
    heights: ([total]) => total,
  };
}
