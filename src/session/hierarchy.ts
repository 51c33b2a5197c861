import type { Grouping, Level, Merge, Modules, Nesting } from '../engine/analysis.ts';
import type { Network } from '../engine/core/network.ts';
import { largest } from '../engine/core/numbers.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import type { Task } from '../engine/core/task.ts';
import { project } from '../engine/levels/index.ts';
import { mainModules } from '../engine/measures/members.ts';
import type { Pipeline, StageControl } from '../engine/pipeline.ts';
import type { Recipe } from '../engine/recipe.ts';
import type { Dataset } from '../formats/dataset.ts';
import type { StoredIdentity } from '../formats/stored-work.ts';
import type { Pies } from '../graph/scene.ts';
import { type Identified, identify, identifyGroups, identifyParents, identifyUnmerged } from './identity.ts';
import { colourModules, createLayer, type Layer } from './layer.ts';
import { lazy } from './lazy.ts';
import { linksBetween, type MapLinks, mapLinks } from './map-links.ts';
import { termNames } from './meaning/terms.ts';
import type { LevelInfo, OnProgress, Outcome } from './messages.ts';
import { summariseModules } from './module-summary.ts';
import { asSaved, identityOf } from './saved/identity.ts';

/** What results need from their session. */
export interface SessionContext {
  dataset: Dataset;
  /** Those that the user chose, under "level:key". */
  colours: Record<string, string>;
  /** Always the current one, so that a result stays usable after a cancel. */
  control(): StageControl;
  run<T>(task: Task<T>): Promise<T>;
}

/**
 * The published rule often puts nearly all modules under one parent, and others at each threshold. More modules
 * than this would then be confetti, so they take their hues and regions from the nested rule.
 */
const MOST_WITHOUT_PARENTS = 100;

const NO_PIES: Pies = { module: new Int32Array(), share: new Float32Array() };

/** The modules before merging, which every threshold shares. */
type Unmerged = Identified & { overlaps(): Promise<MapLinks>; links(): Promise<Network> };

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
  /** What a project keeps of a level. Nested levels need no layer for it, whose pies are large. */
  identity(level: number): Promise<StoredIdentity>;
}

/** By the modules, and then by their nesting or, where there is none, by the modules again. */
const identities = new WeakMap<Modules, WeakMap<Nesting | Modules, Unmerged>>();

/** Made apart from any result, so that it keeps none alive. */
function withLinks(context: SessionContext, { strengths }: Modules, identified: Identified): Unmerged {
  return {
    ...identified,
    overlaps: lazy(() => context.run(mapLinks(strengths, 0))),
    links: lazy(() => context.run(linksBetween(context.dataset.network, identified.summary))),
  };
}

/** Where each unmerged module ends up, through merging and its main parent at each of these levels. */
function ancestorsAt(levels: Level[], merge: Grouping): Grouping {
  return levels.reduce(({ groupOf }, { strengths }) => {
    const parents = mainModules(strengths);
    return { groupCount: strengths.columnCount, groupOf: groupOf.map((child) => parents[child]) };
  }, merge);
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
  const nesting = await pipeline.nesting(
    outcome.unmerged > MOST_WITHOUT_PARENTS ? { ...recipe, hierarchy: 'nested' } : recipe,
    control,
  );
  const known = identities.get(modules) ?? new WeakMap<Nesting | Modules, Unmerged>();
  const id = nesting.parents.length > 0 ? nesting : modules;
  const unmerged =
    known.get(id) ??
    withLinks(
      context,
      modules,
      asSaved(
        modules.strengths,
        identifyUnmerged(network, modules.strengths, { grouping: merge, nesting }, before),
      ),
    );
  identities.set(modules, known.set(id, unmerged));

  // Straight from level 0, so that a high level of a huge network costs nothing of those below it.
  const projectionOf = (level: number): (() => Promise<SparseRows>) =>
    lazy(async () => {
      if (level === 0) return pipeline.merged(recipe, context.control());
      const levels = (await hierarchy.levels()).slice(0, level + 1);
      return context.run(project(levels.map(({ strengths }) => strengths)));
    });
  const inheritsColours = recipe.hierarchy === 'nested' && unmerged.lineage.length > 0;
  const identifyLevel = async (
    level: number,
    projection: () => Promise<SparseRows>,
    standIn?: Pies,
  ): Promise<Identified> => {
    if (level === 0) {
      const samePies = merge.groupCount === unmerged.summary.count ? unmerged.summary.pies : undefined;
      const summary = summariseModules(modules.strengths, merge, recipe.cutoff, samePies);
      return asSaved(merge.groupOf, identifyGroups(unmerged, merge, summary));
    }
    const levels = await hierarchy.levels();
    const summary = summariseModules(await projection(), null, recipe.cutoff, standIn);
    const identified = inheritsColours
      ? identifyParents(unmerged, ancestorsAt(levels.slice(1, level + 1), merge), summary, network.nodeCount)
      : identify(network, summary, (await hierarchy.layer(level - 1)).own);
    return asSaved(levels[level].strengths, identified);
  };
  const makeLayer = async (level: number): Promise<Layer> => {
    const projection = projectionOf(level);
    return createLayer(hierarchy, level, await identifyLevel(level, projection), projection);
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
      const layer = colourModules(await layers[level](), context.colours);
      layer.termNames = await termNames(layer);
      return layer;
    },
    identity: async (level) =>
      identityOf(
        layers[level] || !inheritsColours
          ? (await hierarchy.layer(level)).own
          : await identifyLevel(level, projectionOf(level), NO_PIES),
      ),
  };
  return hierarchy;
}

export function levelInfo({ network, strengths, weak = false }: Level): LevelInfo {
  return { nodes: network.nodeCount, links: network.linkCount, modules: strengths.columnCount, weak };
}
