import type { Forest, Nesting } from '../engine/analysis.ts';
import type { Correlations } from '../engine/merge/index.ts';
import type { Hierarchy } from './hierarchy.ts';
import { type Layer, moduleRef } from './layer.ts';
import { type Branches, branchesOf } from './merge-tree.ts';
import type { ModuleRef } from './messages.ts';
import { bySize, mainOf, namesake } from './module-summary.ts';
import { fitAxis, type ThresholdAxis, thresholdAt } from './threshold-axis.ts';

/** The pairs of unmerged modules that correlate above `low` and at most `high`. */
export interface Bin {
  low: number;
  high: number;
  pairs: number;
}

export interface Tuning {
  axis: ThresholdAxis;
  /** The correlations at which the tree of merges joins, falling. */
  joins: Float64Array;
  /** Of equal width on the axis. */
  bins: Bin[];
  /** The nested levels above the unmerged modules. */
  levels: { modules: number; weak: boolean }[];
}

export interface MergeTree extends Branches {
  modules: ModuleRef[];
  /** For each nested level, each unmerged module's ancestor there. Empty unless those are branches of the tree. */
  ancestors: Int32Array[];
}

export interface MergeStep {
  pair: [ModuleRef, ModuleRef];
  correlation: number;
}

export interface HeatMap {
  modules: ModuleRef[];
  /** Row by row. */
  correlations: number[];
  /** The group that the threshold puts each in. */
  groups: number[];
  of: number;
}

const HEAT_MAP_SIZE = 24;

const BARS = 50;

export async function tuningOf({ pipeline, recipe, context }: Hierarchy): Promise<Tuning> {
  const { correlation: joins } = await pipeline.tree(recipe, context.control());
  const { shares, weak } = await pipeline.nesting(recipe, context.control());
  const correlations = await pipeline.correlations(recipe, context.control());
  const axis = fitAxis(joins);
  const edges = Array.from({ length: BARS + 1 }, (_, bar) => thresholdAt(axis, bar / BARS));
  // Cousins may be more alike than the first siblings to join. The last bar takes them in.
  if (correlations.closest > axis.high) edges[BARS] = 1;
  const counts = await context.run(correlations.countPairs(edges));
  return {
    axis,
    joins,
    bins: counts.map((pairs, bar) => ({ low: edges[bar], high: edges[bar + 1], pairs })),
    levels: shares.map(({ columnCount }, tier) => ({ modules: columnCount, weak: weak[tier] })),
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
export function mergeSteps(layer: Layer, forest: Forest): { next: MergeStep[]; last: MergeStep[] } {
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

export function mergeTree(layer: Layer, forest: Forest, { parents }: Nesting): MergeTree {
  const { unmerged, recipe } = layer.hierarchy;
  const ancestors: Int32Array[] = [];
  for (const parentOf of recipe.linkage === 'average' ? parents : [])
    ancestors.push(ancestors.at(-1)?.map((child) => parentOf[child]) ?? parentOf);
  const modules = Array.from(unmerged.keys, (_, k) => unmergedRef(layer, k));
  return { ...branchesOf(forest, unmerged.summary.size), modules, ancestors };
}

/** The largest modules, in the order of the tree. */
export function heatMap(layer: Layer, correlations: Correlations, forest: Forest): HeatMap {
  const { unmerged, merge } = layer.hierarchy;
  const { first } = branchesOf(forest, unmerged.summary.size);
  const chosen = bySize(unmerged.summary)
    .slice(0, HEAT_MAP_SIZE)
    .sort((a, b) => first[a] - first[b]);
  return {
    modules: chosen.map((k) => unmergedRef(layer, k)),
    correlations: chosen.flatMap((a) => chosen.map((b) => (a === b ? 1 : correlations.between(a, b)))),
    groups: chosen.map((k) => merge.groupOf[k]),
    of: unmerged.summary.count,
  };
}
