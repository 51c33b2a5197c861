import { risingOrder } from '../core/order.ts';
import { type Task, within } from '../core/task.ts';
import { UnionFind } from '../core/union-find.ts';
import { JOINS } from './constants.ts';
import { compact, type Graph, type ModuleGraph, moduleGraph } from './graph.ts';
import type { Joins } from './joins.ts';
import { applyJoins } from './partition.ts';

/** How many joins it would take to leave one module in each component. */
function countSpare({ nodeCount, offset, neighbour }: Graph): number {
  const components = new UnionFind(nodeCount);
  let spare = 0;
  for (let a = 0; a < nodeCount; a++) {
    for (let i = offset[a]; i < offset[a + 1]; i++) if (components.join(a, neighbour[i])) spare++;
  }
  return spare;
}

/** Joins up to `most` of the pairs with the most links for their volumes. */
function joinClosest({ nodeCount, offset, neighbour, evidence, volume }: Graph, most: number): Joins {
  const partner = new Int32Array(nodeCount).fill(-1);
  const distance = new Float64Array(nodeCount).fill(Infinity);
  for (let a = 0; a < nodeCount; a++) {
    for (let i = offset[a]; i < offset[a + 1]; i++) {
      const own = (volume[a] * volume[neighbour[i]]) / evidence[i];
      if (own >= distance[a]) continue;
      distance[a] = own;
      partner[a] = neighbour[i];
    }
  }
  const into = new Int32Array(nodeCount).map((_, a) => a);
  const hasJoined = new Uint8Array(nodeCount);
  let count = 0;
  for (const a of risingOrder(distance).subarray(0, 2 * most)) {
    if (count === most || partner[a] < 0) break;
    if (hasJoined[a] || hasJoined[partner[a]]) continue;
    into[a] = partner[a];
    hasJoined[a] = hasJoined[partner[a]] = 1;
    count++;
  }
  return { into, count };
}

/**
 * Joins modules until `factor` times as many are left, beyond one for each component. Making joins cheaper instead
 * would soon run away to one module.
 */
export function* coarsen(
  graph: Graph,
  moduleOf: Int32Array,
  start: ModuleGraph,
  factor: number,
): Task<ModuleGraph> {
  let modules = start;
  let spare = countSpare(modules);
  const wanted = Math.ceil(factor * spare);
  for (let left = 1; spare > wanted; left *= 0.8) {
    const joins = joinClosest(modules, Math.min(spare - wanted, Math.ceil(JOINS.coarseStep * spare)));
    applyJoins(moduleOf, joins);
    spare -= joins.count;
    modules = yield* within(
      moduleGraph(graph, moduleOf, compact(moduleOf), modules),
      1 - left,
      1 - 0.8 * left,
    );
  }
  return modules;
}
