import type { Descent } from '../hills/descent.ts';
import type { Network } from '../network.ts';
import { UnionFind } from '../union-find.ts';

export interface WaterFrame {
  /** The height of the lowest dry links. */
  level: number;
  /** The first this many links of the descent are above the water. */
  dry: number;
  /** The modules whose tops came up since the frame before, and how many are up in all. */
  emerged: number[];
  topCount: number;
  islands: number;
  /** Whether islands grew together since the frame before. */
  joined: boolean;
}

export interface Water {
  frames: WaterFrame[];
  /** The links from left to right in a side view that has one peak for each top. */
  profile: number[];
}

/** With nothing else to show, a frame comes when the water has fallen by this part of the greatest height. */
const STRIDE = 0.15;

/** Lowers the water through the descent. An island is a connected set of dry links. */
export function traceWater(network: Network, heights: Float64Array, descent: Descent): Water {
  const { order, step, topOf } = descent;
  const sets = new UnionFind(network.nodeCount);
  const islands = new Map<number, number[]>();
  const highest = heights[order[0]];
  const frames: WaterFrame[] = [];
  let shown = { level: highest, topCount: 0, islands: 0 };
  let topCount = 0;

  order.forEach((e, i) => {
    const [a, b] = [sets.find(network.source[e]), sets.find(network.target[e])];
    const [left, right] = [islands.get(a), a === b ? undefined : islands.get(b)];
    const one = left ?? right ?? [];
    // A link between two islands is the saddle; otherwise the sides take turns, which makes a hill.
    const row = left && right ? [...left, e, ...right] : one.length % 2 ? [...one, e] : [e, ...one];
    islands.delete(a);
    islands.delete(b);
    sets.join(a, b);
    islands.set(sets.find(a), row);
    topCount = Math.max(topCount, topOf[e] + 1);

    const isLast = i === order.length - 1;
    if (!isLast && step[order[i + 1]] === step[e]) return;
    const emerged = Array.from({ length: topCount - shown.topCount }, (_, k) => shown.topCount + k);
    const joined = islands.size < shown.islands + emerged.length;
    if (!(isLast || joined || emerged.length > 0 || shown.level - heights[e] >= STRIDE * highest)) return;
    shown = { level: heights[e], topCount, islands: islands.size };
    frames.push({ ...shown, dry: i + 1, emerged, joined });
  });
  return { frames, profile: [...islands.values()].flat() };
}
