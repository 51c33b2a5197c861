import type { Network } from '../core/network.ts';
import { NodeHeap } from './node-heap.ts';
import { sortByFallingValue } from './ranked-rows.ts';

/** Takes note that `times` perturbations reached a node with this size. */
export type Reach = (node: number, size: number, times: number) => void;

/** Dijkstra's search for the largest size at each node, down to `least`. The function returns its work. */
export function spreadBySize(
  { nodeCount, offset, neighbour }: Network,
  factors: Float64Array,
  least: number,
  reach: Reach,
): (start: number) => number {
  const other = neighbour.slice();
  const factor = factors.slice();
  const sorted = new Uint8Array(nodeCount);
  const size = new Float64Array(nodeCount);
  const reached = new Int32Array(nodeCount);
  const heap = new NodeHeap(nodeCount);
  return (start) => {
    let count = 0;
    let work = 0;
    size[start] = 1;
    heap.raise(start, 1);
    while (heap.size > 0) {
      const node = heap.pop();
      const own = size[node];
      const end = offset[node + 1];
      reached[count++] = node;
      reach(node, own, 1);
      if (!sorted[node]) {
        // With the strongest links first, the first that is too weak ends the row.
        sortByFallingValue(other, factor, offset[node], end);
        sorted[node] = 1;
        work += 50 * (end - offset[node]);
      }
      let k = offset[node];
      for (; k < end; k++) {
        const next = own * factor[k];
        if (next < least) break;
        if (next <= size[other[k]]) continue;
        size[other[k]] = next;
        heap.raise(other[k], next);
      }
      work += 20 + k - offset[node];
    }
    for (let i = 0; i < count; i++) size[reached[i]] = 0;
    return work;
  };
}
