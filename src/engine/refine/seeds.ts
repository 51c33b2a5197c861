import { degree, type Network } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { risingOrder } from '../core/order.ts';
import type { SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import { UnionFind } from '../core/union-find.ts';

/** A node that two hills share equally is on both, as ties must not go by number. */
const ON_SEVERAL = -1;

function mainHills({ rowCount, offset, column, value }: SparseRows): Int32Array {
  const hillOf = new Int32Array(rowCount).fill(ON_SEVERAL);
  for (let v = 0; v < rowCount; v++) {
    for (let at = offset[v], best = 0; at < offset[v + 1]; at++) {
      if (value[at] < best * (1 - TOLERANCE)) continue;
      hillOf[v] = value[at] > best * (1 + TOLERANCE) ? column[at] : ON_SEVERAL;
      best = Math.max(best, value[at]);
    }
  }
  return hillOf;
}

/** Ties each node to the neighbour on its hill with which it has the strongest bond. */
export function* cutHills(
  network: Network,
  hills: SparseRows,
  bond: Float32Array,
  signature: Int32Array,
): Task<UnionFind> {
  const { nodeCount, offset, neighbour, linkAt } = network;
  const hillOf = mainHills(hills);
  const seeds = new UnionFind(nodeCount);
  const isBeside = (v: number, u: number): boolean =>
    hillOf[u] === hillOf[v] || hillOf[u] === ON_SEVERAL || hillOf[v] === ON_SEVERAL;
  const tie = (v: number): void => {
    let best = 0;
    let partner = -1;
    let equals = 0;
    for (let i = offset[v]; i < offset[v + 1]; i++) {
      const u = neighbour[i];
      const own = bond[linkAt[i]];
      if (own === 0 || own < best || !isBeside(v, u)) continue;
      if (own > best || signature[u] > signature[partner]) {
        best = own;
        partner = u;
        equals = 1;
      } else if (signature[u] === signature[partner]) equals++;
    }
    if (equals === 1) seeds.join(v, partner);
    // A node torn between look-alikes may be all that joins two modules, so it waits to be chosen.
    if (equals < 2 || signature[partner] !== signature[v]) return;
    for (let i = offset[v]; i < offset[v + 1]; i++) {
      const u = neighbour[i];
      if (bond[linkAt[i]] === best && signature[u] === signature[v] && isBeside(v, u)) seeds.join(v, u);
    }
  };
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) tie(v);
  });
  return seeds;
}

/** The nodes that have links, seed by seed, in an order that depends only on their signatures; and each one's seed. */
export function orderBySeed(
  network: Network,
  seeds: UnionFind,
  signature: Int32Array,
): { nodes: Int32Array; seedOf: Int32Array } {
  const { nodeCount } = network;
  const code = new Uint32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) code[seeds.find(v)] += signature[v];
  const keys = new Float64Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) keys[v] = code[seeds.find(v)] * 2 ** 21 + (signature[v] >>> 11);
  const nodes = risingOrder(keys).filter((v) => degree(network, v) > 0);
  const numberOf = new Int32Array(nodeCount).fill(-1);
  const seedOf = new Int32Array(nodes.length);
  for (let i = 0, count = 0; i < nodes.length; i++) {
    const root = seeds.find(nodes[i]);
    if (numberOf[root] < 0) numberOf[root] = count++;
    seedOf[i] = numberOf[root];
  }
  return { nodes, seedOf };
}
