// Blondel, Guillaume, Lambiotte and Lefebvre 2008, with the moves repeated on the way back down (Rotta and
// Noack 2011). It draws no random numbers.
import type { Grouping } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import type { Task } from '../core/task.ts';
import { moduleNetwork, sumByGroup } from './module-network.ts';

/** Visits to each node. Without structure, moves of ever less gain go on for long, and large networks stop sooner. */
const MOST_VISITS = 12;
const FEW_VISITS = 4;
const VERY_MANY_LINKS = 100_000;
const ENTRIES_A_YIELD = 200_000;

/** Numbers the groups in the order of their first item. */
export function renumbered(labels: Int32Array): Grouping {
  const numberOf = new Map<number, number>();
  const groupOf = labels.map((label) => numberOf.get(label) ?? numberOf.set(label, numberOf.size).size - 1);
  return { groupCount: numberOf.size, groupOf };
}

/** Moves each node to its best group, and looks again at the neighbours of those that moved. */
function* moveNodes(network: Network, mass: Float64Array, groupOf: Int32Array): Task<void> {
  const { nodeCount, offset, neighbour, linkAt, weight } = network;
  const weightAt = new Float64Array(linkAt.length);
  for (let at = 0; at < linkAt.length; at++) weightAt[at] = weight[linkAt[at]];
  const visits = nodeCount * (network.linkCount > VERY_MANY_LINKS ? FEW_VISITS : MOST_VISITS);
  const groupMass = sumByGroup(mass, groupOf, nodeCount);
  const pull = new Float64Array(nodeCount);
  const touched = new Int32Array(nodeCount);
  const queue = groupOf.map((_, v) => nodeCount - 1 - v);
  const isQueued = new Uint8Array(nodeCount).fill(1);
  let work = 0;
  for (let head = 0, tail = nodeCount; head < Math.min(tail, visits); head++) {
    const v = queue[head % nodeCount];
    const own = groupOf[v];
    isQueued[v] = 0;
    let count = 0;
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      const group = groupOf[neighbour[at]];
      if (pull[group] === 0) touched[count++] = group;
      pull[group] += weightAt[at];
    }
    groupMass[own] -= mass[v];
    let best = own;
    let toBeat = pull[own] * (1 + TOLERANCE) - mass[v] * groupMass[own];
    for (let i = 0; i < count; i++) {
      const group = touched[i];
      const gain = pull[group] - mass[v] * groupMass[group];
      if (gain - TOLERANCE * pull[group] > toBeat) {
        best = group;
        toBeat = gain;
      }
      pull[group] = 0;
    }
    groupMass[best] += mass[v];
    groupOf[v] = best;
    for (let at = offset[v]; best !== own && at < offset[v + 1]; at++) {
      const u = neighbour[at];
      if (isQueued[u] || groupOf[u] === best) continue;
      isQueued[u] = 1;
      queue[tail++ % nodeCount] = u;
    }
    work += offset[v + 1] - offset[v];
    if (work < ENTRIES_A_YIELD) continue;
    work = 0;
    yield 0;
  }
}

/** Groups with the most weight inside beyond that expected, which for two nodes is the product of their masses. */
export function* louvain(network: Network, mass: Float64Array): Task<Grouping> {
  const labels = Int32Array.from(mass, (_, v) => v);
  yield* moveNodes(network, mass, labels);
  const first = renumbered(labels);
  const { groupOf, groupCount } = first;
  if (groupCount === network.nodeCount) return first;
  const coarse = yield* moduleNetwork(network, groupOf, groupCount);
  const above = yield* louvain(coarse, sumByGroup(mass, groupOf, groupCount));
  const joined = groupOf.map((group) => above.groupOf[group]);
  if (above.groupCount < groupCount) yield* moveNodes(network, mass, joined);
  return renumbered(joined);
}
