export const LANDSCAPES = ['linkland', 'nodeland', 'perturland', 'edgeweight'] as const;
export const HILL_METHODS = ['proportional', 'gradient', 'total'] as const;
export const NORMS = ['H', 'W', '1'] as const;
export const CORRELATIONS = ['spearman', 'pearson'] as const;

export type LandscapeMethod = (typeof LANDSCAPES)[number];
export type HillMethod = (typeof HILL_METHODS)[number];
export type Norm = (typeof NORMS)[number];
export type CorrelationMethod = (typeof CORRELATIONS)[number];

/** Every setting of an analysis, in the order of the stages that use them. Names match the flags of `run`. */
export interface Recipe {
  version: 1;
  /** The power of link emphasis; 0 switches it off. */
  emphasis: number;
  landscape: LandscapeMethod;
  /** PerturLand's X, 0 to 1. */
  x: number;
  hills: HillMethod;
  norm: Norm;
  /** Whether the hills' memberships are refined before merging. */
  refine: boolean;
  /** From -1 (coarse) to 1 (fine). Steers refinement and the suggested merge threshold. */
  detail: number;
  correlation: CorrelationMethod;
  /** Modules that correlate above this are joined. "auto" takes the suggested threshold. */
  merge: number | 'auto' | 'off';
  /** Y: strengths under this percentage of a node's total do not count towards the next level. */
  threshold: number;
  /** The most levels to compute, or null for all. */
  levels: number | null;
  /** A node is a member where its strength is at least this fraction of its strongest. */
  cutoff: number;
}

const classic: Recipe = {
  version: 1,
  emphasis: 0,
  landscape: 'linkland',
  x: 0.05,
  hills: 'proportional',
  norm: 'H',
  refine: false,
  detail: 0,
  correlation: 'spearman',
  merge: 'off',
  threshold: 0,
  levels: null,
  cutoff: 0.3,
};

const auto: Recipe = {
  ...classic,
  emphasis: 2,
  landscape: 'nodeland',
  // Emphasised heights demote hubs, and modules are named after their strongest node.
  norm: 'W',
  refine: true,
  correlation: 'pearson',
  merge: 'auto',
};

export const PRESETS = { auto, classic } as const;
export type PresetName = keyof typeof PRESETS;
