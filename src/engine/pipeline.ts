import type { Analysis, Forest, Level, Merge, Nesting, StoredResult } from './analysis.ts';
import { columnSums, type SparseRows } from './core/sparse.ts';
import type { StageControl } from './core/step-cache.ts';
import type { LinkedModules } from './levels/divide.ts';
import { climb } from './levels/index.ts';
import { linkModules, moduleSizes, nest } from './levels/nest.ts';
import { nestedLevels, projectionNotices } from './levels/nested-levels.ts';
import { averageLinkage } from './merge/average.ts';
import { type Correlations, comparePairs, groupAt, groupsFromLists, mergeStrengths } from './merge/index.ts';
import { justAbove, suggestThreshold } from './merge/suggest.ts';
import { ModulePipeline } from './pipeline-modules.ts';
import { atOnce, type Timed, timed } from './pipeline-timing.ts';
import type { Recipe } from './recipe.ts';
import { modulesKey, stepKey, treeKey } from './recipe-keys.ts';

export type { PipelineOptions } from './pipeline-modules.ts';
export type { StageControl };

interface Levels {
  levels: Level[];
  notices: string[];
}

/** Past either, the suggestion joins no refined modules: that would change little, and their tree takes time. */
const SMALL = { modules: 100, links: 20_000 };

const NO_NESTING: Nesting = { parents: [], shares: [], weak: [] };

/** TotalHill's modules all correlate, so their groups are found with ProportionalHill, which has the same tops. */
function forGrouping(recipe: Recipe): Recipe {
  return recipe.hills === 'total' && !recipe.refine ? { ...recipe, hills: 'proportional' } : recipe;
}

/** In one tree the number of groups settles the groups, so thresholds that join the same share a result. */
function mergedKey(recipe: Recipe, { groupCount, groupOf }: Merge): unknown {
  return groupCount < groupOf.length ? [treeKey(recipe), groupCount] : modulesKey(recipe);
}

/** Runs recipes on one network. Each step is cached by the settings it depends on, and runs those before it. */
export class Pipeline extends ModulePipeline {
  /** The parents of the modules before merging, which no threshold changes. */
  async nesting(recipe: Recipe, control: StageControl = {}): Promise<Nesting> {
    return (await this.timedNesting(recipe, control)).value;
  }

  async correlations(recipe: Recipe, control: StageControl = {}): Promise<Correlations> {
    return (await this.timedCorrelations(recipe, control)).value;
  }

  /** The tree of merges, which every threshold cuts. */
  async tree(recipe: Recipe, control: StageControl = {}): Promise<Forest> {
    return (await this.timedTree(recipe, control)).value;
  }

  async suggestion(recipe: Recipe, control: StageControl = {}): Promise<number> {
    return (await this.timedSuggestion(recipe, control)).value;
  }

  async merge(recipe: Recipe, control: StageControl = {}): Promise<Merge> {
    return (await this.timedMerge(recipe, control)).value;
  }

  async merged(recipe: Recipe, control: StageControl = {}): Promise<SparseRows> {
    return (await this.timedMerged(recipe, control)).value;
  }

  async levels(recipe: Recipe, control: StageControl = {}): Promise<Level[]> {
    return (await this.timedLevels(recipe, control)).value.levels;
  }

  analyse(recipe: Recipe, control: StageControl = {}): Promise<Analysis> {
    return this.cache.get('analysis', Object.entries(recipe).sort(), control, async (shared) => {
      const heights = await this.timedHeights(recipe, shared);
      const hills = await this.timedHills(recipe, shared);
      const modules = await this.timedModules(recipe, shared);
      const merge = await this.timedMerge(recipe, shared);
      const merged = await this.timedMerged(recipe, shared);
      const levels = await this.timedLevels(recipe, shared);
      return {
        recipe: { ...recipe },
        hills: hills.value,
        modules: modules.value,
        merge: merge.value,
        levels: levels.value.levels,
        notices: [...new Set([hills, modules, levels].flatMap(({ value }) => value.notices))],
        seconds: {
          landscape: heights.seconds,
          hills: hills.seconds,
          refine: modules.seconds,
          merge: merge.seconds + merged.seconds,
          levels: levels.seconds,
        },
      };
    });
  }

  /** The result as plain data, for `PipelineOptions.stored`. */
  async store(recipe: Recipe, control: StageControl = {}): Promise<StoredResult> {
    const { hills, modules, merge, levels, notices } = await this.analyse(recipe, control);
    const { strengths } = modules;
    return {
      recipe: { ...recipe },
      heights: await this.heights(recipe, control),
      tops: hills.tops,
      modules: { strengths, notices: [...new Set([...hills.notices, ...modules.notices])] },
      merge,
      levels,
      notices,
      nesting: await this.nesting(recipe, control),
      ...(merge.groupCount < strengths.columnCount && { tree: await this.tree(recipe, control) }),
    };
  }

  private timedLinks(recipe: Recipe, control: StageControl): Promise<Timed<LinkedModules>> {
    return this.cache.get('links', modulesKey(forGrouping(recipe)), control, async (shared) => {
      const { strengths } = await this.modules(forGrouping(recipe), shared);
      return timed('levels', linkModules(await this.network(recipe, shared), strengths), shared);
    });
  }

  private async timedNesting(recipe: Recipe, control: StageControl): Promise<Timed<Nesting>> {
    if (recipe.hierarchy !== 'nested') return atOnce(NO_NESTING);
    const stored = this.storedTo('modules', recipe);
    if (stored?.nesting && stored.recipe.hierarchy === 'nested') return atOnce(stored.nesting);
    return this.cache.get('nesting', modulesKey(forGrouping(recipe)), control, async (shared) => {
      const links = await this.timedLinks(recipe, shared);
      const { value, seconds } = await timed('levels', nest(links.value), shared);
      return { value, seconds: seconds + links.seconds };
    });
  }

  private timedCorrelations(given: Recipe, control: StageControl): Promise<Timed<Correlations>> {
    const recipe = forGrouping(given);
    return this.cache.get('correlations', stepKey(recipe, 'correlations'), control, async (shared) => {
      const { strengths } = await this.modules(recipe, shared);
      return this.counted('merge', comparePairs(strengths, recipe.correlation), shared);
    });
  }

  private async timedTree(recipe: Recipe, control: StageControl): Promise<Timed<Forest>> {
    const stored = this.storedTo('tree', recipe)?.tree;
    if (stored) return atOnce(stored);
    return this.cache.get('tree', treeKey(recipe), control, async (shared) => {
      const correlations = await this.timedCorrelations(recipe, shared);
      const { singleLinkage, standardised } = correlations.value;
      const task =
        recipe.linkage === 'single'
          ? singleLinkage()
          : averageLinkage(
              standardised,
              moduleSizes((await this.modules(forGrouping(recipe), shared)).strengths),
              (await this.nesting(recipe, shared)).parents,
            );
      const { value, seconds } = await timed('merge', task, shared);
      return { value, seconds: seconds + correlations.seconds };
    });
  }

  private async timedSuggestion(given: Recipe, control: StageControl): Promise<Timed<number>> {
    const recipe: Recipe = { ...given, merge: 'auto' };
    const stored = this.storedTo('merge', recipe);
    if (stored) return atOnce(stored.merge.threshold);
    return this.cache.get('suggestion', stepKey(recipe, 'suggestion'), control, async (shared) => {
      const { detail, refine } = recipe;
      const { strengths } = await this.modules(forGrouping(recipe), shared);
      const network = await this.network(recipe, shared);
      const isSmall = strengths.columnCount <= SMALL.modules && network.linkCount <= SMALL.links;
      if (refine && recipe.linkage === 'average' && !isSmall)
        return atOnce(justAbove((await this.correlations(recipe, shared)).closest));
      const tree = await this.timedTree(recipe, shared);
      return timed('merge', suggestThreshold(network, strengths, tree.value, detail, refine), shared);
    });
  }

  private async timedMerge(recipe: Recipe, control: StageControl): Promise<Timed<Merge>> {
    const stored = this.storedTo('merge', recipe);
    if (stored) return atOnce(stored.merge);
    return this.cache.get('merge', stepKey(recipe, 'merge'), control, async (shared) => {
      const { merge } = recipe;
      const { strengths } = await this.modules(recipe, shared);
      const apart = groupsFromLists(strengths.columnCount, []);
      if (merge === 'off' || merge === 1) return atOnce({ ...apart, threshold: 1 });
      const { value: threshold, seconds } =
        merge === 'auto' ? await this.timedSuggestion(recipe, shared) : atOnce(merge);
      const pairs = this.storedTo('tree', recipe)?.tree ? null : await this.timedCorrelations(recipe, shared);
      if (pairs && pairs.value.closest <= threshold)
        return { value: { ...apart, threshold }, seconds: seconds + pairs.seconds };
      const tree = await this.timedTree(recipe, shared);
      return { value: { ...groupAt(tree.value, threshold), threshold }, seconds: seconds + tree.seconds };
    });
  }

  private async timedMerged(recipe: Recipe, control: StageControl): Promise<Timed<SparseRows>> {
    const stored = this.storedTo('merge', recipe)?.levels;
    if (stored) return atOnce(stored[0].strengths);
    const merge = await this.merge(recipe, control);
    return this.cache.get('merged', mergedKey(recipe, merge), control, async (shared) => {
      const { strengths } = await this.modules(recipe, shared);
      const since = Date.now();
      return { value: mergeStrengths(strengths, merge), seconds: (Date.now() - since) / 1000 };
    });
  }

  private async timedLevels(recipe: Recipe, control: StageControl): Promise<Timed<Levels>> {
    const stored = this.storedTo('levels', recipe);
    if (stored?.levels) return atOnce({ levels: stored.levels, notices: stored.notices });
    const merge = await this.merge(recipe, control);
    const key = [mergedKey(recipe, merge), stepKey({ ...recipe, merge: 'off' }, 'levels')];
    return this.cache.get('levels', key, control, async (shared) => {
      const first: Level = {
        network: await this.network(recipe, shared),
        heights: await this.heights(recipe, shared),
        strengths: await this.merged(recipe, shared),
      };
      if (recipe.hierarchy === 'nested' && recipe.levels !== 1)
        return this.nestOn(first, merge, recipe, shared);
      const options = { ...this.hillOptions(recipe), y: recipe.threshold, limit: recipe.levels };
      return this.counted('levels', climb(first, options), shared);
    });
  }

  private async nestOn(
    first: Level,
    merge: Merge,
    recipe: Recipe,
    control: StageControl,
  ): Promise<Timed<Levels>> {
    const nesting = await this.timedNesting(recipe, control);
    const { network } = (await this.timedLinks(recipe, control)).value;
    const sizes = columnSums((await this.modules(recipe, control)).strengths);
    const task = nestedLevels(nesting.value, network, sizes, merge, (recipe.levels ?? Infinity) - 1);
    const { value, seconds } = await this.counted('levels', task, control);
    const notices = projectionNotices(first.network.nodeCount, value);
    return { value: { levels: [first, ...value], notices }, seconds: seconds + nesting.seconds };
  }
}
