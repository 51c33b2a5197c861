import type { Level, Merge, Modules } from '../engine/analysis.ts';
import { largest } from '../engine/core/numbers.ts';
import type { Task } from '../engine/core/task.ts';
import { project } from '../engine/levels/index.ts';
import type { Pipeline, StageControl } from '../engine/pipeline.ts';
import type { Recipe } from '../engine/recipe.ts';
import type { Dataset } from '../formats/dataset.ts';
import { type Identified, identify, identifyGroups, identifyUnmerged } from './identity.ts';
import { colourModules, createLayer, type Layer } from './layer.ts';
import { lazy } from './lazy.ts';
import { type MapLinks, mapLinks } from './map-links.ts';
import type { LevelInfo, OnProgress, Outcome } from './messages.ts';
import { summariseModules } from './module-summary.ts';

/** What results need from their session. */
export interface SessionContext {
  dataset: Dataset;
  /** Those that the user chose, under "level:key". */
  colours: Record<string, string>;
  /** Always the current one, so that a result stays usable after a cancel. */
  control(): StageControl;
  run<T>(task: Task<T>): Promise<T>;
}

/** The modules before merging, which every threshold shares. */
type Unmerged = Identified & { overlaps(): Promise<MapLinks> };

/** A recipe carried as far as merged modules. The levels above follow on demand. */
export interface Hierarchy {
  context: SessionContext;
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
function overlapsOf(context: SessionContext, { strengths }: Modules): () => Promise<MapLinks> {
  return lazy(() => context.run(mapLinks(strengths, 0)));
}

export async function computeHierarchy(
  context: SessionContext,
  pipeline: Pipeline,
  recipe: Recipe,
  before: Identified | null,
  onProgress?: OnProgress,
): Promise<Hierarchy> {
  const outcome: Outcome = {};
  const control: StageControl = {
    ...context.control(),
    onProgress: (stage, at) => onProgress?.(stage, at, outcome),
  };
  const heights = await pipeline.heights(recipe, control);
  outcome.highest = largest(heights);
  const hills = await pipeline.hills(recipe, control);
  outcome.tops = hills.tops.length;
  const modules = await pipeline.modules(recipe, control);
  outcome.unmerged = modules.strengths.columnCount;
  const merge = await pipeline.merge(recipe, control);
  outcome.modules = merge.groupCount;
  outcome.threshold = merge.threshold;
  outcome.notices = [...new Set([...hills.notices, ...modules.notices])];

  const { network } = context.dataset;
  const unmerged = identities.get(modules) ?? {
    ...identifyUnmerged(network, modules.strengths, merge, before),
    overlaps: overlapsOf(context, modules),
  };
  identities.set(modules, unmerged);

  const makeLayer = async (level: number): Promise<Layer> => {
    if (level === 0) {
      const groups = identifyGroups(
        unmerged,
        merge,
        summariseModules(modules.strengths, merge, recipe.cutoff),
      );
      const merged = lazy(() => pipeline.merged(recipe, context.control()));
      return createLayer(hierarchy, 0, groups, merged);
    }
    const below = await hierarchy.layer(level - 1);
    const own = (await hierarchy.levels())[level].strengths;
    const strengths = await context.run(project([await below.strengths(), own]));
    const identified = identify(network, summariseModules(strengths, null, recipe.cutoff), below.own);
    return createLayer(hierarchy, level, identified, async () => strengths);
  };
  const layers: (() => Promise<Layer>)[] = [];
  const hierarchy: Hierarchy = {
    context,
    pipeline,
    recipe,
    heights,
    modules,
    unmerged,
    merge,
    outcome,
    stability: null,
    levels: lazy(() => pipeline.levels(recipe, context.control())),
    async layer(wanted) {
      const level = wanted === 0 ? 0 : Math.min(wanted, (await hierarchy.levels()).length - 1);
      layers[level] ??= lazy(() => makeLayer(level));
      return colourModules(await layers[level](), context.colours);
    },
  };
  return hierarchy;
}

export function levelInfo({ network, strengths, weak = false }: Level): LevelInfo {
  return { nodes: network.nodeCount, links: network.linkCount, modules: strengths.columnCount, weak };
}
