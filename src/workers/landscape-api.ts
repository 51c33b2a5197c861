import { transfer } from 'comlink';
import { beginLandscape } from '../engine/landscape/landscape.ts';
import type { LandscapeSpec } from '../engine/landscape/spec.ts';
import type { Summation } from '../engine/landscape/summation.ts';
import type { Tally } from '../engine/landscape/tally.ts';
import type { Network } from '../engine/network.ts';
import { finish } from '../engine/task.ts';

/** What a landscape worker offers. It keeps its own tally, which is sent back only once. */
export interface LandscapeApi {
  begin(network: Network, spec: LandscapeSpec): void;
  /** Returns the milliseconds that these starts took. */
  add(first: number, end: number): number;
  collect(): Tally;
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
      const tally = finish(summation.collect());
      return transfer(
        tally,
        tally.map((sums) => sums.buffer),
      );
    },
  };
}
