import type { Grouping } from '../engine/analysis.ts';
import { createNetwork, type Network } from '../engine/core/network.ts';
import { type SparseRows, sortTouched } from '../engine/core/sparse.ts';
import type { Task } from '../engine/core/task.ts';
import { MAX_LEVEL_LINKS, nextNetwork, TooManyLinks } from '../engine/levels/index.ts';
import { moduleNetwork } from '../engine/levels/module-network.ts';
import { type ModuleSummary, mainOf } from './module-summary.ts';

/** A level's modules, linked by their overlaps. */
export interface MapLinks {
  network: Network;
  /** Whether there were too many to hold, so that only shares of THINNING_Y percent or more count. */
  thinned: boolean;
}

export const THINNING_Y = 20;

export function* mapLinks(strengths: SparseRows, y: number, most = MAX_LEVEL_LINKS): Task<MapLinks> {
  try {
    return { network: yield* nextNetwork(strengths, y, most), thinned: false };
  } catch (error) {
    if (!(error instanceof TooManyLinks)) throw error;
    return { network: yield* nextNetwork(strengths, Math.max(y, THINNING_Y)), thinned: true };
  }
}

/** The modules, linked by the links between the nodes that have them as their strongest. */
export function linksBetween(network: Network, summary: ModuleSummary): Task<Network> {
  const mains = new Int32Array(network.nodeCount).map((_, node) => mainOf(summary, node));
  return moduleNetwork(network, mains, summary.count);
}

/**
 * The overlaps of merged modules from those of the unmerged ones. With Y = 0 overlaps add up just as strengths do,
 * which spares going over the nodes again at every move of the threshold.
 */
export function mergeNetwork(network: Network, { groupCount, groupOf }: Grouping): Network {
  if (groupCount === network.nodeCount) return network;
  const { offset, neighbour, linkAt } = network;
  const modulesOf = Array.from({ length: groupCount }, (): number[] => []);
  for (let k = 0; k < groupOf.length; k++) modulesOf[groupOf[k]].push(k);
  const most = Math.min(network.linkCount, (groupCount * (groupCount - 1)) / 2);
  const [source, target, weight] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
  const sums = new Float64Array(groupCount);
  const touched = new Int32Array(groupCount);
  let links = 0;
  for (let a = 0; a < groupCount; a++) {
    let count = 0;
    for (const k of modulesOf[a]) {
      for (let i = offset[k], end = offset[k + 1]; i < end; i++) {
        const b = groupOf[neighbour[i]];
        if (b <= a) continue;
        if (sums[b] === 0) touched[count++] = b;
        sums[b] += network.weight[linkAt[i]];
      }
    }
    sortTouched(touched, count, sums);
    for (let i = 0; i < count; i++, links++) {
      source[links] = a;
      target[links] = touched[i];
      weight[links] = sums[touched[i]];
      sums[touched[i]] = 0;
    }
  }
  return createNetwork(groupCount, {
    source: source.subarray(0, links),
    target: target.subarray(0, links),
    weight: weight.subarray(0, links),
    arcs: null,
  });
}
