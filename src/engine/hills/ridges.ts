import type { Hills } from '../analysis.ts';
import { buildNetwork, type Network } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { rowSums } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import type { Trim } from '../core/trim.ts';
import { checkHeights } from './descent.ts';
import { findHills, type HillOptions } from './index.ts';

/** Up to this many links, exact hills cost next to nothing. */
const EXACT_LINKS = 3000;
/** Along ridges, a node has several hills only where its highest links tie. */
const TRIM: Trim = { cutoff: 0.01, limit: 4 };

/** The links that are the highest of one of their ends. */
function ridgeLinks({ nodeCount, linkCount, source, target }: Network, heights: Float64Array): Int32Array {
  const peak = new Float64Array(nodeCount);
  for (let e = 0; e < linkCount; e++) {
    if (heights[e] > peak[source[e]]) peak[source[e]] = heights[e];
    if (heights[e] > peak[target[e]]) peak[target[e]] = heights[e];
  }
  const links = new Int32Array(linkCount);
  let count = 0;
  for (let e = 0; e < linkCount; e++) {
    if (heights[e] >= Math.min(peak[source[e]], peak[target[e]]) * (1 - TOLERANCE)) links[count++] = e;
  }
  return links.slice(0, count);
}

function nodeTotals(network: Network, heights: Float64Array, { norm }: HillOptions): Float64Array {
  const { source, target, weight } = network;
  const totals = new Float64Array(network.nodeCount);
  for (let e = 0; e < network.linkCount; e++) {
    const amount = norm === 'H' ? heights[e] : norm === 'W' ? weight[e] : 1;
    totals[source[e]] += amount;
    totals[target[e]] += amount;
  }
  return totals;
}

/**
 * The hills for a caller that needs only each node's main one. In a large network, shares flow along the ridges
 * alone: each node's highest links. The tops and the nodes' totals are those of the whole landscape.
 */
export function* findMainHills(network: Network, heights: Float64Array, options: HillOptions): Task<Hills> {
  if (network.linkCount <= EXACT_LINKS) return yield* findHills(network, heights, options);
  checkHeights(network, heights);
  const links = ridgeLinks(network, heights);
  const ridgeHeights = new Float64Array(links.length);
  const weight = new Float64Array(links.length);
  for (let i = 0; i < links.length; i++) {
    ridgeHeights[i] = heights[links[i]];
    weight[i] = network.weight[links[i]];
  }
  const [source, target] = [network.source, network.target].map((ends) => links.map((e) => ends[e]));
  const ridges = yield* within(
    buildNetwork(network.nodeCount, { source, target, weight, arcs: null }),
    0.1,
    0.2,
  );
  // TotalHill's linear system would cost modules × nodes, to no purpose on what is nearly a forest.
  const method = options.method === 'total' ? 'proportional' : options.method;
  const search = findHills(ridges, ridgeHeights, {
    ...options,
    method,
    coarse: { above: TRIM.limit, trim: TRIM },
  });
  const { strengths, tops } = yield* within(search, 0.2, 1);
  const totals = nodeTotals(network, heights, options);
  const found = rowSums(strengths);
  const { offset, value } = strengths;
  for (let v = 0; v < totals.length; v++) {
    for (let at = offset[v]; at < offset[v + 1]; at++) value[at] = (value[at] / found[v]) * totals[v];
  }
  return { strengths, tops: tops.map((link) => links[link]), notices: [] };
}
