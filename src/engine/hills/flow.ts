import type { Network } from '../core/network.ts';
import { largest } from '../core/numbers.ts';
import type { Task } from '../core/task.ts';
import type { HillMethod, Norm } from '../recipe.ts';
import type { Descent } from './descent.ts';

/**
 * A hill method as plain coefficients, so that one piece of code can run all three.
 *
 * Each node keeps a few running sums of its links' share vectors. A link's shares are a mix of one such sum
 * at its two ends, and are then added to all the sums there. No pair of neighbouring links is ever walked.
 * Links go by their place i in the descent; their ends are 2i and 2i + 1.
 */
export interface Flow {
  nodeCount: number;
  moduleCount: number;
  /** The link at each place. */
  order: Int32Array;
  waveStart: Int32Array;
  /** The node at each end. */
  node: Int32Array;
  /** For each place, the module of its top, or -1. */
  top: Int32Array;
  /** For each end, how much of that node's sum goes into the link's shares. */
  take: Float64Array;
  /** For each sum and end, how much of the link's shares that node's sum gains. */
  gains: Float64Array[];
  /** Links before this place read sum 0. The others have height 0 and read sum 1, which is unweighted. */
  flatStart: number;
  /** The sum that ends as the strengths. */
  output: number;
  /** For each place, what turns shares into memberships. */
  amount: Float64Array;
}

function atBothEnds(perPlace: Float64Array): Float64Array {
  const perEnd = new Float64Array(2 * perPlace.length);
  for (let end = 0; end < perEnd.length; end++) perEnd[end] = perPlace[end >> 1];
  return perEnd;
}

function atPlaces(perLink: Float64Array, order: Int32Array): Float64Array {
  const perPlace = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) perPlace[i] = perLink[order[i]];
  return perPlace;
}

/** Makes the links at places `first` up to `last` take the mean of what their ends have gained before. */
function takeMeans(
  { nodeCount, waveStart, node, top, take }: Flow,
  gain: Float64Array,
  first: number,
  last: number,
): void {
  const gained = new Float64Array(nodeCount);
  for (let w = 0; waveStart[w] < last; w++) {
    const from = 2 * waveStart[w];
    const to = 2 * waveStart[w + 1];
    if (waveStart[w] >= first && top[waveStart[w]] < 0) {
      for (let end = from; end < to; end++) take[end] = 1 / (gained[node[end]] + gained[node[end ^ 1]]);
    }
    for (let end = from; end < to; end++) gained[node[end]] += gain[end];
  }
}

/** GradientHill: sum 0 holds only a node's highest links, and a link reads the end where those are higher. */
function takeHighest(
  { nodeCount, order, waveStart, node, take, flatStart }: Flow,
  step: Int32Array,
): Float64Array {
  const gain = new Float64Array(node.length);
  const highest = new Int32Array(nodeCount).fill(step.length);
  const count = new Int32Array(nodeCount);
  for (let w = 0; waveStart[w] < flatStart; w++) {
    const from = 2 * waveStart[w];
    const to = 2 * waveStart[w + 1];
    for (let end = from; end < to; end++) {
      const here = node[end];
      const there = node[end ^ 1];
      if (count[here] === 0 || highest[here] > highest[there]) continue;
      take[end] = 1 / (count[here] + (highest[here] === highest[there] ? count[there] : 0));
    }
    for (let end = from; end < to; end++) {
      if (step[order[end >> 1]] > highest[node[end]]) continue;
      highest[node[end]] = step[order[end >> 1]];
      count[node[end]]++;
      gain[end] = 1;
    }
  }
  return gain;
}

/** TotalHill: sum 0 gains nothing, as it starts out as the solved mean shares of each node's links. */
function takeSolved({ nodeCount, node, take, flatStart }: Flow, height: Float64Array): Float64Array {
  const total = new Float64Array(nodeCount);
  const unit = largest(height);
  for (let end = 0; end < 2 * flatStart; end++) total[node[end]] += height[end >> 1] / unit;
  for (let end = 0; end < 2 * flatStart; end++) {
    take[end] = total[node[end]] / (total[node[end]] + total[node[end ^ 1]]);
  }
  return new Float64Array(node.length);
}

export function* planFlow(
  network: Network,
  heights: Float64Array,
  descent: Descent,
  method: HillMethod,
  norm: Norm,
): Task<Flow> {
  let flatStart = descent.order.length;
  while (flatStart > 0 && heights[descent.order[flatStart - 1]] === 0) flatStart--;
  const order = norm === 'H' ? descent.order.subarray(0, flatStart) : descent.order;
  const node = new Int32Array(2 * order.length);
  const top = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    node[2 * i] = network.source[order[i]];
    node[2 * i + 1] = network.target[order[i]];
    top[i] = descent.topOf[order[i]];
  }
  yield 0.3;
  const height = atPlaces(heights, order);
  const flow: Flow = {
    nodeCount: network.nodeCount,
    moduleCount: descent.tops.length,
    order,
    waveStart: descent.waveStart.subarray(0, descent.waveStart.indexOf(order.length) + 1),
    node,
    top,
    take: new Float64Array(node.length),
    gains: [],
    flatStart,
    output: 0,
    amount: norm === 'H' ? height : norm === 'W' ? atPlaces(network.weight, order) : height.map(() => 1),
  };
  yield 0.6;
  const { gains } = flow;
  if (method === 'gradient') gains.push(takeHighest(flow, descent.step));
  else if (method === 'total') gains.push(takeSolved(flow, height));
  else {
    gains.push(atBothEnds(height));
    takeMeans(flow, gains[0], 0, flatStart);
  }
  if (flatStart < order.length) {
    gains.push(new Float64Array(node.length).fill(1));
    takeMeans(flow, gains[1], flatStart, order.length);
  }
  const isKept = norm === 'H' ? method === 'proportional' : norm === '1' && gains.length > 1;
  if (!isKept) gains.push(atBothEnds(flow.amount));
  flow.output = gains.length - 1;
  return flow;
}

/** What each node's strengths must add up to. */
export function nodeTotals({ nodeCount, node, amount }: Flow): Float64Array {
  const totals = new Float64Array(nodeCount);
  for (let end = 0; end < node.length; end++) totals[node[end]] += amount[end >> 1];
  return totals;
}
