import { transfer } from 'comlink';
import type { Network } from '../engine/core/network.ts';
import { finish } from '../engine/core/task.ts';
import type { ExactSums } from '../engine/landscape/exact-sums.ts';
import { beginLandscape } from '../engine/landscape/landscape.ts';
import type { LandscapeSpec } from '../engine/landscape/spec.ts';
import type { Summation } from '../engine/landscape/summation.ts';

/** What a landscape worker offers. It keeps its own sums, which are sent back only once. */
export interface LandscapeApi {
  begin(network: Network, spec: LandscapeSpec): void;
  /** Returns the milliseconds that these starts took. */
  add(first: number, end: number): number;
  collect(): ExactSums;
}

export function createLandscapeApi(): LandscapeApi {
  let summation: Summation;
  return {
    begin(network, spec) {
      summation = beginLandscape(network, spec);
    },
    add(first, end) {
      const since = performance.now();
      finish(summation.add(first, end));
      return performance.now() - since;
    },
    collect() {
      const exactSums = finish(summation.collect());
      return transfer(
        exactSums,
        exactSums.map((sums) => sums.buffer),
      );
    },
  };
}
