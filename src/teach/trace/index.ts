// The Classic recipe with every step kept, for showing. It suits small networks only.
import type { Level } from '../../engine/analysis.ts';
import type { Network } from '../../engine/core/network.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { finish } from '../../engine/core/task.ts';
import { type Descent, descend } from '../../engine/hills/descent.ts';
import { traceZone, type ZoneRound } from '../../engine/landscape/index.ts';
import { climb, project } from '../../engine/levels/index.ts';
import { type Merging, traceMerging } from './merging.ts';
import { type PileFrame, tracePile } from './pile.ts';
import { type Shares, traceShares } from './shares.ts';
import { traceWater, type Water } from './water.ts';

export interface TraceChoices {
  /** The link whose zone is grown round by round. */
  start: number;
  /** The merge threshold, or null for one that shows a merge. */
  threshold: number | null;
}

export interface Trace {
  start: number;
  zone: ZoneRound[];
  pile: PileFrame[];
  heights: Float64Array;
  descent: Descent;
  water: Water;
  shares: Shares;
  merging: Merging;
  levels: (Level & { projected: SparseRows })[];
}

/**
 * Each part starts from the last frame of the part before, so what is shown is what the result is made of.
 * `across` says how far right a node is drawn, for the side view to follow.
 */
export function traceMethod(
  network: Network,
  { start, threshold }: TraceChoices,
  across = (node: number): number => node,
): Trace {
  const zone = traceZone(network, 'linkland', start);
  const pile = tracePile(network, start);
  const { heights } = pile[pile.length - 1];
  const descent = finish(descend(network, heights));
  const water = traceWater(network, heights, descent, across);
  const shares = traceShares(network, heights, descent);
  const merging = traceMerging(shares.frames[shares.frames.length - 1].strengths.proportional, threshold);
  const { strengths } = merging.frames[merging.frames.length - 1];
  const climbed = finish(
    climb({ network, heights, strengths }, { method: 'proportional', norm: 'H', y: 0, limit: null }),
  );
  const levels = climbed.levels.map((level, i, all) => ({
    ...level,
    projected: finish(project(all.slice(0, i + 1).map((each) => each.strengths))),
  }));
  return { start, zone, pile, heights, descent, water, shares, merging, levels };
}
