import type { Modules } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { rowSums, type SparseRows } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import type { Recipe } from '../recipe.ts';
import { coarsen } from './coarsen.ts';
import { CORES, JOINS } from './constants.ts';
import { findCores } from './cores.ts';
import { countFactor } from './detail.ts';
import { gatherEvidence } from './evidence.ts';
import { type Graph, type ModuleGraph, renumbered, reordered } from './graph.ts';
import { findOverlap } from './overlap.ts';
import { settle } from './partition.ts';
import { cutHills, orderBySeed } from './seeds.ts';
import { findShares } from './shares.ts';
import { nodeSignatures } from './signatures.ts';
import { toStrengths } from './strengths.ts';

type Settings = Pick<Recipe, 'detail' | 'overlap' | 'cores'>;

interface Start {
  graph: Graph;
  /** For each node of the graph, its number in the network and its first module. */
  nodes: Int32Array;
  moduleOf: Int32Array;
  clustering: number;
}

/**
 * Cuts the hills into seeds, and numbers the nodes seed by seed. Going in that order keeps
 * neighbours close in memory and does not depend on the order of the file.
 */
function* start(network: Network, hills: SparseRows): Task<Start> {
  const { ofLink, bond, clustering } = yield* within(gatherEvidence(network), 0, 0.3);
  const signature = yield* within(nodeSignatures(network, bond), 0.3, 0.4);
  const seeds = yield* within(cutHills(network, hills, bond, signature), 0.4, 0.6);
  const { nodes, seedOf } = orderBySeed(network, seeds, signature);
  const graph = yield* within(renumbered(network, ofLink, nodes), 0.7, 1);
  return { graph, nodes, moduleOf: seedOf, clustering };
}

interface Settled extends Omit<Start, 'clustering'> {
  modules: ModuleGraph;
}

/** Gives each node one module, and numbers the nodes again, now module by module. */
function* partition(network: Network, hills: SparseRows, { detail, cores }: Settings): Task<Settled> {
  const { graph, nodes, moduleOf, clustering } = yield* within(start(network, hills), 0, 0.35);
  // Squared, as sparse networks break up at the first rise.
  const fineness = JOINS.finestResolution ** (Math.max(0, detail) ** 2);
  const grain = { fineness, resolution: fineness * (cores ? CORES.resolution : 1) };
  let modules = yield* within(settle(graph, moduleOf, clustering, grain), 0.35, 0.85);
  if (detail < 0) modules = yield* within(coarsen(graph, moduleOf, modules, countFactor(detail)), 0.85, 0.95);
  const order = modules.nodes;
  return {
    graph: yield* within(reordered(graph, order), 0.95, 1),
    nodes: order.map((v) => nodes[v]),
    moduleOf: order.map((v) => moduleOf[v]),
    modules: { ...modules, nodes: order.map((_, i) => i) },
  };
}

/** Row r of the shares is that of the network's node `nodes[r]`. */
function* share(
  { graph, nodes, moduleOf, modules }: Settled,
  { overlap, cores }: Settings,
): Task<{ shares: SparseRows; nodes: Int32Array }> {
  if (cores) return { shares: yield* findCores(graph, moduleOf, modules), nodes };
  const { memberships, homes } = yield* within(findOverlap(graph, moduleOf, modules), 0, 0.75);
  const shares = yield* within(findShares(graph, memberships, homes, overlap === 'broad'), 0.75, 1);
  return { shares, nodes: homes.nodes.map((v) => nodes[v]) };
}

/**
 * Refits the hills to the links, with a model in which a link either stays in a module of both its ends or falls
 * by chance. Each node in a module keeps its total strength. docs/auto.md describes the steps.
 */
export function* refine(network: Network, hills: Modules, settings: Settings): Task<Modules> {
  if (network.linkCount === 0) return { strengths: hills.strengths, notices: [] };
  const settled = yield* within(partition(network, hills.strengths, settings), 0, 0.6);
  const { shares, nodes } = yield* within(share(settled, settings), 0.6, 0.95);
  const strengths = yield* within(toStrengths(shares, nodes, rowSums(hills.strengths)), 0.95, 1);
  return { strengths, notices: [] };
}
