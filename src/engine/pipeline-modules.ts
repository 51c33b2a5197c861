// The first half of the pipeline: from the network to its modules before merging.
import type { Hills, Modules, Stage, StoredResult } from './analysis.ts';
import { drive } from './core/control.ts';
import type { Network } from './core/network.ts';
import type { SparseRows } from './core/sparse.ts';
import { type StageControl, StepCache } from './core/step-cache.ts';
import { type Task, within } from './core/task.ts';
import { DEFAULT_MEMORY_MB, findHills, findTops, type HillOptions } from './hills/index.ts';
import { findMainHills } from './hills/ridges.ts';
import { emphasise, type LandscapeRunner, landscape } from './landscape/index.ts';
import { betweenness, betweennessSample } from './measures/betweenness.ts';
import { atOnce, controlOf, type Timed, timed } from './pipeline-timing.ts';
import type { Recipe } from './recipe.ts';
import { stepKey } from './recipe-keys.ts';
import type { Step } from './recipe-setting.ts';
import { refine } from './refine/index.ts';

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

const runHere: LandscapeRunner = (network, spec, control, range) =>
  drive(landscape(network, spec, range), control);

/** Each step is cached by the settings it depends on, and runs those before it. */
export class ModulePipeline {
  /** How often each stage was really computed. For merging that means its correlations. */
  readonly runs: Record<Stage, number> = { landscape: 0, hills: 0, refine: 0, merge: 0, levels: 0 };
  protected readonly cache: StepCache;
  private readonly given: Network;
  private readonly options: PipelineOptions;

  constructor(network: Network, options: PipelineOptions = {}) {
    const { stored, memoryMb = DEFAULT_MEMORY_MB } = options;
    for (const heights of [options.heights, stored?.heights]) {
      if (heights && heights.length !== network.linkCount)
        throw new RangeError(`There are ${heights.length} heights for ${network.linkCount} links.`);
    }
    for (const rows of [options.strengths, stored?.modules.strengths]) {
      if (rows && rows.rowCount !== network.nodeCount)
        throw new RangeError(`There are strengths of ${rows.rowCount} nodes for ${network.nodeCount} nodes.`);
    }
    this.given = network;
    this.options = options;
    this.cache = new StepCache((memoryMb * 1e6) / 3);
  }

  /** The network with the weights that the recipe asks for. */
  async network(recipe: Recipe, control: StageControl = {}): Promise<Network> {
    if (recipe.weights === 'given') return this.given;
    return this.cache.get('weights', stepKey(recipe, 'weights'), control, async (shared) => {
      const { value } = await timed('landscape', betweenness(this.given), shared);
      return { ...this.given, weight: value.links, arcs: null };
    });
  }

  async heights(recipe: Recipe, control: StageControl = {}): Promise<Float64Array> {
    return (await this.timedHeights(recipe, control)).value;
  }

  /** A stored result keeps only its tops, and the strengths of its modules stand in for those of the hills. */
  async hills(recipe: Recipe, control: StageControl = {}): Promise<Hills> {
    return (await this.timedHills(recipe, control)).value;
  }

  /** The hills, refined if the recipe says so. */
  async modules(recipe: Recipe, control: StageControl = {}): Promise<Modules> {
    return (await this.timedModules(recipe, control)).value;
  }

  /** The stored result, if the recipe agrees with its own as far as this step. */
  protected storedTo(step: Step, recipe: Recipe): StoredResult | undefined {
    const { stored } = this.options;
    return stored && stepKey(recipe, step) === stepKey(stored.recipe, step) ? stored : undefined;
  }

  protected async timedHeights(recipe: Recipe, control: StageControl): Promise<Timed<Float64Array>> {
    // Stored heights may be another release's, so they serve only the modules that were made from them.
    const ready = this.options.heights ?? this.storedTo('modules', recipe)?.heights;
    if (ready) return atOnce(ready);
    return this.cache.get('heights', stepKey(recipe, 'landscape'), control, async (shared) => {
      const { runLandscape = runHere } = this.options;
      const since = Date.now();
      const split = recipe.emphasis > 0 ? 0.2 : 0;
      const plain = await this.network(recipe, shared);
      const network = split
        ? await drive(within(emphasise(plain, recipe.emphasis), 0, split), controlOf('landscape', shared))
        : plain;
      const spec = {
        method: recipe.landscape,
        x: recipe.x,
        higher: false,
        zoneLimit: recipe.refine ? recipe.zoneLimit : null,
      };
      const value = await runLandscape(network, spec, controlOf('landscape', shared, split));
      this.runs.landscape++;
      return { value, seconds: (Date.now() - since) / 1000 };
    });
  }

  protected async timedHills(recipe: Recipe, control: StageControl): Promise<Timed<Hills>> {
    const stored = this.storedTo('modules', recipe);
    if (stored) return atOnce({ ...stored.modules, tops: stored.tops });
    return this.cache.get('hills', stepKey(recipe, 'hills'), control, async (shared) => {
      const { strengths } = this.options;
      const network = await this.network(recipe, shared);
      const heights = await this.heights(recipe, shared);
      if (strengths) return timed('hills', givenHills(network, heights, strengths), shared);
      const search = (recipe.refine ? findMainHills : findHills)(network, heights, this.hillOptions(recipe));
      const hills = await this.counted('hills', search, shared);
      const sample = recipe.weights === 'betweenness' && betweennessSample(this.given);
      if (sample)
        hills.value.notices.push(`Link betweenness is estimated from the paths of ${sample} nodes.`);
      return hills;
    });
  }

  protected async timedModules(recipe: Recipe, control: StageControl): Promise<Timed<Modules>> {
    const stored = this.storedTo('modules', recipe);
    if (stored) return atOnce(stored.modules);
    if (!recipe.refine) return atOnce(await this.hills(recipe, control));
    return this.cache.get('refined', stepKey(recipe, 'modules'), control, async (shared) => {
      const hills = await this.hills(recipe, shared);
      return this.counted('refine', refine(await this.network(recipe, shared), hills, recipe), shared);
    });
  }

  protected async counted<T>(stage: Stage, task: Task<T>, control: StageControl): Promise<Timed<T>> {
    const result = await timed(stage, task, control);
    this.runs[stage]++;
    return result;
  }

  protected hillOptions({ hills, norm }: Recipe): HillOptions {
    return { method: hills, norm, memoryMb: this.options.memoryMb };
  }
}

/** Stored strengths may have been merged or come from another landscape; then their tops are unknown (-1). */
function* givenHills(network: Network, heights: Float64Array, strengths: SparseRows): Task<Hills> {
  const { tops } = yield* findTops(network, heights);
  const count = strengths.columnCount;
  return { strengths, tops: tops.length === count ? tops : new Int32Array(count).fill(-1), notices: [] };
}
