import { sum } from '../core/numbers.ts';
import { type Task, within } from '../core/task.ts';
import { JOINS, MIXING } from './constants.ts';
import { compact, type Graph, type ModuleGraph, moduleGraph } from './graph.ts';
import { chooseJoins, type Joins } from './joins.ts';
import { Mover } from './moves.ts';

/** Both are 1 by default. The first makes nodes prefer small modules, and the second makes joins dearer. */
export interface Grain {
  fineness: number;
  resolution: number;
}

export function applyJoins(moduleOf: Int32Array, { into }: Joins): void {
  for (let v = 0; v < moduleOf.length; v++) moduleOf[v] = into[moduleOf[v]];
}

/**
 * Improves `moduleOf`, which gives each node one module: by turns, nodes move and modules join. Overlap from the
 * start would let a node sit in every piece of its module.
 */
export function* settle(
  graph: Graph,
  moduleOf: Int32Array,
  clustering: number,
  { fineness, resolution }: Grain,
): Task<ModuleGraph> {
  const link = graph.totalVolume / graph.neighbour.length;
  const mover = new Mover(graph, moduleOf, fineness);
  let modules: ModuleGraph | undefined;
  for (let round = 0, left = 1, isSettled = false; ; round++, left *= 0.7) {
    const at = (part: number): number => 1 - left + 0.3 * left * part;
    if (!isSettled) yield* within(mover.round(), at(0), at(0.5));
    modules = yield* within(moduleGraph(graph, moduleOf, compact(moduleOf), modules), at(0.5), at(0.75));
    if (isSettled || round === JOINS.mostRounds) return modules;
    const inside = (2 * sum(modules.inside)) / graph.totalVolume;
    const mixing = Math.max(MIXING.least, Math.min(MIXING.mostInJoins, 1 - inside));
    const label = JOINS.labelPrice * (2 * inside) ** 3 * (1 - clustering);
    const joins = yield* within(chooseJoins(modules, { mixing, label, resolution, link }), at(0.75), at(1));
    if (joins.count === 0) return modules;
    applyJoins(moduleOf, joins);
    isSettled = joins.count <= JOINS.settled * modules.nodeCount;
  }
}
