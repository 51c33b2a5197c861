// The nested level rule: modules are grouped by the links between them. docs/hierarchy.md describes it.
import type { Grouping, Nesting } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { largest, sum } from '../core/numbers.ts';
import type { SparseRows } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import { mainModules } from '../measures/members.ts';
import {
  FEW_CHILDREN,
  LEAST_DIVIDED,
  LEAST_SAVING,
  LOPSIDED,
  MOST_CHILDREN,
  MOST_LEFT,
  REAL_RATIO,
} from './constants.ts';
import { divide, type LinkedModules, largestParts, linkedGroups } from './divide.ts';
import { renumbered } from './louvain.ts';
import { insideGroups, moduleNetwork, sumByGroup, weightedDegrees } from './module-network.ts';
import { parentShares } from './parent-shares.ts';

interface Tier extends Grouping {
  weak: boolean;
}

/** How many nodes have each module as their main one. */
export function moduleSizes(strengths: SparseRows, main: Int32Array = mainModules(strengths)): Float64Array {
  return sumByGroup(new Float64Array(main.length).fill(1), main, strengths.columnCount);
}

/** The network of the nodes' main modules. */
export function* linkModules(network: Network, strengths: SparseRows): Task<LinkedModules> {
  const main = mainModules(strengths);
  const { source, target, weight } = network;
  let [links, total] = [0, 0];
  for (let e = 0; e < weight.length; e++) {
    if (main[source[e]] === main[target[e]]) continue;
    links++;
    total += weight[e];
  }
  return {
    network: yield* moduleNetwork(network, main, strengths.columnCount),
    volume: sumByGroup(weightedDegrees(network), main, strengths.columnCount),
    size: moduleSizes(strengths, main),
    unit: total / Math.max(1, links),
  };
}

function* contract({ network, volume, size, unit }: LinkedModules, groups: Grouping): Task<LinkedModules> {
  const { groupOf, groupCount } = groups;
  return {
    network: yield* moduleNetwork(network, groupOf, groupCount),
    volume: sumByGroup(volume, groupOf, groupCount),
    size: sumByGroup(size, groupOf, groupCount),
    unit,
  };
}

/** Products of weights must not overflow, whatever their scale. */
function scaled({ network, volume, size, unit }: LinkedModules): LinkedModules {
  const scale = largest(network.weight);
  const shrink = (value: number): number => value / scale;
  return {
    network: { ...network, weight: network.weight.map(shrink) },
    volume: volume.map(shrink),
    size,
    unit: unit / scale,
  };
}

function isReal(saving: number, cost: number): boolean {
  return cost > 0 && saving > Math.max(REAL_RATIO * cost, cost + LEAST_SAVING);
}

function oneBlock(count: number): Grouping {
  return { groupCount: 1, groupOf: new Int32Array(count) };
}

/** A level between the modules and `above`, if that is real or the parents are too large to take in. */
function* tierBelow(modules: LinkedModules, above: Tier): Task<Tier | null> {
  const network = yield* insideGroups(modules.network, above.groupOf);
  const degree = weightedDegrees(network);
  const children = sumByGroup(degree.map(Math.sign), above.groupOf, above.groupCount);
  // The size of the parent that a module can expect to have.
  const isCrowded = sum(children.map((count) => count * count)) > MOST_CHILDREN * sum(children);
  if (network.linkCount === 0 || (above.weak && !isCrowded)) return null;
  const { saving, cost, ...groups } = yield* divide({ ...modules, network }, above);
  const inReal = sum(children.filter((_, b) => isReal(saving[b], cost[b])));
  const weak = above.weak || inReal < LEAST_DIVIDED * sum(children);
  if (weak && !isCrowded) return null;
  // Once the level is real, blocks whose groups merely pay for themselves divide too, which keeps it even.
  const divides = (b: number): boolean => (weak ? children[b] > FEW_CHILDREN : saving[b] > cost[b]);
  const tier = renumbered(above.groupOf.map((b, k) => (divides(b) ? groups.groupOf[k] : -1 - b)));
  const [left, parents] = [tier, above].map((one) => sum(linkedGroups(degree, above, one)));
  return left <= MOST_LEFT * sum(children) && parents <= MOST_LEFT * left ? { ...tier, weak } : null;
}

/** The best grouping of the modules and any that lie below it, finest first. At level 0 there is no level below. */
function* tiersOver(modules: LinkedModules, belowIsWeak: boolean | undefined): Task<Tier[]> {
  const { network } = modules;
  if (network.linkCount === 0) return [];
  const all = oneBlock(network.nodeCount);
  const { saving, cost, ...groups } = yield* within(divide(modules, all), 0, 0.6);
  const degree = weightedDegrees(network);
  const linked = sum(degree.map(Math.sign));
  // Groups of arbitrary groups are arbitrary too.
  const weak = belowIsWeak === true || !isReal(saving[0], cost[0]);
  const isLopsided = largestParts(modules.size, all, groups)[0] > LOPSIDED;
  const isWanted = belowIsWeak === undefined || linked > MOST_CHILDREN || !(weak || isLopsided);
  if (!isWanted || groups.groupCount === 1 || groups.groupCount === network.nodeCount) return [];
  const tiers = [{ ...groups, weak }];
  for (;;) {
    const below = yield* within(tierBelow(modules, tiers[0]), 0.6, 1);
    if (!below) return tiers;
    tiers.unshift(below);
  }
}

/** Nests modules in ever fewer parents. Separate components never share one, and no level is a single module. */
export function* nest(given: LinkedModules): Task<Nesting> {
  const nesting: Nesting = { parents: [], shares: [], weak: [] };
  let modules = scaled(given);
  for (let left = 1; ; left *= 0.1) {
    const tiers = yield* within(tiersOver(modules, nesting.weak.at(-1)), 1 - left, 1 - 0.1 * left);
    if (tiers.length === 0) return nesting;
    let childOf: Int32Array = Int32Array.from(modules.volume, (_, k) => k);
    for (const { groupOf, groupCount, weak } of tiers) {
      const parentOf = new Int32Array(modules.network.nodeCount);
      groupOf.forEach((parent, k) => {
        parentOf[childOf[k]] = parent;
      });
      const parents = { groupOf: parentOf, groupCount };
      nesting.parents.push(parentOf);
      nesting.shares.push(parentShares(modules, parents, weak));
      nesting.weak.push(weak);
      modules = yield* within(contract(modules, parents), 1 - 0.1 * left, 1 - 0.1 * left);
      childOf = groupOf;
    }
  }
}
