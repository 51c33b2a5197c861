import type { Analysis } from '../engine/analysis.ts';
import { drive } from '../engine/core/control.ts';
import type { Network } from '../engine/core/network.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import type { Task } from '../engine/core/task.ts';
import { type Chance, chance } from '../engine/evaluate/chance.ts';
import { type Cost, estimateCost } from '../engine/evaluate/estimate.ts';
import { stability } from '../engine/evaluate/stability.ts';
import type { LandscapeRunner } from '../engine/landscape/index.ts';
import { Pipeline, type StageControl } from '../engine/pipeline.ts';
import type { Recipe } from '../engine/recipe.ts';
import { type OnProgress, STABILITY_ROUNDS } from './messages.ts';
import { Pipelines } from './pipelines.ts';

export interface AnalyserOptions {
  runLandscape?: LandscapeRunner;
  /** How many threads `runLandscape` may use, for estimates. */
  threads?: number;
  /** Once this is aborted, nothing runs again. */
  signal?: { readonly aborted: boolean };
  pause?(): Promise<void>;
  onProgress?: OnProgress;
}

/** Runs recipes on one network, for the app, the commands and the library. It knows no names and no drawing. */
export class Analyser {
  readonly pipelines: Pipelines;
  private readonly network: Network;
  private readonly options: AnalyserOptions;
  private cancels = 0;

  constructor(network: Network, options: AnalyserOptions) {
    this.network = network;
    this.options = options;
    this.pipelines = new Pipelines(network, options.runLandscape);
  }

  /** Stops everything under way. What is finished stays cached. */
  cancel(): void {
    this.cancels++;
  }

  /** For work that begins now, and that the next cancel stops. */
  control(): StageControl {
    const { signal, pause, onProgress } = this.options;
    const began = this.cancels;
    const aborted = (): boolean => this.cancels !== began || Boolean(signal?.aborted);
    return {
      signal: {
        get aborted() {
          return aborted();
        },
      },
      pause,
      onProgress,
    };
  }

  /** Cancellable, and silent about its progress. */
  run<T>(task: Task<T>): Promise<T> {
    return drive(task, this.quietControl());
  }

  merged(recipe: Recipe): Promise<SparseRows> {
    return this.pipelines.for(recipe).merged(recipe, this.control());
  }

  analyse(recipe: Recipe): Promise<Analysis> {
    return this.pipelines.for(recipe).analyse(recipe, this.control());
  }

  estimate(recipe: Recipe): Cost {
    const cheaper: Recipe = this.pipelines.stored(recipe).heights
      ? { ...recipe, landscape: 'edgeweight' }
      : recipe;
    return estimateCost(this.network, cheaper, this.options.threads ?? 1);
  }

  /** Whether a random network of the same degrees gives modules as strong as those of level 0. */
  async chance(recipe: Recipe): Promise<Chance> {
    const control = this.quietControl();
    const pipeline = this.pipelines.for(recipe);
    const strengths = await pipeline.merged(recipe, control);
    return chance(await pipeline.network(recipe, control), strengths, (twin) =>
      new Pipeline(twin).merged(recipe, control),
    );
  }

  async stability(recipe: Recipe): Promise<Float64Array> {
    const { runLandscape, onProgress } = this.options;
    const control = this.quietControl();
    let round = 0;
    return stability(
      this.network,
      await this.pipelines.for(recipe).merged(recipe, control),
      async (network) => {
        await control.pause?.();
        onProgress?.('stability', round++ / STABILITY_ROUNDS);
        return new Pipeline(network, { runLandscape }).merged(recipe, control);
      },
      { rounds: STABILITY_ROUNDS, seed: 1 },
    );
  }

  private quietControl(): Pick<StageControl, 'signal' | 'pause'> {
    const { signal, pause } = this.control();
    return { signal, pause };
  }
}
