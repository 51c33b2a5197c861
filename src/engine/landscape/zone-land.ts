import type { Network } from '../network.ts';
import { TOLERANCE } from '../numbers.ts';
import type { ZoneMethod } from './spec.ts';
import { eachStart, type Summation } from './summation.ts';
import { createTally, digit, placesFor, roundTally } from './tally.ts';

function grower(network: Network, method: ZoneMethod): (start: number) => Int32Array {
  const { nodeCount, offset, neighbour, linkAt, weight } = network;
  const pull = new Float64Array(nodeCount);
  const state = new Uint8Array(nodeCount);
  const zone = new Int32Array(nodeCount);
  const listed = new Int32Array(nodeCount);
  const bar = method === 'linkland' ? 1 - TOLERANCE : 1 / (1 - TOLERANCE);
  return (start) => {
    let size = 0;
    let done = 0;
    let count = 0;
    let inside = 0;
    let least = 0;
    if (method === 'linkland') {
      zone[size++] = network.source[start];
      zone[size++] = network.target[start];
    } else zone[size++] = start;
    while (done < size) {
      for (; done < size; done++) {
        const node = zone[done];
        inside += pull[node];
        state[node] = 2;
        for (let k = offset[node]; k < offset[node + 1]; k++) {
          const other = neighbour[k];
          pull[other] += weight[linkAt[k]];
          if (pull[other] < least || state[other] !== 0) continue;
          state[other] = 1;
          listed[count++] = other;
        }
      }
      least = (inside / size) * bar;
      let best = 0;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const node = listed[i];
        if (state[node] === 2) continue;
        if (pull[node] < least * (1 - TOLERANCE)) state[node] = 0;
        else {
          listed[kept++] = node;
          best = Math.max(best, pull[node]);
        }
      }
      count = kept;
      if (best < least) break;
      for (let i = 0; i < count; i++) if (pull[listed[i]] >= best * (1 - TOLERANCE)) zone[size++] = listed[i];
    }
    for (let i = 0; i < size; i++) {
      state[zone[i]] = 0;
      for (let k = offset[zone[i]]; k < offset[zone[i] + 1]; k++)
        pull[neighbour[k]] = state[neighbour[k]] = 0;
    }
    return zone.subarray(0, size);
  };
}

/** A function from a start to the nodes of its final zone, rising. */
export function zoneFinder(network: Network, method: ZoneMethod): (start: number) => Int32Array {
  const grow = grower(network, method);
  return (start) => grow(start).slice().sort();
}

export function zoneLand(network: Network, method: ZoneMethod): Summation {
  const { offset, neighbour, linkAt, weight } = network;
  const grow = grower(network, method);
  const places = method === 'linkland' ? placesFor(weight) : [1];
  const tally = createTally(places.length, network.linkCount);
  const mark = new Int32Array(network.nodeCount).fill(-1);
  const visit = (start: number): number => {
    const zone = grow(start);
    for (const node of zone) mark[node] = start;
    let rest = method === 'linkland' ? weight[start] : 1;
    let work = 0;
    places.forEach((place, p) => {
      const gain = digit(rest, place);
      rest -= gain;
      for (const node of zone) {
        work += offset[node + 1] - offset[node];
        for (let k = offset[node + 1] - 1; k >= offset[node] && neighbour[k] > node; k--) {
          if (mark[neighbour[k]] === start) tally[p][linkAt[k]] += gain;
        }
      }
    });
    return work;
  };
  return {
    add: (first, end) => eachStart(first, end, visit),
    *collect() {
      yield 1;
      return tally;
    },
    heights: (total) => roundTally(total).map((credit, e) => credit * weight[e]),
  };
}
