import { sum } from '../core/numbers.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { Chooser } from './chooser.ts';
import { MIXING, OVERLAP } from './constants.ts';
import { type Graph, type ModuleGraph, moduleGraph, spreadRow } from './graph.ts';
import { Memberships } from './memberships.ts';

/** The log-probability of each number of memberships. */
function sizePrior(counts: Float64Array): Float64Array {
  const smoothed = counts.map((count, size) =>
    size === 0 ? 0 : Math.max(0, count) + OVERLAP.priorNodes * OVERLAP.priorRatio ** size,
  );
  const total = sum(smoothed);
  return smoothed.map((count) => Math.log(count / total));
}

/**
 * Lets each node choose several modules, starting from its one in `moduleOf`, of which `start` is the graph.
 * Also returns the graph of the nodes' main modules, their homes.
 */
export function* findOverlap(
  graph: Graph,
  moduleOf: Int32Array,
  start: ModuleGraph,
): Task<{ memberships: Memberships; homes: ModuleGraph }> {
  const { offset, neighbour } = graph;
  const memberships = new Memberships(graph, moduleOf, start.nodeCount);
  const chooser = new Chooser(graph, memberships);
  const isDue = new Uint8Array(graph.nodeCount).fill(1);
  const explained = new Float64Array(graph.nodeCount);
  let homes = start;

  const visit = (home: number): void => {
    let isLoaded = false;
    for (let at = homes.start[home]; at < homes.start[home + 1]; at++) {
      const v = homes.nodes[at];
      if (isDue[v] === 0) continue;
      if (!isLoaded) spreadRow(homes, home, chooser.homeLinks, 1);
      isLoaded = true;
      chooser.homeVolume = homes.volume[home];
      const hasChanged = chooser.choose(v);
      explained[v] = chooser.explained;
      isDue[v] = chooser.isInDoubt ? 1 : 0;
      if (hasChanged) for (let i = offset[v], end = offset[v + 1]; i < end; i++) isDue[neighbour[i]] = 1;
    }
    if (isLoaded) spreadRow(homes, home, chooser.homeLinks, 0);
  };
  let homeOf = moduleOf;
  function* refresh(): Task<void> {
    const main = memberships.mainModules();
    if (main.some((module, v) => module !== homeOf[v]))
      homes = yield* moduleGraph(graph, main, homes.nodeCount, homes);
    homeOf = main;
  }
  const { sweeps } = OVERLAP;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const [from, to] = [sweep / sweeps, (sweep + 1) / sweeps];
    if (sweep > 0 && sweep % OVERLAP.refresh === 0) yield* within(refresh(), from, from);
    const inside = sweep === 0 ? 2 * sum(homes.inside) : sum(explained);
    chooser.mixing = Math.max(MIXING.least, Math.min(MIXING.mostInOverlap, 1 - inside / graph.totalVolume));
    const counts = memberships.sizeCounts();
    chooser.sizePrior.set(sizePrior(sweep === 0 ? counts.fill(0) : counts));
    const stretches = inStretches(homes.nodeCount, (first, end) => {
      for (let home = first; home < end; home++) visit(home);
    });
    yield* within(stretches, from, to);
  }
  memberships.dropUnlikely();
  yield* within(refresh(), 1, 1);
  return { memberships, homes };
}
