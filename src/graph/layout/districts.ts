import { networkFromPairs, type Pair } from '../../engine/core/network.ts';
import { finish } from '../../engine/core/task.ts';
import { findHills } from '../../engine/hills/index.ts';
import { mainModules } from '../../engine/measures/members.ts';
import { type Pies, SLICES } from '../scene.ts';
import type { LayoutInput } from './parts.ts';

/** Fewer nodes than this find their places by their links alone. */
const CROWD = 100;

/**
 * The modules to lay out by. On a map each node is a module of its own, which would leave a large one an even
 * crowd, so there the hills of the drawn links stand in.
 */
export function districtsOf({ source, target, weight, pies }: LayoutInput): Pies {
  const mains = pies.module.filter((_, at) => at % SLICES === 0);
  if (mains.length < CROWD || new Set(mains).size < mains.length) return pies;
  const links = Array.from(source, (u, e): Pair => [u, target[e], weight[e] || Number.MIN_VALUE]);
  const network = networkFromPairs(mains.length, links);
  const { strengths } = finish(findHills(network, network.weight, { method: 'gradient', norm: 'H' }));
  const districts = { module: pies.module.slice().fill(-1), share: new Float32Array(pies.share.length) };
  mainModules(strengths).forEach((main, node) => {
    districts.module[node * SLICES] = main;
    districts.share[node * SLICES] = Number(main >= 0);
  });
  return districts;
}
