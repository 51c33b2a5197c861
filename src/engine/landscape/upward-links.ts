import { degree, type Network } from '../core/network.ts';
import type { Task } from '../core/task.ts';
import { eachStart } from './summation.ts';

/** Each link once, in the row of its end of lower degree. No row is then long, not even a hub's. */
export interface UpwardLinks {
  offset: Int32Array;
  upper: Int32Array;
  linkAt: Int32Array;
}

export function* upwardLinks(network: Network): Task<UpwardLinks> {
  const { nodeCount, linkCount, offset: row, neighbour, linkAt: linkOf } = network;
  const offset = new Int32Array(nodeCount + 1);
  // One spare entry, as each link is written before it is known to be kept.
  const upper = new Int32Array(linkCount + 1);
  const linkAt = new Int32Array(linkCount + 1);
  yield* eachStart(0, nodeCount, (u) => {
    const own = degree(network, u);
    let next = offset[u];
    for (let k = row[u], end = row[u + 1]; k < end; k++) {
      const v = neighbour[k];
      upper[next] = v;
      linkAt[next] = linkOf[k];
      next += +(row[v + 1] - row[v] + +(v > u) > own);
    }
    offset[u + 1] = next;
    return own;
  });
  return { offset, upper, linkAt };
}
