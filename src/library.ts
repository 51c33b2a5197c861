// The pipeline as the library offers it: one call, and none of the stages' inner results.
import { setImmediate } from 'node:timers/promises';
import type { Level, Stage } from './engine/analysis.ts';
import type { Network } from './engine/core/network.ts';
import type { Recipe } from './engine/recipe.ts';
import { type AnyRecipe, parseRecipe } from './engine/recipe-check.ts';
import { Analyser } from './session/analyser.ts';
import { createNodePool } from './workers/node-pool.ts';

export interface AnalyseOptions {
  /** Threads for the landscape; chosen by the work and the memory unless given. The result does not depend on it. */
  workers?: number;
  /** An AbortSignal. Once it is aborted, the analysis rejects with `Cancelled`. */
  signal?: { readonly aborted: boolean };
  onProgress?(stage: Stage, fraction: number): void;
}

export interface Result {
  /** The recipe with every field filled in. */
  recipe: Recipe;
  /** The merge threshold that was applied; 1 when merging is off. */
  mergeThreshold: number;
  levels: Level[];
  /** Says what was approximated, if anything. */
  notices: string[];
}

/** Finds the modules at every level. Fields left out of the recipe are those of the Auto preset. */
export async function analyse(
  network: Network,
  settings: Partial<AnyRecipe> = {},
  { workers, signal, onProgress }: AnalyseOptions = {},
): Promise<Result> {
  const recipe = parseRecipe(settings);
  const pool = createNodePool(workers);
  const analyser = new Analyser(network, {
    runLandscape: pool.run,
    signal,
    pause: () => setImmediate(),
    onProgress: (activity, fraction) => activity !== 'stability' && onProgress?.(activity, fraction),
  });
  const { merge, levels, notices } = await analyser.analyse(recipe).finally(() => pool.close());
  return { recipe, mergeThreshold: merge.threshold, levels, notices };
}
