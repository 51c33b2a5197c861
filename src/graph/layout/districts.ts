import { networkFromPairs, type Pair } from '../../engine/core/network.ts';
import { finish } from '../../engine/core/task.ts';
import { findHills } from '../../engine/hills/index.ts';
import { mainModules } from '../../engine/measures/members.ts';
import type { Lineage } from '../families.ts';
import { SLICES } from '../scene.ts';
import { LEAST_FOR_DISTRICTS } from './constants.ts';
import type { LayoutInput } from './parts.ts';

/** A large map whose modules have no parents would be an even crowd, so the hills of its links stand in. */
export function districtsOf({ source, target, weight, pies }: LayoutInput): Lineage {
  const mains = pies.module.filter((_, at) => at % SLICES === 0);
  if (mains.length < LEAST_FOR_DISTRICTS || new Set(mains).size < mains.length) return [];
  const links = Array.from(source, (u, e): Pair => [u, target[e], weight[e] || Number.MIN_VALUE]);
  const network = networkFromPairs(mains.length, links);
  const { strengths } = finish(findHills(network, network.weight, { method: 'gradient', norm: 'H' }));
  const districts = new Int32Array(mains.reduce((most, module) => Math.max(most, module)) + 1);
  mainModules(strengths).forEach((district, node) => {
    districts[mains[node]] = district < 0 ? strengths.columnCount + node : district;
  });
  return [districts];
}
