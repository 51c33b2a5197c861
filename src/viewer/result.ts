// The modules that the page shows, at a saved level or at any threshold.
import type { Forest } from '../engine/analysis.ts';
import { rowSums, type SparseRows } from '../engine/core/sparse.ts';
import { members } from '../engine/measures/members.ts';
import { groupAt, mergeStrengths } from '../engine/merge/groups.ts';
import { type PageData, unpackShares } from '../formats/page-data.ts';
import { type Pies, SLICES } from '../graph/scene.ts';
import { type ModuleSummary, namesake, summariseModules } from '../session/module-summary.ts';

export interface Modules {
  names: string[];
  colours: string[];
  strengths: SparseRows;
  members: number[][];
  pies: Pies;
  overlapping: number;
}

export class Result {
  readonly data: PageData;
  private readonly forest: Forest;
  private readonly unmerged: SparseRows;

  constructor(data: PageData) {
    const { forest, unmerged, levels, totals } = data;
    this.data = data;
    this.unmerged = unpackShares(unmerged.shares ?? levels[0].shares, totals);
    this.forest = {
      moduleCount: this.unmerged.columnCount,
      a: Int32Array.from(forest.a),
      b: Int32Array.from(forest.b),
      correlation: Float64Array.from(forest.correlation),
    };
  }

  countAt(threshold: number): number {
    return groupAt(this.forest, threshold).groupCount;
  }

  /** The threshold for the next fewer (-1) or more (1) modules, which may be nearer than a step of the slider. */
  next(threshold: number, direction: 1 | -1): number | null {
    const { correlation } = this.forest;
    const count = this.countAt(threshold);
    // A threshold at a correlation leaves that merge undone.
    for (
      let i = this.forest.moduleCount - count - direction;
      i >= 0 && i <= correlation.length;
      i -= direction
    ) {
      const candidate = Math.max(-1, Math.min(1, correlation[i] ?? -1));
      if (this.countAt(candidate) !== count) return candidate;
    }
    return null;
  }

  /** Whether this threshold joins the same modules as the saved one, so that the saved levels hold. */
  isSaved(threshold: number): boolean {
    return this.countAt(threshold) === this.data.levels[0].names.length;
  }

  modules(level: number, threshold: number): Modules {
    const { levels, totals, cutoff, unmerged, names: nodeNames, refined } = this.data;
    if (this.isSaved(threshold)) {
      const { names, colours, shares } = levels[level];
      const strengths = unpackShares(shares, totals);
      return { names, colours, ...this.drawn(strengths, summariseModules(strengths, null, cutoff)) };
    }
    const grouping = groupAt(this.forest, threshold);
    const strengths = mergeStrengths(this.unmerged, grouping);
    const summary = summariseModules(strengths, null, cutoff);
    // As in the app, a group takes the colour of its largest module, and the user's name for that.
    const largest: number[] = [];
    grouping.groupOf.forEach((group, k) => {
      if (largest[group] === undefined || unmerged.sizes[k] > unmerged.sizes[largest[group]])
        largest[group] = k;
    });
    const own = (group: number): string =>
      summary.size[group] > 0 ? nodeNames[namesake(summary, group, refined)] : `module ${group}`;
    return {
      names: largest.map((k, group) => unmerged.names[k] ?? own(group)),
      colours: largest.map((k) => unmerged.colours[k]),
      ...this.drawn(strengths, summary),
    };
  }

  /** A node's modules, by falling share. */
  shares({ strengths: { offset, column, value } }: Modules, node: number): [module: number, share: number][] {
    const entries: [number, number][] = [];
    for (let at = offset[node]; at < offset[node + 1]; at++)
      entries.push([column[at], value[at] / this.data.totals[node]]);
    return entries.sort((a, b) => b[1] - a[1]);
  }

  private drawn(
    strengths: SparseRows,
    { pies, overlapping }: ModuleSummary,
  ): Omit<Modules, 'names' | 'colours'> {
    const kept = rowSums(strengths).map((sum, node) => Math.min(1, sum / this.data.totals[node]) || 0);
    // Shares that the page does not hold become the grey slice.
    const share = pies.share.map((part, i) => part * kept[Math.floor(i / SLICES)]);
    return {
      strengths,
      members: members(strengths, this.data.cutoff),
      pies: { ...pies, share },
      overlapping,
    };
  }
}
