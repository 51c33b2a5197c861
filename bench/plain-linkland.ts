// LinkLand as one would first write it with speed in mind: typed arrays, one thread, every zone grown in full.
import type { Network } from '../src/engine/core/network.ts';
import { equal } from '../src/engine/core/numbers.ts';

export function plainLinkLand(network: Network): Float64Array {
  const { nodeCount, linkCount, source, target, weight, offset, neighbour, linkAt } = network;
  const heights = new Float64Array(linkCount);
  const pull = new Float64Array(nodeCount);
  const isInside = new Uint8Array(nodeCount);
  const touched = new Int32Array(nodeCount);
  const joining = new Int32Array(nodeCount);
  for (let start = 0; start < linkCount; start++) {
    let touchedCount = 0;
    let size = 0;
    let insideWeight = 0;
    const join = (v: number): void => {
      if (pull[v] === 0) touched[touchedCount++] = v;
      isInside[v] = 1;
      size++;
      for (let i = offset[v]; i < offset[v + 1]; i++) {
        const u = neighbour[i];
        const w = weight[linkAt[i]];
        if (isInside[u]) {
          insideWeight += w;
          heights[linkAt[i]] += weight[start] * w;
        } else {
          if (pull[u] === 0) touched[touchedCount++] = u;
          pull[u] += w;
        }
      }
    };
    join(source[start]);
    join(target[start]);
    for (;;) {
      let best = 0;
      let joiningCount = 0;
      for (let i = 0; i < touchedCount; i++) {
        const v = touched[i];
        if (isInside[v] || pull[v] < best * 0.999) continue;
        if (equal(pull[v], best)) joining[joiningCount++] = v;
        else if (pull[v] > best) {
          best = pull[v];
          joining[0] = v;
          joiningCount = 1;
        }
      }
      const density = insideWeight / size;
      if (best < density && !equal(best, density)) break;
      for (let i = 0; i < joiningCount; i++) join(joining[i]);
    }
    for (let i = 0; i < touchedCount; i++) {
      pull[touched[i]] = 0;
      isInside[touched[i]] = 0;
    }
  }
  return heights;
}
