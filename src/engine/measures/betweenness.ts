// Brandes, J Math Sociol 25:163 (2001). Samples are weighed as in Geisberger, Sanders and Schultes, ALENEX 2008.
import type { Network } from '../core/network.ts';
import type { Task } from '../core/task.ts';

/** How many shortest paths between pairs of nodes pass through each. A path's length is its number of links. */
export interface Betweenness {
  nodes: Float64Array;
  /** At least 1, since a link is the shortest path between its own ends. */
  links: Float64Array;
}

/** In nodes and link ends visited. Up to the first, which takes about a second, every node starts a search. */
const EXACT_STEPS = 1e8;
const SAMPLED_STEPS = 5e7;
const FEWEST_STARTS = 64;

/** The nodes of each component, in the order of a breadth-first search. */
function componentsOf({ nodeCount, offset, neighbour }: Network): Int32Array[] {
  const order = new Int32Array(nodeCount);
  const seen = new Uint8Array(nodeCount);
  const components: Int32Array[] = [];
  for (let root = 0, end = 0; root < nodeCount; root++) {
    if (seen[root] || offset[root] === offset[root + 1]) continue;
    const first = end;
    order[end++] = root;
    seen[root] = 1;
    for (let i = first; i < end; i++) {
      for (let at = offset[order[i]]; at < offset[order[i] + 1]; at++) {
        if (!seen[neighbour[at]]) order[end++] = neighbour[at];
        seen[neighbour[at]] = 1;
      }
    }
    components.push(order.subarray(first, end));
  }
  return components;
}

/** Whether even the smallest sample worth taking needs more steps than a sample should. */
export function exceedsBudget({ nodeCount, linkCount }: Network): boolean {
  return FEWEST_STARTS * (nodeCount + 2 * linkCount) > SAMPLED_STEPS;
}

/** A quick look around the best-linked node, which settles most large networks without a pass over their links. */
function hasLargeComponent({ nodeCount, offset, neighbour }: Network, starts: number): boolean {
  let hub = 0;
  for (let v = 1; v < nodeCount; v++) if (offset[v + 1] - offset[v] > offset[hub + 1] - offset[hub]) hub = v;
  const reached = new Set([hub]);
  let steps = 0;
  for (const v of reached) {
    for (let at = offset[v]; at < offset[v + 1]; at++) reached.add(neighbour[at]);
    steps += 1 + offset[v + 1] - offset[v];
    if (reached.size > starts && reached.size * steps > EXACT_STEPS) return true;
  }
  return false;
}

/** How many nodes of a component start a search, or null when all do and the result is exact. */
export function betweennessSample(network: Network): number | null {
  const { nodeCount, linkCount, offset } = network;
  const starts = Math.max(FEWEST_STARTS, Math.floor(SAMPLED_STEPS / (nodeCount + 2 * linkCount)));
  if (starts >= nodeCount) return null;
  if (hasLargeComponent(network, starts)) return starts;
  const components = componentsOf(network);
  let steps = 0;
  for (const nodes of components)
    for (const v of nodes) steps += nodes.length * (1 + offset[v + 1] - offset[v]);
  return steps <= EXACT_STEPS || components.every(({ length }) => length <= starts) ? null : starts;
}

/** The shortest paths from one start at a time. */
class Paths {
  readonly network: Network;
  readonly order: Int32Array;
  readonly distance: Int32Array;
  /** The number of shortest paths to each node, or its logarithm where `inLogs`. */
  readonly count: Float64Array;
  /** The entries of `neighbour` that lead one step further from the start, and where each node's begin. */
  readonly onward: Int32Array;
  readonly firstOnward: Int32Array;
  reached = 0;
  inLogs = false;

  constructor(network: Network) {
    this.network = network;
    this.order = new Int32Array(network.nodeCount);
    this.distance = new Int32Array(network.nodeCount).fill(-1);
    this.count = new Float64Array(network.nodeCount);
    this.onward = new Int32Array(network.linkCount);
    this.firstOnward = new Int32Array(network.nodeCount + 1);
  }

  search(start: number): void {
    const { order, distance, count, onward, firstOnward } = this;
    const { offset, neighbour } = this.network;
    for (let i = 0; i < this.reached; i++) distance[order[i]] = -1;
    order[0] = start;
    distance[start] = 0;
    count[start] = 1;
    let [reached, steps, total] = [1, 0, 0];
    for (let i = 0; i < reached; i++) {
      const v = order[i];
      const next = distance[v] + 1;
      const paths = count[v];
      total += paths;
      for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
        const w = neighbour[at];
        if (distance[w] < 0) {
          distance[w] = next;
          count[w] = paths;
          order[reached++] = w;
          onward[steps++] = at;
        } else if (distance[w] === next) {
          count[w] += paths;
          onward[steps++] = at;
        }
      }
      firstOnward[i + 1] = steps;
    }
    this.reached = reached;
    this.inLogs = total === Infinity;
    if (this.inLogs) this.countInLogs();
  }

  /** A large grid has more shortest paths than a number can hold. */
  private countInLogs(): void {
    const { order, count, onward, firstOnward, reached } = this;
    for (let i = 0; i < reached; i++) count[order[i]] = i === 0 ? 0 : -Infinity;
    for (let i = 0; i < reached; i++) {
      for (let step = firstOnward[i]; step < firstOnward[i + 1]; step++) {
        const w = this.network.neighbour[onward[step]];
        const [a, b] = [count[order[i]], count[w]];
        count[w] = Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
      }
    }
  }
}

/**
 * Every path is met from both ends, which share it: equally when all nodes start, and in a sample by their distance,
 * so that the neighbours of a start do not stand out. `stands` is the number of nodes that this start stands for.
 */
function addPaths(paths: Paths, stands: number, beyond: Float64Array, { nodes, links }: Betweenness): void {
  const { order, distance, count, onward, firstOnward, inLogs } = paths;
  const { neighbour, linkAt } = paths.network;
  const sampled = stands > 1;
  for (let i = paths.reached - 1; i >= 0; i--) {
    const v = order[i];
    const ending = sampled ? 1 / (distance[v] + 1) : 1;
    const ofLink = sampled ? stands * (distance[v] + 0.5) : 0.5;
    let through = 0;
    for (let step = firstOnward[i], end = firstOnward[i + 1]; step < end; step++) {
      const w = neighbour[onward[step]];
      const part = inLogs ? Math.exp(count[v] - count[w]) : count[v] / count[w];
      // The path that is the link alone has been counted beforehand.
      const flow = part * (i > 0 ? ending + beyond[w] : beyond[w]);
      links[linkAt[onward[step]]] += ofLink * flow;
      through += flow;
    }
    beyond[v] = through;
    if (i > 0) nodes[v] += through * (sampled ? stands * distance[v] : 0.5);
  }
}

/** Weights play no part. Components larger than `sample` are estimated from that many evenly spread starts. */
export function* betweenness(network: Network, sample = betweennessSample(network)): Task<Betweenness> {
  const { nodeCount, linkCount } = network;
  const result = { nodes: new Float64Array(nodeCount), links: new Float64Array(linkCount).fill(1) };
  const paths = new Paths(network);
  const beyond = new Float64Array(nodeCount);
  const components = componentsOf(network);
  const startsIn = ({ length }: Int32Array): number => Math.min(length, sample ?? length);
  const work = components.reduce((total, nodes) => total + nodes.length * startsIn(nodes), 0);
  let [done, told] = [0, 0];
  for (const nodes of components) {
    const stands = nodes.length / startsIn(nodes);
    for (let i = 0; i < startsIn(nodes); i++) {
      paths.search(nodes[Math.floor((i + 0.5) * stands)]);
      addPaths(paths, stands, beyond, result);
      done += nodes.length;
      if (done - told < 20_000) continue;
      told = done;
      yield done / work;
    }
  }
  return result;
}
