import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { CORES } from './constants.ts';
import type { Graph, ModuleGraph } from './graph.ts';

/** Each node's module, or -1 where it is only loosely tied to it. */
function withoutLoose(graph: Graph, moduleOf: Int32Array, usual: Float64Array): Int32Array {
  const { offset, neighbour, evidence } = graph;
  return moduleOf.map((m, v) => {
    let inside = 0;
    for (let i = offset[v]; i < offset[v + 1]; i++) if (moduleOf[neighbour[i]] === m) inside += evidence[i];
    return inside >= CORES.leastInside * usual[m] ? m : -1;
  });
}

/** For each node, its links into its own core and into any other that it is tied to almost as a member is. */
function* tiesToCores(graph: Graph, coreOf: Int32Array, usual: Float64Array): Task<SparseRows> {
  const { nodeCount, offset, neighbour, evidence } = graph;
  const into = new Float64Array(usual.length);
  const rows = new RowBuilder(usual.length, nodeCount);
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) {
      for (let i = offset[v]; i < offset[v + 1]; i++) {
        if (coreOf[neighbour[i]] >= 0) into[coreOf[neighbour[i]]] += evidence[i];
      }
      for (let i = offset[v]; i < offset[v + 1]; i++) {
        const m = coreOf[neighbour[i]];
        if (m < 0) continue;
        if (m === coreOf[v] || into[m] >= CORES.leastShared * usual[m]) rows.add(m, into[m]);
        into[m] = 0;
      }
      rows.endRow();
    }
  });
  return rows.build();
}

/** Keeps the dense core of each module. Nodes that are in none get an empty row. */
export function* findCores(graph: Graph, moduleOf: Int32Array, modules: ModuleGraph): Task<SparseRows> {
  const usual = modules.inside.map((inside, m) => (2 * inside) / modules.size[m]);
  const ties = yield* within(tiesToCores(graph, withoutLoose(graph, moduleOf, usual), usual), 0, 0.8);
  const { rowCount, columnCount, offset, column, value } = ties;
  // A tie much weaker than the node's strongest would not make it a member, and so must not count towards a size.
  const isFirm = new Uint8Array(value.length);
  const size = new Int32Array(columnCount);
  for (let v = 0; v < rowCount; v++) {
    let most = 0;
    for (let at = offset[v]; at < offset[v + 1]; at++) most = Math.max(most, value[at]);
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      isFirm[at] = value[at] >= CORES.leastTie * most ? 1 : 0;
      size[column[at]] += isFirm[at];
    }
  }
  const rows = new RowBuilder(columnCount, value.length);
  for (let v = 0; v < rowCount; v++) {
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      if (isFirm[at] && size[column[at]] >= CORES.leastSize) rows.add(column[at], value[at]);
    }
    rows.endRow();
  }
  return rows.build();
}
