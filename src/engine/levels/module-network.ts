import { buildNetwork, type Network } from '../core/network.ts';
import { RowBuilder } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';

/** The items of each group, one group after another. Items of group -1 are left out. */
export function listByGroup(groupOf: Int32Array, count: number): { start: Int32Array; items: Int32Array } {
  const start = new Int32Array(count + 1);
  for (const group of groupOf) if (group >= 0) start[group + 1]++;
  for (let group = 0; group < count; group++) start[group + 1] += start[group];
  const next = start.slice();
  const items = new Int32Array(start[count]);
  for (let i = 0; i < groupOf.length; i++) if (groupOf[i] >= 0) items[next[groupOf[i]]++] = i;
  return { start, items };
}

export function sumByGroup(values: Float64Array, groupOf: Int32Array, count: number): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < values.length; i++) if (groupOf[i] >= 0) sums[groupOf[i]] += values[i];
  return sums;
}

/** The total weight of each node's links. */
export function weightedDegrees({ nodeCount, source, target, weight }: Network): Float64Array {
  const degrees = new Float64Array(nodeCount);
  for (let e = 0; e < weight.length; e++) {
    degrees[source[e]] += weight[e];
    degrees[target[e]] += weight[e];
  }
  return degrees;
}

/** The links between modules, listed under the lower one. Two walks along the links are quicker than one by module. */
function* linksByModule(
  { source, target, weight, linkCount }: Network,
  moduleOf: Int32Array,
  count: number,
): Task<{ start: Int32Array; partner: Int32Array; weights: Float64Array }> {
  const start = new Int32Array(count + 1);
  for (let e = 0; e < linkCount; e++) {
    const a = moduleOf[source[e]];
    const b = moduleOf[target[e]];
    if (a !== b && a >= 0 && b >= 0) start[Math.min(a, b) + 1]++;
  }
  for (let a = 0; a < count; a++) start[a + 1] += start[a];
  const next = start.slice();
  const partner = new Int32Array(start[count]);
  const weights = new Float64Array(start[count]);
  yield* inStretches(linkCount, (first, end) => {
    for (let e = first; e < end; e++) {
      const a = moduleOf[source[e]];
      const b = moduleOf[target[e]];
      if (a === b || a < 0 || b < 0) continue;
      const at = next[Math.min(a, b)]++;
      partner[at] = Math.max(a, b);
      weights[at] = weight[e];
    }
  });
  return { start, partner, weights };
}

/** A node for each module, linked by the total weight between their nodes. `moduleOf` is -1 for a node in none. */
export function* moduleNetwork(network: Network, moduleOf: Int32Array, count: number): Task<Network> {
  const { start, partner, weights } = yield* within(linksByModule(network, moduleOf, count), 0, 0.7);
  const builder = new RowBuilder(count, Math.min(partner.length, (count * (count - 1)) / 2));
  const rows = inStretches(count, (first, end) => {
    for (let a = first; a < end; a++) {
      for (let at = start[a]; at < start[a + 1]; at++) builder.add(partner[at], weights[at]);
      builder.endRow();
    }
  });
  yield* within(rows, 0.7, 0.9);
  const { offset: rowStart, column: target, value: weight } = builder.build();
  const source = new Int32Array(target.length);
  for (let a = 0; a < count; a++) source.fill(a, rowStart[a], rowStart[a + 1]);
  return yield* within(buildNetwork(count, { source, target, weight, arcs: null }), 0.9, 1);
}

/** The network without the links between groups. */
export function* insideGroups(network: Network, groupOf: Int32Array): Task<Network> {
  const { source, target, weight } = network;
  const kept: number[] = [];
  for (let e = 0; e < source.length; e++) if (groupOf[source[e]] === groupOf[target[e]]) kept.push(e);
  const links = {
    source: new Int32Array(kept.length),
    target: new Int32Array(kept.length),
    weight: new Float64Array(kept.length),
    arcs: null,
  };
  for (let i = 0; i < kept.length; i++) {
    links.source[i] = source[kept[i]];
    links.target[i] = target[kept[i]];
    links.weight[i] = weight[kept[i]];
  }
  return yield* buildNetwork(network.nodeCount, links);
}
