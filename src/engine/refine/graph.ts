import { degree, type Network } from '../core/network.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';

/** Links with their evidence, in compressed sparse rows. Its nodes are those of the network, or whole modules. */
export interface Graph {
  nodeCount: number;
  offset: Int32Array;
  neighbour: Int32Array;
  evidence: Float32Array;
  /** Per node, the evidence of all its links; for a module, that of all its nodes. */
  volume: Float64Array;
  totalVolume: number;
}

function countEvidence({ offset, linkAt }: Network, linkEvidence: Float32Array, node: number): number {
  let count = 0;
  for (let i = offset[node]; i < offset[node + 1]; i++) if (linkEvidence[linkAt[i]] !== 0) count++;
  return count;
}

/** The network with `nodes[i]` as node i, and without the links that are no evidence. */
export function* renumbered(network: Network, linkEvidence: Float32Array, nodes: Int32Array): Task<Graph> {
  const nodeCount = nodes.length;
  const numberOf = new Int32Array(network.nodeCount);
  for (let i = 0; i < nodeCount; i++) numberOf[nodes[i]] = i;
  const offset = new Int32Array(nodeCount + 1);
  const hasBackground = linkEvidence.includes(0);
  for (let v = 0; v < nodeCount; v++) {
    const links = hasBackground ? countEvidence(network, linkEvidence, nodes[v]) : degree(network, nodes[v]);
    offset[v + 1] = offset[v] + links;
  }
  const next = offset.slice();
  const neighbour = new Int32Array(offset[nodeCount]);
  const evidence = new Float32Array(offset[nodeCount]);
  const volume = new Float64Array(nodeCount);
  // Each node enters itself in its neighbours' rows, which leaves every row in the new order.
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) {
      let total = 0;
      for (let i = network.offset[nodes[v]], stop = network.offset[nodes[v] + 1]; i < stop; i++) {
        const value = linkEvidence[network.linkAt[i]];
        if (value === 0) continue;
        const at = next[numberOf[network.neighbour[i]]]++;
        neighbour[at] = v;
        evidence[at] = value;
        total += value;
      }
      volume[v] = Math.fround(total);
    }
  });
  let totalVolume = 0;
  for (let v = 0; v < nodeCount; v++) totalVolume += volume[v];
  return { nodeCount, offset, neighbour, evidence, volume, totalVolume };
}

/** Renumbers modules from 0 in the order of their first nodes, and returns how many there are. */
export function compact(moduleOf: Int32Array): number {
  const numberOf = new Int32Array(moduleOf.length).fill(-1);
  let count = 0;
  for (let v = 0; v < moduleOf.length; v++) {
    if (numberOf[moduleOf[v]] < 0) numberOf[moduleOf[v]] = count++;
    moduleOf[v] = numberOf[moduleOf[v]];
  }
  return count;
}

function nodesByModule(moduleOf: Int32Array, count: number): { start: Int32Array; nodes: Int32Array } {
  const start = new Int32Array(count + 1);
  for (let v = 0; v < moduleOf.length; v++) start[moduleOf[v] + 1]++;
  for (let m = 0; m < count; m++) start[m + 1] += start[m];
  const next = start.slice();
  const nodes = new Int32Array(moduleOf.length);
  for (let v = 0; v < moduleOf.length; v++) nodes[next[moduleOf[v]]++] = v;
  return { start, nodes };
}

/** A graph with a node for each module. */
export interface ModuleGraph extends Graph {
  /** Per module, its number of nodes and the evidence of the links among them. */
  size: Float64Array;
  inside: Float64Array;
  /** Module m's nodes are `nodes[start[m]]` up to `nodes[start[m + 1]]`. */
  start: Int32Array;
  nodes: Int32Array;
}

/** Takes over the arrays of the `last` such graph. */
export function* moduleGraph(
  graph: Graph,
  moduleOf: Int32Array,
  nodeCount: number,
  last?: Graph,
): Task<ModuleGraph> {
  const { start, nodes } = nodesByModule(moduleOf, nodeCount);
  const offset = new Int32Array(nodeCount + 1);
  const neighbour = last?.neighbour ?? new Int32Array(graph.neighbour.length);
  const evidence = last?.evidence ?? new Float32Array(graph.neighbour.length);
  const [volume, size, inside] = [0, 1, 2].map(() => new Float64Array(nodeCount));
  const placeOf = new Int32Array(nodeCount).fill(-1);
  const gather = (m: number): void => {
    const { offset: from, neighbour: to, evidence: value } = graph;
    const first = offset[m];
    let end = first;
    let within = 0;
    for (let at = start[m]; at < start[m + 1]; at++) {
      const v = nodes[at];
      volume[m] += graph.volume[v];
      for (let i = from[v], stop = from[v + 1]; i < stop; i++) {
        const other = moduleOf[to[i]];
        if (other === m) within += value[i];
        else if (placeOf[other] >= first) evidence[placeOf[other]] += value[i];
        else {
          placeOf[other] = end;
          neighbour[end] = other;
          evidence[end++] = value[i];
        }
      }
    }
    offset[m + 1] = end;
    size[m] = start[m + 1] - start[m];
    inside[m] = within / 2;
  };
  yield* inStretches(nodeCount, (first, end) => {
    for (let m = first; m < end; m++) gather(m);
  });
  return {
    nodeCount,
    offset,
    neighbour,
    evidence,
    volume,
    totalVolume: graph.totalVolume,
    size,
    inside,
    start,
    nodes,
  };
}

/** Writes a module's row to `links`, which has an entry per module, or with a factor of 0 clears it again. */
export function spreadRow(
  { offset, neighbour, evidence }: Graph,
  module: number,
  links: Float64Array,
  factor: number,
): void {
  for (let i = offset[module]; i < offset[module + 1]; i++) links[neighbour[i]] = factor * evidence[i];
}

/** The same graph with `nodes[i]` as node i. */
export function* reordered(graph: Graph, nodes: Int32Array): Task<Graph> {
  const { nodeCount, totalVolume } = graph;
  const numberOf = new Int32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) numberOf[nodes[v]] = v;
  const offset = new Int32Array(nodeCount + 1);
  const neighbour = new Int32Array(graph.neighbour.length);
  const evidence = new Float32Array(graph.neighbour.length);
  const volume = new Float64Array(nodeCount);
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) {
      let at = offset[v];
      for (let i = graph.offset[nodes[v]], stop = graph.offset[nodes[v] + 1]; i < stop; i++, at++) {
        neighbour[at] = numberOf[graph.neighbour[i]];
        evidence[at] = graph.evidence[i];
      }
      offset[v + 1] = at;
      volume[v] = graph.volume[nodes[v]];
    }
  });
  return { nodeCount, offset, neighbour, evidence, volume, totalVolume };
}
