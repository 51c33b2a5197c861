import type { Network } from '../core/network.ts';
import { equal } from '../core/numbers.ts';
import { risingOrder } from '../core/order.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';

/** The order in which links get their shares. It is the same for all hill methods. */
export interface Descent {
  /** Links by falling height, wave after wave. Links of height 0 that no module reaches are left out. */
  order: Int32Array;
  /** Wave w is `order[waveStart[w]]` up to `order[waveStart[w + 1]]`. A top is a wave of its own. */
  waveStart: Int32Array;
  /** For each link, the number of its height among the distinct heights; 0 is the highest. */
  step: Int32Array;
  /** For each link, the module whose top it is part of, or -1. */
  topOf: Int32Array;
  /** The smallest link of each top. */
  tops: Int32Array;
}

/** Heights that are equal within the tolerance share a step. Each step's links come in rising order. */
function* stepsOf(heights: Float64Array): Task<{ step: Int32Array; links: Int32Array; stepStart: number[] }> {
  const links = risingOrder(heights).reverse();
  yield 0.3;
  const step = new Int32Array(links.length);
  const stepStart: number[] = [];
  for (let i = 0; i < links.length; i++) {
    if (i === 0 || !equal(heights[links[i]], heights[links[i - 1]])) stepStart.push(i);
    step[links[i]] = stepStart.length - 1;
  }
  const next = Int32Array.from(stepStart);
  for (let e = 0; e < links.length; e++) links[next[step[e]]++] = e;
  stepStart.push(links.length);
  return { step, links, stepStart };
}

export function checkHeights(network: Network, heights: Float64Array): void {
  if (heights.length !== network.linkCount) {
    throw new RangeError(`There are ${heights.length} heights for ${network.linkCount} links.`);
  }
  for (let e = 0; e < heights.length; e++) {
    if (!(heights[e] >= 0 && heights[e] < Infinity)) {
      throw new RangeError(
        `Link ${e} has the height ${heights[e]}. Heights must be finite and not negative; scale very large weights down.`,
      );
    }
  }
}

export function* descend(network: Network, heights: Float64Array): Task<Descent> {
  checkHeights(network, heights);
  const { nodeCount, linkCount, source, target, offset, linkAt } = network;
  const { step, links, stepStart } = yield* stepsOf(heights);
  const order = new Int32Array(linkCount);
  const waveStart = new Int32Array(linkCount + 1);
  const topOf = new Int32Array(linkCount).fill(-1);
  const tops: number[] = [];
  const placed = new Uint8Array(linkCount);
  const reached = new Uint8Array(nodeCount);
  let size = 0;
  let waveCount = 0;

  function place(e: number): void {
    placed[e] = 1;
    order[size++] = e;
  }

  // A node's links are walked only when it is first reached, which keeps hubs linear.
  function reach(v: number, current: number): void {
    if (reached[v]) return;
    reached[v] = 1;
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      if (step[linkAt[at]] === current && !placed[linkAt[at]]) place(linkAt[at]);
    }
  }

  function descendStep(current: number): void {
    const end = stepStart[current + 1];
    let i = size;
    for (let at = stepStart[current]; at < end; at++) {
      if (reached[source[links[at]]] || reached[target[links[at]]]) place(links[at]);
    }
    while (i < size) {
      for (waveStart[++waveCount] = size; i < waveStart[waveCount]; i++) {
        reach(source[order[i]], current);
        reach(target[order[i]], current);
      }
    }
    // What no wave has reached has no higher neighbour.
    for (let at = stepStart[current]; at < end; at++) {
      if (placed[links[at]] || heights[links[at]] === 0) continue;
      for (place(links[at]); i < size; i++) {
        topOf[order[i]] = tops.length;
        reach(source[order[i]], current);
        reach(target[order[i]], current);
      }
      tops.push(links[at]);
      waveStart[++waveCount] = size;
    }
  }

  yield 0.5;
  const steps = inStretches(stepStart.length - 1, (first, end) => {
    for (let current = first; current < end; current++) descendStep(current);
  });
  yield* within(steps, 0.5, 1);
  return {
    order: order.subarray(0, size),
    waveStart: waveStart.subarray(0, waveCount + 1),
    step,
    topOf,
    tops: Int32Array.from(tops),
  };
}
