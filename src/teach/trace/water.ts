import type { Network } from '../../engine/core/network.ts';
import { sum } from '../../engine/core/numbers.ts';
import { UnionFind } from '../../engine/core/union-find.ts';
import type { Descent } from '../../engine/hills/descent.ts';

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
export function traceWater(
  network: Network,
  heights: Float64Array,
  descent: Descent,
  across: (node: number) => number,
): Water {
  const { order, step, topOf } = descent;
  const sets = new UnionFind(network.nodeCount);
  const islands = new Map<number, number[]>();
  const highest = heights[order[0]];
  const frames: WaterFrame[] = [];
  let shown = { level: highest, topCount: 0, islands: 0 };
  let topCount = 0;
  const middle = (links: number[]): number =>
    sum(links.map((e) => across(network.source[e]) + across(network.target[e]))) / links.length;

  order.forEach((e, i) => {
    const [a, b] = [sets.find(network.source[e]), sets.find(network.target[e])];
    const touched = [...new Set([a, b])]
      .map((root) => islands.get(root))
      .filter((links) => links !== undefined);
    // The link is lower than all that are dry, so it goes at the foot of its island, or between two as their saddle.
    const [left, right = []] = (touched.length === 2 ? touched : [...touched, [e]]).sort(
      (p, q) => middle(p) - middle(q),
    );
    const row = touched.length === 2 ? [...left, e, ...right] : [...left, ...right];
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
  return { frames, profile: [...islands.values()].sort((p, q) => middle(p) - middle(q)).flat() };
}
