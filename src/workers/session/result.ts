import type { Level, Merge, Modules } from '../../engine/analysis.ts';
import { project } from '../../engine/levels.ts';
import { largest } from '../../engine/numbers.ts';
import type { Pipeline, StageControl } from '../../engine/pipeline.ts';
import type { Recipe } from '../../engine/recipe.ts';
import type { Task } from '../../engine/task.ts';
import type { Dataset } from '../../formats/dataset.ts';
import { digest } from './digest.ts';
import { type Identified, identify, identifyGroups, identifyUnmerged } from './identity.ts';
import { createLayer, type Layer } from './layer.ts';
import { lazy } from './lazy.ts';
import { type MapLinks, mapLinks } from './map-links.ts';
import type { OnProgress, Outcome } from './messages.ts';

/** What results need from their session. */
export interface Workshop {
  dataset: Dataset;
  /** Always the current one, so that a result stays usable after a cancel. */
  control(): StageControl;
  run<T>(task: Task<T>): Promise<T>;
}

/** The modules before merging, which every threshold shares. */
type Unmerged = Identified & { overlaps(): Promise<MapLinks> };

/** A recipe carried as far as merged modules. The levels above follow on demand. */
export interface Result {
  workshop: Workshop;
  pipeline: Pipeline;
  recipe: Recipe;
  heights: Float64Array;
  modules: Modules;
  unmerged: Unmerged;
  merge: Merge;
  outcome: Outcome;
  stability: Float64Array | null;
  levels(): Promise<Level[]>;
  /** The top level when there are not that many. */
  layer(level: number): Promise<Layer>;
}

const identities = new WeakMap<Modules, Unmerged>();

/** Made apart from any result, so that it keeps none alive. */
function overlapsOf(workshop: Workshop, { strengths }: Modules): () => Promise<MapLinks> {
  return lazy(() => workshop.run(mapLinks(strengths, 0)));
}

export async function computeResult(
  workshop: Workshop,
  pipeline: Pipeline,
  recipe: Recipe,
  before: Identified | null,
  onProgress: OnProgress,
): Promise<Result> {
  const outcome: Outcome = {};
  const control: StageControl = {
    ...workshop.control(),
    onProgress: (stage, at) => onProgress(stage, at, outcome),
  };
  const heights = await pipeline.heights(recipe, control);
  outcome.highest = largest(heights);
  const hills = await pipeline.hills(recipe, control);
  outcome.tops = hills.strengths.columnCount;
  const modules = await pipeline.modules(recipe, control);
  outcome.unmerged = modules.strengths.columnCount;
  const merge = await pipeline.merge(recipe, control);
  outcome.modules = merge.groupCount;
  outcome.threshold = merge.threshold;
  outcome.notices = [...new Set([...hills.notices, ...modules.notices])];

  const { network } = workshop.dataset;
  const unmerged = identities.get(modules) ?? {
    ...identifyUnmerged(network, modules.strengths, merge, before),
    overlaps: overlapsOf(workshop, modules),
  };
  identities.set(modules, unmerged);

  const makeLayer = async (level: number): Promise<Layer> => {
    if (level === 0) {
      const groups = identifyGroups(unmerged, merge, digest(modules.strengths, merge, recipe.cutoff));
      const merged = lazy(() => pipeline.merged(recipe, workshop.control()));
      return createLayer(result, 0, groups, merged);
    }
    const below = await result.layer(level - 1);
    const own = (await result.levels())[level].strengths;
    const strengths = await workshop.run(project([await below.strengths(), own]));
    const identified = identify(network, digest(strengths, null, recipe.cutoff), below);
    return createLayer(result, level, identified, async () => strengths);
  };
  const layers: (() => Promise<Layer>)[] = [];
  const result: Result = {
    workshop,
    pipeline,
    recipe,
    heights,
    modules,
    unmerged,
    merge,
    outcome,
    stability: null,
    levels: lazy(() => pipeline.levels(recipe, workshop.control())),
    async layer(wanted) {
      const level = wanted === 0 ? 0 : Math.min(wanted, (await result.levels()).length - 1);
      layers[level] ??= lazy(() => makeLayer(level));
      return layers[level]();
    },
  };
  return result;
}
