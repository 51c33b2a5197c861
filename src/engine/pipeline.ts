import type { Analysis, Hills, Level, Merge, Modules, Nesting, Stage, StoredResult } from './analysis.ts';
import { type Control, drive } from './core/control.ts';
import type { Network } from './core/network.ts';
import type { SparseRows } from './core/sparse.ts';
import { type StageControl, StepCache } from './core/step-cache.ts';
import { type Task, within } from './core/task.ts';
import type { Trim } from './core/trim.ts';
import { DEFAULT_MEMORY_MB, findHills, findTops, type HillOptions } from './hills/index.ts';
import { emphasise, type LandscapeRunner, landscape } from './landscape/index.ts';
import { climb } from './levels/index.ts';
import { type Correlations, correlate, groupAt, groupsFromLists, mergeStrengths } from './merge/index.ts';
import { suggestThreshold } from './merge/suggest.ts';
import type { Recipe } from './recipe.ts';
import { refine } from './refine/index.ts';

export type { StageControl };

export interface PipelineOptions {
  /** Runs the landscape elsewhere, such as on a pool of workers. */
  runLandscape?: LandscapeRunner;
  /** Stand in for the landscape and the hills, whatever the recipe says of those. */
  heights?: Float64Array;
  strengths?: SparseRows;
  /** Answers for its own recipe, and for others as far as they agree with it. */
  stored?: StoredResult;
  memoryMb?: number;
}

interface Timed<T> {
  value: T;
  seconds: number;
}

/** Refinement looks only at each node's strongest shares, so past this nodes × modules the rest is dropped. */
const EXACT_BEFORE_REFINING = 250_000;
const REFINING_TRIM: Trim = { cutoff: 0.01, limit: 8 };

const runHere: LandscapeRunner = (network, spec, control, range) =>
  drive(landscape(network, spec, range), control);

/** Runs recipes on one network. Each step is cached by the settings it depends on, and runs those before it. */
export class Pipeline {
  /** How often each stage was really computed. For merging that means its correlations. */
  readonly runs: Record<Stage, number> = { landscape: 0, hills: 0, refine: 0, merge: 0, levels: 0 };
  private readonly network: Network;
  private readonly options: PipelineOptions;
  private readonly cache: StepCache;

  constructor(network: Network, options: PipelineOptions = {}) {
    const { heights, strengths, memoryMb = DEFAULT_MEMORY_MB } = options;
    if (heights && heights.length !== network.linkCount) {
      throw new RangeError(`There are ${heights.length} heights for ${network.linkCount} links.`);
    }
    if (strengths && strengths.rowCount !== network.nodeCount) {
      throw new RangeError(
        `There are strengths of ${strengths.rowCount} nodes for ${network.nodeCount} nodes.`,
      );
    }
    this.network = network;
    this.options = options;
    this.cache = new StepCache((memoryMb * 1e6) / 3);
  }

  async heights(recipe: Recipe, control: StageControl = {}): Promise<Float64Array> {
    return (await this.timedHeights(recipe, control)).value;
  }

  async hills(recipe: Recipe, control: StageControl = {}): Promise<Hills> {
    return (await this.timedHills(recipe, control)).value;
  }

  /** The hills, refined if the recipe says so. */
  async modules(recipe: Recipe, control: StageControl = {}): Promise<Modules> {
    return recipe.refine ? (await this.timedRefined(recipe, control)).value : this.hills(recipe, control);
  }

  async nesting(_recipe: Recipe, _control: StageControl = {}): Promise<Nesting> {
    return { parents: [], shares: [], weak: [] };
  }

  async correlations(recipe: Recipe, control: StageControl = {}): Promise<Correlations> {
    return (await this.timedCorrelations(recipe, control)).value;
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
    const settings = Object.entries(recipe).sort();
    return this.cache.get('analysis', settings, control, async (shared) => {
      const heights = await this.timedHeights(recipe, shared);
      const hills = await this.timedHills(recipe, shared);
      const refined = recipe.refine ? await this.timedRefined(recipe, shared) : null;
      const merge = await this.timedMerge(recipe, shared);
      const merged = await this.timedMerged(recipe, shared);
      const levels = await this.timedLevels(recipe, shared);
      const modules = refined?.value ?? hills.value;
      return {
        recipe: { ...recipe },
        hills: hills.value,
        modules,
        merge: merge.value,
        levels: levels.value.levels,
        notices: [...new Set([...hills.value.notices, ...modules.notices, ...levels.value.notices])],
        seconds: {
          landscape: heights.seconds,
          hills: hills.seconds,
          refine: refined?.seconds ?? 0,
          merge: merge.seconds + merged.seconds,
          levels: levels.seconds,
        },
      };
    });
  }

  private timedHeights(recipe: Recipe, control: StageControl): Promise<Timed<Float64Array>> {
    return this.cache.get('heights', this.heightSettings(recipe), control, async (shared) => {
      const { heights, runLandscape = runHere } = this.options;
      if (heights) return { value: heights, seconds: 0 };
      const since = Date.now();
      const split = recipe.emphasis > 0 ? 0.2 : 0;
      const network = split
        ? await drive(
            within(emphasise(this.network, recipe.emphasis), 0, split),
            controlOf('landscape', shared),
          )
        : this.network;
      const spec = { method: recipe.landscape, x: recipe.x, higher: false };
      const value = await runLandscape(network, spec, controlOf('landscape', shared, split));
      this.runs.landscape++;
      return { value, seconds: (Date.now() - since) / 1000 };
    });
  }

  private timedHills(recipe: Recipe, control: StageControl): Promise<Timed<Hills>> {
    return this.cache.get('hills', this.hillSettings(recipe), control, async (shared) => {
      const { network } = this;
      const { strengths } = this.options;
      const heights = await this.heights(recipe, shared);
      if (strengths) return timed('hills', givenHills(network, heights, strengths), shared);
      const above = Math.max(REFINING_TRIM.limit, EXACT_BEFORE_REFINING / network.nodeCount);
      const coarse = recipe.refine ? { above, trim: REFINING_TRIM } : undefined;
      return this.counted(
        'hills',
        findHills(network, heights, { ...this.hillOptions(recipe), coarse }),
        shared,
      );
    });
  }

  private timedRefined(recipe: Recipe, control: StageControl): Promise<Timed<Modules>> {
    return this.cache.get('refined', this.moduleSettings(recipe), control, async (shared) => {
      const hills = await this.hills(recipe, shared);
      const task = refine(this.network, hills, recipe);
      return this.counted('refine', task, shared);
    });
  }

  private timedCorrelations(given: Recipe, control: StageControl): Promise<Timed<Correlations>> {
    const recipe = this.forCorrelating(given);
    return this.cache.get(
      'correlations',
      [this.moduleSettings(recipe), recipe.correlation],
      control,
      async (shared) => {
        const { strengths } = await this.modules(recipe, shared);
        return this.counted('merge', correlate(strengths, recipe.correlation), shared);
      },
    );
  }

  private timedSuggestion(given: Recipe, control: StageControl): Promise<Timed<number>> {
    const recipe = this.forCorrelating(given);
    const settings = [this.moduleSettings(recipe), recipe.correlation, recipe.detail];
    return this.cache.get('suggestion', settings, control, async (shared) => {
      const { forest } = await this.correlations(recipe, shared);
      const { strengths } = await this.modules(recipe, shared);
      return timed(
        'merge',
        suggestThreshold(this.network, strengths, forest, recipe.detail, recipe.refine),
        shared,
      );
    });
  }

  private timedMerge(recipe: Recipe, control: StageControl): Promise<Timed<Merge>> {
    const { merge, correlation, detail } = recipe;
    const settings = [
      this.moduleSettings(recipe),
      merge,
      merge !== 'off' && correlation,
      merge === 'auto' && detail,
    ];
    return this.cache.get('merge', settings, control, async (shared) => {
      if (merge === 'off' || merge === 1) {
        const { strengths } = await this.modules(recipe, shared);
        return { value: { ...groupsFromLists(strengths.columnCount, []), threshold: 1 }, seconds: 0 };
      }
      const correlations = await this.timedCorrelations(recipe, shared);
      const chosen =
        merge === 'auto' ? await this.timedSuggestion(recipe, shared) : { value: merge, seconds: 0 };
      return {
        value: { ...groupAt(correlations.value.forest, chosen.value), threshold: chosen.value },
        seconds: correlations.seconds + chosen.seconds,
      };
    });
  }

  private async timedMerged(recipe: Recipe, control: StageControl): Promise<Timed<SparseRows>> {
    const merge = await this.merge(recipe, control);
    return this.cache.get('merged', this.mergedSettings(recipe, merge), control, async (shared) => {
      const { strengths } = await this.modules(recipe, shared);
      const since = Date.now();
      return { value: mergeStrengths(strengths, merge), seconds: (Date.now() - since) / 1000 };
    });
  }

  private async timedLevels(
    recipe: Recipe,
    control: StageControl,
  ): Promise<Timed<{ levels: Level[]; notices: string[] }>> {
    const merged = this.mergedSettings(recipe, await this.merge(recipe, control));
    const options = { ...this.hillOptions(recipe), y: recipe.threshold, limit: recipe.levels };
    return this.cache.get('levels', [merged, options], control, async (shared) => {
      const heights = await this.heights(recipe, shared);
      const strengths = await this.merged(recipe, shared);
      return this.counted('levels', climb({ network: this.network, heights, strengths }, options), shared);
    });
  }

  private async counted<T>(stage: Stage, task: Task<T>, control: StageControl): Promise<Timed<T>> {
    const result = await timed(stage, task, control);
    this.runs[stage]++;
    return result;
  }

  /** TotalHill's modules all correlate, so their groups are found with ProportionalHill, which has the same tops. */
  private forCorrelating(recipe: Recipe): Recipe {
    return recipe.hills === 'total' && !recipe.refine ? { ...recipe, hills: 'proportional' } : recipe;
  }

  private hillOptions({ hills, norm }: Recipe): HillOptions {
    return { method: hills, norm, memoryMb: this.options.memoryMb };
  }

  private heightSettings({ emphasis, landscape, x }: Recipe): unknown {
    return this.options.heights ? null : [emphasis, landscape, landscape === 'perturland' && x];
  }

  private hillSettings(recipe: Recipe): unknown {
    return [
      this.heightSettings(recipe),
      !this.options.strengths && [recipe.hills, recipe.norm, recipe.refine],
    ];
  }

  private moduleSettings(recipe: Recipe): unknown {
    return [this.hillSettings(recipe), recipe.refine && [recipe.detail, recipe.overlap, recipe.cores]];
  }

  /** On one forest the number of groups settles the groups, so thresholds that join the same share a result. */
  private mergedSettings(recipe: Recipe, { groupCount, groupOf }: Merge): unknown {
    return [this.moduleSettings(recipe), groupCount < groupOf.length && [recipe.correlation, groupCount]];
  }
}

function controlOf(stage: Stage, { signal, pause, onProgress }: StageControl, from = 0): Control {
  return { signal, pause, onProgress: (fraction) => onProgress?.(stage, from + (1 - from) * fraction) };
}

async function timed<T>(stage: Stage, task: Task<T>, control: StageControl): Promise<Timed<T>> {
  const since = Date.now();
  control.onProgress?.(stage, 0);
  return { value: await drive(task, controlOf(stage, control)), seconds: (Date.now() - since) / 1000 };
}

/** Stored strengths may have been merged or come from another landscape; then their tops are unknown (-1). */
function* givenHills(network: Network, heights: Float64Array, strengths: SparseRows): Task<Hills> {
  const { tops } = yield* findTops(network, heights);
  const count = strengths.columnCount;
  return { strengths, tops: tops.length === count ? tops : new Int32Array(count).fill(-1), notices: [] };
}
