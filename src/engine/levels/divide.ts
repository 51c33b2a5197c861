import type { Grouping } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import type { Task } from '../core/task.ts';
import {
  LEAST_FINER,
  LOPSIDED,
  MANY_LINKS,
  MOST_CHILDREN,
  MOST_LEFT_IF_LOPSIDED,
  MUCH_FINER,
  REAL_RATIO,
} from './constants.ts';
import { type Evidence, weighGroups } from './evidence.ts';
import { louvain, renumbered } from './louvain.ts';
import { sumByGroup, weightedDegrees } from './module-network.ts';

/** Modules and the links between them. */
export interface LinkedModules {
  network: Network;
  /** The weight at all link ends of each module's nodes, inner links included. */
  volume: Float64Array;
  /** The nodes of each module. */
  size: Float64Array;
  /** The mean weight of one link of the original network. */
  unit: number;
}

export interface Division extends Grouping {
  /** For each block, in nats. */
  saving: Float64Array;
  cost: Float64Array;
}

type Candidate = Grouping & Evidence;

/** The resolution at which modularity is the likelihood of these two rates (Newman 2016). */
function fittedRate(inside: number, between: number): number {
  return inside > between && between > 0 ? (inside - between) / Math.log(inside / between) : 0;
}

/** How many of each block's groups have links. */
export function linkedGroups(degree: Float64Array, blocks: Grouping, groups: Grouping): Float64Array {
  const counts = new Float64Array(blocks.groupCount);
  const isSeen = new Uint8Array(groups.groupCount);
  groups.groupOf.forEach((group, k) => {
    if (degree[k] === 0 || isSeen[group]) return;
    isSeen[group] = 1;
    counts[blocks.groupOf[k]]++;
  });
  return counts;
}

/** The part of each block's nodes that its largest group has. */
export function largestParts(size: Float64Array, blocks: Grouping, groups: Grouping): Float64Array {
  const [ofBlock, ofGroup] = [blocks, groups].map((one) => sumByGroup(size, one.groupOf, one.groupCount));
  const parts = new Float64Array(blocks.groupCount);
  blocks.groupOf.forEach((b, k) => {
    parts[b] = Math.max(parts[b], ofGroup[groups.groupOf[k]] / ofBlock[b]);
  });
  return parts;
}

/**
 * Groups the modules of each block, whose links stay inside it. Of a few resolutions each block takes the one that
 * describes it most briefly. Where none is real, it takes the most even one that leaves few enough groups.
 */
export function* divide({ network, volume, size, unit }: LinkedModules, blocks: Grouping): Task<Division> {
  const { groupOf: blockOf, groupCount: blockCount } = blocks;
  const perBlock = (values: Float64Array): Float64Array => sumByGroup(values, blockOf, blockCount);
  function* search(degrees: Float64Array, rates: Float64Array): Task<Candidate> {
    const groups = yield* louvain(
      network,
      degrees.map((own, k) => own && own * Math.sqrt(rates[blockOf[k]])),
    );
    return { ...groups, ...weighGroups(network, blocks, groups, unit) };
  }
  const degree = weightedDegrees(network);
  const squares = perBlock(degree.map((value) => value * value));
  const flatRate = perBlock(degree).map((total, b) => total / (total * total - squares[b]));

  const broad = yield* search(degree, flatRate);
  const isLarge = network.linkCount > MANY_LINKS;
  const even = isLarge
    ? broad
    : yield* search(
        volume,
        perBlock(volume).map((total) => 1 / total),
      );
  const candidates = [even, broad];
  if (!isLarge || broad.gain.some((gain, b) => gain > REAL_RATIO * broad.clump[b] * broad.cost[b])) {
    const { rateInside, rateBetween } = broad;
    const fitted = flatRate.map((rate, b) =>
      Math.max(LEAST_FINER * rate, fittedRate(rateInside[b], rateBetween[b])),
    );
    candidates.splice(1, 0, yield* search(degree, fitted));
  }

  if (network.nodeCount <= MOST_CHILDREN)
    candidates.push(
      yield* search(
        degree,
        flatRate.map((rate) => MUCH_FINER * rate),
      ),
    );

  const linked = perBlock(degree.map(Math.sign));
  const counts = candidates.map((one) => linkedGroups(degree, blocks, one));
  const largest = candidates.map((one) => largestParts(size, blocks, one));
  const savingOf = ({ gain, clump }: Candidate, b: number): number => gain[b] / clump[b];
  const chosen = Array.from(linked, (count, b) => {
    // One clump for all, or a grouping would gain by the scatter that it happens to leave.
    const clump = Math.min(...candidates.map((one) => one.clump[b]));
    const net = (one: Candidate): number => one.gain[b] / clump - one.cost[b];
    const real = candidates.filter((one) => savingOf(one, b) > REAL_RATIO * one.cost[b] && one.cost[b] > 0);
    if (real.length > 0) return real.reduce((best, one) => (net(one) > net(best) ? one : best));
    // Uneven groups that pay for themselves are likelier to be true than even ones that do not.
    if (largest[candidates.indexOf(broad)][b] > LOPSIDED && savingOf(broad, b) > broad.cost[b]) return broad;
    const among = (part: number): number[] =>
      [...candidates.keys()].filter(
        (i) => counts[i][b] <= Math.min(MOST_CHILDREN, part * count) && largest[i][b] <= LOPSIDED,
      );
    const fewest = among(MOST_LEFT_IF_LOPSIDED).sort((i, j) => counts[i][b] - counts[j][b]);
    return candidates[among(0.5)[0] ?? fewest[0]] ?? broad;
  });
  const labels = blockOf.map(
    (b, k) => chosen[b].groupOf[k] * candidates.length + candidates.indexOf(chosen[b]),
  );
  return {
    ...renumbered(labels),
    saving: Float64Array.from(chosen, savingOf),
    cost: Float64Array.from(chosen, ({ cost }, b) => cost[b]),
  };
}
