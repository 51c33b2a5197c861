import { chance, stability } from '../../engine/auto/index.ts';
import { drive } from '../../engine/control.ts';
import { estimateCost } from '../../engine/estimate.ts';
import type { LandscapeRunner } from '../../engine/landscape/index.ts';
import { countNextLinks } from '../../engine/levels.ts';
import type { Network } from '../../engine/network.ts';
import { counted } from '../../engine/numbers.ts';
import { Pipeline } from '../../engine/pipeline.ts';
import type { Recipe } from '../../engine/recipe.ts';
import type { Dataset, Reading } from '../../formats/dataset.ts';
import { looksLikeAttributes, readAttributes } from '../../formats/read.ts';
import type { ModuleNames, View } from '../../formats/view.ts';
import { type Cast, castFor } from './drawing.ts';
import { type Layer, nameModules } from './layer.ts';
import { lookOf } from './look.ts';
import {
  type Attached,
  type LevelInfo,
  type OnProgress,
  type Outcome,
  type Picture,
  type SourceFile,
  STABILITY_ROUNDS,
} from './messages.ts';
import { bytesOf, infoOf, storedStage } from './opening.ts';
import { Pipelines } from './pipelines.ts';
import { Queries } from './queries.ts';
import { computeResult, type Result, type Workshop } from './result.ts';
import { type Tuning, tuningOf } from './tuning.ts';

export interface Surroundings {
  runLandscape?: LandscapeRunner;
  threads: number;
  pause?(): Promise<void>;
  onProgress: OnProgress;
}

/** One open network: its results, and the level of them that the page shows. */
export class Session {
  readonly ask = new Queries();
  private readonly reading: Reading;
  private readonly surroundings: Surroundings;
  private readonly pipelines: Pipelines;
  private readonly workshop: Workshop;
  private signal = { aborted: false };
  private result: Result | null = null;
  private ground: Layer | null = null;
  private cast: Cast | null = null;

  constructor(reading: Reading, surroundings: Surroundings) {
    const { pause, onProgress, runLandscape } = surroundings;
    this.reading = reading;
    this.surroundings = surroundings;
    this.pipelines = new Pipelines(reading.dataset.network, runLandscape);
    this.workshop = {
      dataset: reading.dataset,
      control: () => ({ signal: this.signal, pause, onProgress }),
      run: (task) => drive(task, { signal: this.signal, pause }),
    };
  }

  dataset(): Dataset {
    return this.reading.dataset;
  }

  /** Stops everything under way. What is finished stays cached. */
  cancel(): void {
    this.signal.aborted = true;
    this.signal = { aborted: false };
  }

  async belongs(file: SourceFile): Promise<boolean> {
    return (
      (await storedStage(file)) !== null ||
      looksLikeAttributes(await bytesOf(file), file.name, this.dataset())
    );
  }

  async attach(file: SourceFile): Promise<Attached> {
    const bytes = await bytesOf(file);
    const kind = await storedStage(file);
    if (kind) {
      const recipe = this.pipelines.add(kind, bytes);
      const message = `The ${kind === 'cxl' ? 'heights' : 'memberships'} come from ${file.name}.`;
      return { info: infoOf(this.reading), message, recipe };
    }
    const dataset = this.dataset();
    const { attributes, matched, total, notices } = await readAttributes(bytes, file.name, dataset);
    for (const attribute of attributes) {
      const { name } = attribute;
      for (let n = 2; dataset.attributes.some((other) => other.name === attribute.name); n++)
        attribute.name = `${name} (${n})`;
      dataset.attributes.push(attribute);
    }
    this.ask.tables.forget();
    const added =
      attributes.length > 3
        ? counted(attributes.length, 'attribute')
        : attributes.map(({ name }) => `“${name}”`).join(', ');
    const message = `Added ${added} from ${file.name}: ${matched.toLocaleString('en-US')} of ${counted(total, 'name')} matched.`;
    return { info: infoOf(this.reading), message: [message, ...notices].join(' '), recipe: null };
  }

  estimate(recipe: Recipe): { seconds: number; megabytes: number } {
    const cheaper: Recipe = this.pipelines.stored(recipe).heights
      ? { ...recipe, landscape: 'edgeweight' }
      : recipe;
    return estimateCost(this.dataset().network, cheaper, this.surroundings.threads);
  }

  /** Carries a recipe as far as merged modules. */
  async update(recipe: Recipe): Promise<Outcome> {
    this.cancel();
    const pipeline = this.pipelines.for(recipe);
    const result = await computeResult(
      this.workshop,
      pipeline,
      recipe,
      this.ground,
      this.surroundings.onProgress,
    );
    this.ground = await result.layer(0);
    this.result = result;
    return result.outcome;
  }

  /** `known` is the key of the drawing that the page holds. */
  async picture(view: View, names: ModuleNames, known: string | null): Promise<Picture> {
    const result = this.current();
    const layer = nameModules(await result.layer(view.level), names);
    const cast = await castFor(layer, view, this.cast);
    const look = await lookOf(layer, cast, view);
    this.cast = cast;
    this.ask.show(layer, names, this.pipelines.stored(result.recipe).modules);
    return {
      level: layer.level,
      mode: cast.mode,
      drawing: cast.drawing.key === known ? null : cast.drawing,
      look,
      moduleKeys: layer.keys,
      overlapping: layer.digest.overlapping,
      hasStability: result.stability !== null,
    };
  }

  async tuning(): Promise<Tuning> {
    const { pipeline, recipe } = this.current();
    return tuningOf(await pipeline.correlations(recipe, this.workshop.control()));
  }

  suggestion(): Promise<number> {
    const { pipeline, recipe } = this.current();
    return pipeline.suggestion(recipe, this.workshop.control());
  }

  async levels(): Promise<{ levels: LevelInfo[]; notices: string[] }> {
    const { pipeline, recipe } = this.current();
    const { levels, notices } = await pipeline.analyse(recipe, this.workshop.control());
    const infos = levels.map(({ network, strengths }) => ({
      nodes: network.nodeCount,
      links: network.linkCount,
      modules: strengths.columnCount,
    }));
    return { levels: infos, notices };
  }

  /** The links of level 1, which answer a change of Y sooner than all levels do. */
  async nextLinks(): Promise<number> {
    const result = this.current();
    const layer = await result.layer(0);
    const { network, thinned } = await layer.overlaps();
    return thinned
      ? this.workshop.run(countNextLinks(await layer.strengths(), result.recipe.threshold))
      : network.linkCount;
  }

  /** Whether a random network of the same degrees gives modules as strong. */
  async weak(): Promise<boolean> {
    const result = this.current();
    const { signal, pause } = this.workshop.control();
    const strengths = await (await result.layer(0)).strengths();
    const verdict = await chance(this.dataset().network, strengths, (twin) =>
      new Pipeline(twin).merged(result.recipe, { signal, pause }),
    );
    return verdict.weak;
  }

  async measureStability(): Promise<void> {
    const result = this.current();
    const { signal } = this;
    let round = 0;
    result.stability = await stability(
      this.dataset().network,
      await (await result.layer(0)).strengths(),
      async (network) => {
        await this.surroundings.pause?.();
        this.surroundings.onProgress('stability', round / STABILITY_ROUNDS);
        round++;
        return this.pipelineOn(network).merged(result.recipe, { signal, pause: this.surroundings.pause });
      },
      { rounds: STABILITY_ROUNDS, seed: 1 },
    );
    this.ask.tables.forget();
  }

  private pipelineOn(network: Network): Pipeline {
    return new Pipeline(network, { runLandscape: this.surroundings.runLandscape });
  }

  private current(): Result {
    if (!this.result) throw new Error('There is no result yet.');
    return this.result;
  }
}
