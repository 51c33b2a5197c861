import type { Correlations } from '../engine/merge/index.ts';
import { groupAt } from '../engine/merge/index.ts';
import { type Layer, moduleRef } from './layer.ts';
import type { ModuleRef } from './messages.ts';
import { bySize, mainOf, namesake } from './module-summary.ts';

export interface Tuning {
  /** Pairs of unmerged modules, in equal bins from -1 to 1. */
  histogram: number[];
  /** The number of modules at each hundredth from -1 to 1. */
  counts: number[];
}

export interface MergeStep {
  pair: [ModuleRef, ModuleRef];
  correlation: number;
}

export interface HeatMap {
  modules: ModuleRef[];
  /** Row by row. */
  correlations: number[];
  of: number;
}

const HEAT_MAP_SIZE = 24;

export function tuningOf({ histogram, forest }: Correlations): Tuning {
  return {
    histogram: Array.from(histogram),
    counts: Array.from({ length: 201 }, (_, i) => groupAt(forest, (i - 100) / 100).groupCount),
  };
}

/** The module on screen that an unmerged one has gone into. */
function shownAs({ level, hierarchy, summary }: Layer, k: number): number {
  return level === 0 ? hierarchy.merge.groupOf[k] : mainOf(summary, hierarchy.unmerged.summary.centre[k]);
}

/** An unmerged module under its own name and colour, with the key of the module that it is shown in. */
function unmergedRef(layer: Layer, k: number): ModuleRef {
  const { summary, keys, colours } = layer.hierarchy.unmerged;
  const shown = moduleRef(layer, shownAs(layer, k));
  const leads = layer.level === 0 && shown.key === keys[k];
  return leads
    ? shown
    : {
        key: shown.key,
        name: layer.dataset.names[namesake(summary, k, layer.hierarchy.recipe.refine)],
        colour: colours[k],
      };
}

/** The joins just below the threshold, and the last ones made above it. */
export function mergeSteps(layer: Layer, { forest }: Correlations): { next: MergeStep[]; last: MergeStep[] } {
  const made = forest.moduleCount - layer.hierarchy.merge.groupCount;
  const steps = (from: number, to: number, ref: (k: number) => ModuleRef): MergeStep[] =>
    Array.from(forest.correlation.subarray(from, to), (correlation, i) => ({
      pair: [ref(forest.a[from + i]), ref(forest.b[from + i])],
      correlation,
    }));
  const own = (k: number): ModuleRef => unmergedRef(layer, k);
  const group = (k: number): ModuleRef => moduleRef(layer, shownAs(layer, k));
  return {
    next: steps(made, made + 8, layer.level === 0 ? group : own),
    last: steps(Math.max(0, made - 3), made, own).reverse(),
  };
}

export function pairsIn(layer: Layer, correlations: Correlations, low: number, high: number): MergeStep[] {
  return correlations
    .pairsIn(low, high, 30)
    .map(([a, b, correlation]) => ({ pair: [unmergedRef(layer, a), unmergedRef(layer, b)], correlation }));
}

/** The largest modules, in an order in which every threshold's groups lie side by side. */
export function heatMap(layer: Layer, correlations: Correlations): HeatMap {
  const { summary } = layer.hierarchy.unmerged;
  const chosen = bySize(summary).slice(0, HEAT_MAP_SIZE);
  const matrix = chosen.map((a) => chosen.map((b) => (a === b ? 1 : correlations.between(a, b))));
  const clusters = chosen.map((_, i) => [i]);
  while (clusters.length > 1) {
    let best = { i: 0, j: 1, r: -2 };
    for (let i = 0; i < clusters.length; i++) {
      for (let j = i + 1; j < clusters.length; j++) {
        const r = Math.max(...clusters[i].flatMap((a) => clusters[j].map((b) => matrix[a][b])));
        if (r > best.r) best = { i, j, r };
      }
    }
    clusters[best.i].push(...clusters.splice(best.j, 1)[0]);
  }
  const order = clusters[0] ?? [];
  return {
    modules: order.map((i) => unmergedRef(layer, chosen[i])),
    correlations: order.flatMap((a) => order.map((b) => matrix[a][b])),
    of: summary.count,
  };
}
