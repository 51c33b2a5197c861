import type { Network } from '../core/network.ts';
import { type Task, within } from '../core/task.ts';
import { edgeWeight } from './edge-weight.ts';
import { perturLand } from './pertur-land.ts';
import { checkedRange, type LandscapeSpec, type Range } from './spec.ts';
import type { Summation } from './summation.ts';
import { ZoneLand } from './zone-land.ts';

export function beginLandscape(network: Network, spec: LandscapeSpec): Summation {
  if (spec.method === 'edgeweight') return edgeWeight(network);
  if (spec.method === 'perturland') return perturLand(network, spec);
  return new ZoneLand(network, spec.method, spec.zoneLimit);
}

/** A height for every link. Landscapes of ranges of starts add up to the whole. */
export function* landscape(network: Network, spec: LandscapeSpec, range?: Range): Task<Float64Array> {
  const { first, end } = checkedRange(network, spec.method, range);
  const summation = beginLandscape(network, spec);
  yield* within(summation.add(first, end), 0, 0.95);
  return summation.heights(yield* within(summation.collect(), 0.95, 1));
}
