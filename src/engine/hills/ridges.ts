import type { Hills } from '../analysis.ts';
import { buildNetwork, type Network } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { RowBuilder } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { checkHeights, type Descent, descend } from './descent.ts';
import { findHills, type HillOptions } from './index.ts';

/** Up to this many links, exact hills cost next to nothing. */
const EXACT_LINKS = 3000;

/** For each node, the height of its highest link, and what its links count in all. */
function atNodes(
  network: Network,
  heights: Float64Array,
  { norm }: HillOptions,
): Record<'peak' | 'totals', Float64Array> {
  const { nodeCount, linkCount, source, target } = network;
  const amounts = norm === 'H' ? heights : norm === 'W' ? network.weight : null;
  const peak = new Float64Array(nodeCount);
  const totals = new Float64Array(nodeCount);
  for (let e = 0; e < linkCount; e++) {
    const u = source[e];
    const v = target[e];
    if (heights[e] > peak[u]) peak[u] = heights[e];
    if (heights[e] > peak[v]) peak[v] = heights[e];
    totals[u] += amounts ? amounts[e] : 1;
    totals[v] += amounts ? amounts[e] : 1;
  }
  return { peak, totals };
}

/** The links that are the highest of one of their ends. */
function ridgeLinks(
  { linkCount, source, target }: Network,
  heights: Float64Array,
  peak: Float64Array,
): Int32Array {
  const links = new Int32Array(linkCount);
  let count = 0;
  for (let e = 0; e < linkCount; e++) {
    if (heights[e] >= Math.min(peak[source[e]], peak[target[e]]) * (1 - TOLERANCE)) links[count++] = e;
  }
  return links.slice(0, count);
}

/** Each node takes the hill of the wave that first reaches it. Where hills tie, it keeps the first and the last. */
function followRidges({ nodeCount, source, target }: Network, { order, waveStart, topOf }: Descent) {
  const least = new Int32Array(nodeCount).fill(2 ** 30);
  const greatest = new Int32Array(nodeCount).fill(-1);
  const reachedIn = new Int32Array(nodeCount).fill(2 ** 30);
  const pass = (from: number, to: number, top: number, wave: number): void => {
    if (reachedIn[to] < wave || (top < 0 && reachedIn[from] >= wave)) return;
    reachedIn[to] = wave;
    least[to] = Math.min(least[to], top >= 0 ? top : least[from]);
    greatest[to] = Math.max(greatest[to], top >= 0 ? top : greatest[from]);
  };
  for (let wave = 0; wave + 1 < waveStart.length; wave++) {
    for (let i = waveStart[wave]; i < waveStart[wave + 1]; i++) {
      const e = order[i];
      pass(source[e], target[e], topOf[e], wave);
      pass(target[e], source[e], topOf[e], wave);
    }
  }
  return { least, greatest };
}

/**
 * The hills for a caller that needs only each node's main one. In a large network, whatever the hill method, each
 * node just climbs the ridges: its own highest link, then that of the far end, and so on. The tops and the nodes' totals are those of the whole landscape.
 */
export function* findMainHills(network: Network, heights: Float64Array, options: HillOptions): Task<Hills> {
  if (network.linkCount <= EXACT_LINKS) return yield* findHills(network, heights, options);
  checkHeights(network, heights);
  const { peak, totals } = atNodes(network, heights, options);
  const links = ridgeLinks(network, heights, peak);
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
  const descent = yield* within(descend(ridges, ridgeHeights), 0.2, 0.7);
  const { least, greatest } = followRidges(ridges, descent);
  const rows = new RowBuilder(descent.tops.length, network.nodeCount);
  const addRows = inStretches(network.nodeCount, (first, end) => {
    for (let v = first; v < end; v++) {
      if (greatest[v] >= 0) rows.add(least[v], totals[v] / 2);
      if (greatest[v] >= 0) rows.add(greatest[v], totals[v] / 2);
      rows.endRow();
    }
  });
  yield* within(addRows, 0.8, 1);
  return { strengths: rows.build(), tops: descent.tops.map((link) => links[link]), notices: [] };
}
