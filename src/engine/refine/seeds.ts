import { degree } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { risingOrder } from '../core/order.ts';
import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { UnionFind } from '../core/union-find.ts';
import type { Evidence } from './evidence.ts';

/** Keeps of each row its strongest entries, as ties must not go by number. */
function* strongestEntries(strengths: SparseRows): Task<SparseRows> {
  const { rowCount, columnCount, offset, column, value } = strengths;
  const rows = new RowBuilder(columnCount, rowCount);
  yield* inStretches(rowCount, (first, end) => {
    for (let v = first; v < end; v++) {
      let best = 0;
      for (let at = offset[v]; at < offset[v + 1]; at++) best = Math.max(best, value[at]);
      const least = best * (1 - TOLERANCE);
      for (let at = offset[v]; at < offset[v + 1]; at++)
        if (value[at] >= least) rows.add(column[at], value[at]);
      rows.endRow();
    }
  });
  return rows.build();
}

/** Ties each node to its best supported neighbour on the same hill. */
function* cutHills(evidence: Evidence, main: SparseRows, signature: Int32Array): Task<UnionFind> {
  const { network, worth, support } = evidence;
  const { nodeCount, offset, neighbour, linkAt } = network;
  const pieces = new UnionFind(nodeCount);
  const heldBy = new Int32Array(main.columnCount).fill(-1);
  const isOnHillOf = (node: number, other: number): boolean => {
    for (let at = main.offset[other]; at < main.offset[other + 1]; at++) {
      if (heldBy[main.column[at]] === node) return true;
    }
    return false;
  };
  const tie = (v: number): void => {
    for (let at = main.offset[v]; at < main.offset[v + 1]; at++) heldBy[main.column[at]] = v;
    let best = 0;
    let partners: number[] = [];
    for (let i = offset[v]; i < offset[v + 1]; i++) {
      const u = neighbour[i];
      const bond = worth[linkAt[i]] * support[linkAt[i]] ** 2;
      if (bond < best * (1 - TOLERANCE) || !isOnHillOf(v, u)) continue;
      if (bond > best * (1 + TOLERANCE) || signature[u] > signature[partners[0]]) partners = [u];
      else if (signature[u] === signature[partners[0]]) partners.push(u);
      best = Math.max(best, bond);
    }
    // A node torn between look-alikes may be all that joins two modules, so it waits to be chosen.
    if (partners.length > 1 && signature[partners[0]] !== signature[v]) return;
    for (const u of partners) pieces.join(v, u);
  };
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) tie(v);
  });
  return pieces;
}

/**
 * The modules that refinement starts from: the hills, cut into small pieces. Joining pieces is cheap and
 * safe, and a hill that covers several modules needs no other splitting. Numbered by their signatures.
 */
export function* findSeeds(evidence: Evidence, hills: SparseRows, signature: Int32Array): Task<SparseRows> {
  const { network } = evidence;
  const main = yield* within(strongestEntries(hills), 0, 0.3);
  const pieces = yield* within(cutHills(evidence, main, signature), 0.3, 0.9);
  const code = new Uint32Array(network.nodeCount);
  const roots: number[] = [];
  for (let v = 0; v < network.nodeCount; v++) {
    code[pieces.find(v)] += signature[v];
    if (pieces.find(v) === v && degree(network, v) > 0) roots.push(v);
  }
  yield 0.95;
  const seedAt = new Int32Array(network.nodeCount);
  risingOrder(Float64Array.from(roots, (root) => code[root])).forEach((index, seed) => {
    seedAt[roots[index]] = seed;
  });
  const seeds = new RowBuilder(roots.length, network.nodeCount);
  for (let v = 0; v < network.nodeCount; v++) {
    if (degree(network, v) > 0) seeds.add(seedAt[pieces.find(v)], 1);
    seeds.endRow();
  }
  yield 1;
  return seeds.build();
}
