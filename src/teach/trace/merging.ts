import type { Grouping } from '../../engine/analysis.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { finish } from '../../engine/core/task.ts';
import { correlate, groupAt, mergeStrengths } from '../../engine/merge/index.ts';

type Pair = [a: number, b: number, correlation: number];

interface MergeFrame extends Grouping {
  /** The pair that was joined last, or null before any is. */
  joined: Pair | null;
  strengths: SparseRows;
}

export interface Merging {
  threshold: number;
  /** All pairs of modules, by falling Spearman correlation. */
  pairs: Pair[];
  frames: MergeFrame[];
}

/** Thresholds that are chosen here are multiples of one over this. */
const GRID = 20;

/**
 * Joins the modules pair by pair down to the threshold. Without one it stops just under the highest
 * correlation, so that there is a merge to see, but not below 0.
 */
export function traceMerging(strengths: SparseRows, wanted: number | null): Merging {
  const { forest, pairsIn } = finish(correlate(strengths, 'spearman'));
  const { a, b, correlation } = forest;
  const threshold = wanted ?? Math.max(0, (Math.ceil((correlation[0] ?? 0) * GRID) - 1) / GRID);
  const joins = forest.moduleCount - groupAt(forest, threshold).groupCount;
  const frames = Array.from({ length: joins + 1 }, (_, count): MergeFrame => {
    const grouping = groupAt({ ...forest, correlation: correlation.subarray(0, count) }, threshold);
    const joined: Pair | null = count > 0 ? [a[count - 1], b[count - 1], correlation[count - 1]] : null;
    return { ...grouping, joined, strengths: mergeStrengths(strengths, grouping) };
  });
  return { threshold, pairs: pairsIn(-1, 1, Infinity).sort((p, q) => q[2] - p[2]), frames };
}
