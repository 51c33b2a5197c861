import type { Grouping } from '../engine/analysis.ts';
import { createNetwork, type Network } from '../engine/core/network.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { finish, type Task } from '../engine/core/task.ts';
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
  const pairs = (groupCount * (groupCount - 1)) / 2;
  if (pairs > 2 * network.linkCount) return finish(moduleNetwork(network, groupOf, groupCount));
  const table = sumByPair(network, groupOf, groupCount);
  const [source, target] = [new Int32Array(pairs), new Int32Array(pairs)];
  let links = 0;
  for (let a = 0; a < groupCount; a++) links = listRow(table, a, groupCount, { source, target }, links);
  return createNetwork(groupCount, {
    source: source.subarray(0, links),
    target: target.subarray(0, links),
    weight: table.subarray(0, links),
    arcs: null,
  });
}

/** The place of the pair a < b in a table of all pairs. */
const pairAt = (a: number, b: number, count: number): number => ((a * (2 * count - a - 3)) >> 1) + b - 1;

function sumByPair({ source, target, weight }: Network, groupOf: Int32Array, count: number): Float64Array {
  const table = new Float64Array((count * (count - 1)) / 2);
  for (let e = 0; e < weight.length; e++) {
    const a = groupOf[source[e]];
    const b = groupOf[target[e]];
    if (a !== b) table[pairAt(Math.min(a, b), Math.max(a, b), count)] += weight[e];
  }
  return table;
}

/** Adds a's links to those listed, and moves their weights to the table's front. Returns the new number of links. */
function listRow(
  table: Float64Array,
  a: number,
  count: number,
  { source, target }: Pick<Network, 'source' | 'target'>,
  listed: number,
): number {
  let links = listed;
  for (let b = a + 1, at = pairAt(a, b, count); b < count; b++, at++) {
    if (table[at] === 0) continue;
    source[links] = a;
    target[links] = b;
    table[links++] = table[at];
  }
  return links;
}
