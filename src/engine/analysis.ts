import type { Network } from './core/network.ts';
import type { SparseRows } from './core/sparse.ts';
import type { Recipe } from './recipe.ts';

export type Stage = 'landscape' | 'hills' | 'refine' | 'merge' | 'levels';

/** Modules before merging. */
export interface Modules {
  /** A row per node, a column per module. */
  strengths: SparseRows;
  /** Says what was approximated, if anything. */
  notices: string[];
}

export interface Hills extends Modules {
  /** The smallest link of each module's top. */
  tops: Int32Array;
}

/** The tree of merges: each joins the groups of modules a and b, by falling correlation. It answers every threshold. */
export interface Forest {
  moduleCount: number;
  a: Int32Array;
  b: Int32Array;
  correlation: Float64Array;
}

/** Which modules one threshold joins. Groups are numbered in the order of their lowest module. */
export interface Grouping {
  groupCount: number;
  groupOf: Int32Array;
}

export interface Merge extends Grouping {
  /** The threshold that was applied; 1 when merging is off. */
  threshold: number;
}

export interface Level {
  /** The input at level 0; above it, a node for each module of the level below. */
  network: Network;
  heights: Float64Array;
  /** A row per node of this level, a column per module. At level 0 these are the merged modules. */
  strengths: SparseRows;
  /** Above level 0: whether this grouping of the modules below is no stronger than chance. */
  weak?: boolean;
}

/**
 * The nested levels of the modules before merging, which every threshold shares. `parents[0][k]` is the main
 * parent of module k, `parents[1][p]` that of parent p, and so on. Empty under the published level rule.
 */
export interface Nesting {
  parents: Int32Array[];
  /** The same with overlaps: a row of shares for each child. */
  shares: SparseRows[];
  weak: boolean[];
}

/** A result as plain data, from which a pipeline starts without computing it again. */
export interface StoredResult {
  recipe: Recipe;
  heights: Float64Array;
  tops: Int32Array;
  /** Before merging. */
  modules: Modules;
  merge: Merge;
  /** Null if they were not ready. */
  levels: Level[] | null;
  notices: string[];
  nesting?: Nesting;
  /** The tree of merges, if the result has needed it. */
  tree?: Forest;
}

export interface Analysis {
  recipe: Recipe;
  hills: Hills;
  /** What merging started from: the hills, refined if the recipe says so. */
  modules: Modules;
  merge: Merge;
  levels: Level[];
  /** Those of all stages. */
  notices: string[];
  seconds: Record<Stage, number>;
}
