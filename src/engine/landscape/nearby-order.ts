import type { Network } from '../core/network.ts';

/** All nodes, in the order of a walk along each one's heavier links, so that those of a dense group come together. */
export function nearbyOrder({ nodeCount, offset, neighbour, linkAt, weight }: Network): Int32Array {
  const order = new Int32Array(nodeCount);
  const isSeen = new Uint8Array(nodeCount);
  const waiting = new Int32Array(nodeCount);
  let count = 0;
  const walk = (root: number): void => {
    isSeen[root] = 1;
    waiting[0] = root;
    for (let top = 1; top > 0; ) {
      const v = waiting[--top];
      order[count++] = v;
      let total = 0;
      for (let i = offset[v]; i < offset[v + 1]; i++) total += weight[linkAt[i]];
      const mean = total / (offset[v + 1] - offset[v]);
      for (let i = offset[v]; i < offset[v + 1]; i++) {
        if (weight[linkAt[i]] < mean || isSeen[neighbour[i]] === 1) continue;
        isSeen[neighbour[i]] = 1;
        waiting[top++] = neighbour[i];
      }
    }
  };
  for (let root = 0; root < nodeCount; root++) if (isSeen[root] === 0) walk(root);
  return order;
}
