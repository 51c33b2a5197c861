// The baseline for LinkLand: typed arrays and a heap, but one thread, and every zone grown in full.
import type { Network } from '../src/engine/core/network.ts';
import { equal } from '../src/engine/core/numbers.ts';
import { NodeHeap } from '../src/engine/landscape/node-heap.ts';

export function plainLinkLand(network: Network): Float64Array {
  const { nodeCount, linkCount, source, target, weight, offset, neighbour, linkAt } = network;
  const weightAt = Float64Array.from(linkAt, (e) => weight[e]);
  const heights = new Float64Array(linkCount);
  const pull = new Float64Array(nodeCount);
  // Marks hold the number of the start, so that nothing needs clearing.
  const seenIn = new Int32Array(nodeCount).fill(-1);
  const insideIn = new Int32Array(nodeCount).fill(-1);
  const heap = new NodeHeap(nodeCount);
  for (let start = 0; start < linkCount; start++) {
    let size = 0;
    let density = 0;
    let insideWeight = 0;
    let joining = [source[start], target[start]];
    for (;;) {
      for (const v of joining) insideIn[v] = start;
      for (const v of joining) {
        size++;
        seenIn[v] = -2 - start;
        for (let i = offset[v]; i < offset[v + 1]; i++) {
          const u = neighbour[i];
          if (insideIn[u] !== start) {
            pull[u] = (seenIn[u] === start ? pull[u] : 0) + weightAt[i];
            seenIn[u] = start;
            // Density never falls, so a node far below it need not wait in the heap.
            if (pull[u] > 0.99 * density) heap.raise(u, pull[u]);
          } else if (seenIn[u] === -2 - start) {
            // Only the later end of a link counts it.
            insideWeight += weightAt[i];
            heights[linkAt[i]] += weight[start] * weightAt[i];
          }
        }
      }
      if (heap.size === 0) break;
      joining = [heap.pop()];
      const best = pull[joining[0]];
      density = insideWeight / size;
      if (best < density && !equal(best, density)) break;
      while (heap.size > 0) {
        const next = heap.pop();
        if (!equal(pull[next], best)) {
          heap.raise(next, pull[next]);
          break;
        }
        joining.push(next);
      }
    }
    while (heap.size > 0) heap.pop();
  }
  return heights;
}
