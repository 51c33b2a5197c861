import type { Network } from '../../engine/core/network.ts';
import { seededRandom, shuffle } from '../../engine/core/random.ts';
import { zoneFinder } from '../../engine/landscape/index.ts';
import { stopsUpTo } from './stops.ts';

export interface PileFrame {
  /** How many zones have been added, and the start and nodes of the last. */
  count: number;
  start: number;
  zone: number[];
  heights: Float64Array;
}

export function linksInside({ source, target }: Network, nodes: number[]): number[] {
  const inside = new Set(nodes);
  return [...source.keys()].filter((e) => inside.has(source[e]) && inside.has(target[e]));
}

/** LinkLand, zone by zone, beginning with the zone of `first`. */
export function tracePile(network: Network, first: number): PileFrame[] {
  const { linkCount, weight } = network;
  // In their own order the first links all share a node, and so mostly a zone.
  const others = [...weight.keys()].filter((e) => e !== first);
  shuffle(others, seededRandom(1));
  const stops = new Set(stopsUpTo(linkCount, 4, 8));
  const heights = new Float64Array(linkCount);
  const zoneOf = zoneFinder(network, 'linkland');
  const frames: PileFrame[] = [];
  for (const [i, start] of [first, ...others].entries()) {
    const zone = [...zoneOf(start)];
    for (const e of linksInside(network, zone)) heights[e] += weight[start] * weight[e];
    if (stops.has(i + 1)) frames.push({ count: i + 1, start, zone, heights: heights.slice() });
  }
  return frames;
}
