import type { Network } from '../core/network.ts';
import { largest } from '../core/numbers.ts';

/**
 * TotalHill as a symmetric positive definite system on nodes, whose unknowns are the height-weighted mean
 * shares of each node's links. It is stored scaled to a unit diagonal: (I − C)·x = b, shares = scale·x.
 */
export interface TotalSystem {
  size: number;
  /** Row v of C is `offset[v]` up to `offset[v + 1]`; entries right of the diagonal start at `upper[v]`. */
  offset: Int32Array;
  upper: Int32Array;
  neighbour: Int32Array;
  conductance: Float64Array;
  scale: Float64Array;
  /** The module whose top touches each node, or -1, and the node's entry in that module's b. */
  tiedTo: Int32Array;
  tie: Float64Array;
}

export function totalSystem(network: Network, heights: Float64Array, topOf: Int32Array): TotalSystem {
  const { nodeCount: size, linkAt } = network;
  // Conductances go with the square of the heights, so these are first brought near 1.
  const unit = largest(heights);
  const total = new Float64Array(size);
  for (let v = 0; v < size; v++) {
    for (let at = network.offset[v]; at < network.offset[v + 1]; at++) total[v] += heights[linkAt[at]] / unit;
  }
  const offset = new Int32Array(size + 1);
  const upper = new Int32Array(size);
  const neighbour = new Int32Array(linkAt.length);
  const conductance = new Float64Array(linkAt.length);
  const scale = new Float64Array(size);
  const tiedTo = new Int32Array(size).fill(-1);
  const tie = new Float64Array(size);
  for (let v = 0, to = 0; v < size; v++) {
    // The row is divided by the node's total for now, which keeps tiny heights from underflowing.
    let diagonal = 0;
    upper[v] = to;
    for (let at = network.offset[v]; at < network.offset[v + 1]; at++) {
      const u = network.neighbour[at];
      const height = heights[linkAt[at]] / unit;
      if (!(height > 0)) continue;
      if (topOf[linkAt[at]] >= 0) {
        tiedTo[v] = topOf[linkAt[at]];
        tie[v] += height;
      } else {
        neighbour[to] = u;
        conductance[to] = height * (total[u] / (total[u] + total[v]));
        diagonal += conductance[to++];
        if (u < v) upper[v] = to;
      }
    }
    offset[v + 1] = to;
    if (total[v] > 0) scale[v] = 1 / (Math.sqrt(diagonal + tie[v]) * Math.sqrt(total[v]));
  }
  for (let v = 0; v < size; v++) {
    const factor = total[v] * scale[v];
    tie[v] *= factor;
    for (let at = offset[v]; at < offset[v + 1]; at++) conductance[at] *= factor * scale[neighbour[at]];
  }
  return { size, offset, upper, neighbour, conductance, scale, tiedTo, tie };
}
