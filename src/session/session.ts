import { Cancelled, drive } from '../engine/core/control.ts';
import type { Network } from '../engine/core/network.ts';
import { counted } from '../engine/core/numbers.ts';
import { chance } from '../engine/evaluate/chance.ts';
import { estimateCost } from '../engine/evaluate/estimate.ts';
import { stability } from '../engine/evaluate/stability.ts';
import type { LandscapeRunner } from '../engine/landscape/index.ts';
import { countNextLinks } from '../engine/levels/index.ts';
import { Pipeline } from '../engine/pipeline.ts';
import type { Recipe } from '../engine/recipe.ts';
import type { Dataset, Reading } from '../formats/dataset.ts';
import { looksLikeAttributes, readAttributes } from '../formats/read.ts';
import type { ModuleNames, View } from '../formats/view.ts';
import { appearanceOf } from './appearance.ts';
import { type DrawnNetwork, drawnNetworkFor } from './drawing.ts';
import { computeHierarchy, type Hierarchy, type SessionContext } from './hierarchy.ts';
import { type Layer, nameModules } from './layer.ts';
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
import { queriesOf } from './queries.ts';
import { type Tuning, tuningOf } from './tuning.ts';

export interface SessionOptions {
  runLandscape?: LandscapeRunner;
  threads: number;
  pause?(): Promise<void>;
  onProgress: OnProgress;
}

export interface Shown {
  layer: Layer;
  names: ModuleNames;
  /** Whether the memberships come from a cxb file. */
  storedModules: boolean;
}

/** One open network: its results, and the level of them that the page shows. */
export class Session {
  readonly ask = queriesOf(this);
  private readonly reading: Reading;
  private readonly options: SessionOptions;
  private readonly pipelines: Pipelines;
  private readonly context: SessionContext;
  private signal = { aborted: false };
  private hierarchy: Hierarchy | null = null;
  private ground: Layer | null = null;
  private drawn: DrawnNetwork | null = null;
  private onScreen: Shown | null = null;

  constructor(reading: Reading, options: SessionOptions) {
    const { pause, onProgress, runLandscape } = options;
    this.reading = reading;
    this.options = options;
    this.pipelines = new Pipelines(reading.dataset.network, runLandscape);
    this.context = {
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
    this.ask.details.tables.forget();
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
    return estimateCost(this.dataset().network, cheaper, this.options.threads);
  }

  /** Carries a recipe as far as merged modules. */
  async update(recipe: Recipe): Promise<Outcome> {
    this.cancel();
    const pipeline = this.pipelines.for(recipe);
    const hierarchy = await computeHierarchy(
      this.context,
      pipeline,
      recipe,
      this.ground,
      this.options.onProgress,
    );
    this.ground = await hierarchy.layer(0);
    this.hierarchy = hierarchy;
    return hierarchy.outcome;
  }

  /** `known` is the key of the drawing that the page holds. */
  async picture(view: View, names: ModuleNames, known: string | null): Promise<Picture> {
    const hierarchy = this.current();
    const layer = nameModules(await hierarchy.layer(view.level), names);
    const drawn = await drawnNetworkFor(layer, view, this.drawn);
    const appearance = await appearanceOf(layer, drawn, view);
    this.drawn = drawn;
    if (JSON.stringify(names) !== JSON.stringify(this.onScreen?.names)) this.ask.details.tables.forget();
    this.onScreen = { layer, names, storedModules: this.pipelines.stored(hierarchy.recipe).modules };
    return {
      level: layer.level,
      mode: drawn.mode,
      drawing: drawn.drawing.key === known ? null : drawn.drawing,
      appearance,
      moduleKeys: layer.keys,
      overlapping: layer.summary.overlapping,
      hasStability: hierarchy.stability !== null,
    };
  }

  shown(): Shown {
    // The page asks again once there is a picture.
    if (!this.onScreen) throw new Cancelled();
    return this.onScreen;
  }

  async tuning(): Promise<Tuning> {
    const { pipeline, recipe } = this.current();
    return tuningOf(await pipeline.correlations(recipe, this.context.control()));
  }

  suggestion(): Promise<number> {
    const { pipeline, recipe } = this.current();
    return pipeline.suggestion(recipe, this.context.control());
  }

  async levels(): Promise<{ levels: LevelInfo[]; notices: string[] }> {
    const { pipeline, recipe } = this.current();
    const { levels, notices } = await pipeline.analyse(recipe, this.context.control());
    const infos = levels.map(({ network, strengths }) => ({
      nodes: network.nodeCount,
      links: network.linkCount,
      modules: strengths.columnCount,
    }));
    return { levels: infos, notices };
  }

  /** The links of level 1, which answer a change of Y sooner than all levels do. */
  async nextLinks(): Promise<number> {
    const hierarchy = this.current();
    const layer = await hierarchy.layer(0);
    const { network, thinned } = await layer.overlaps();
    return thinned
      ? this.context.run(countNextLinks(await layer.strengths(), hierarchy.recipe.threshold))
      : network.linkCount;
  }

  /** Whether a random network of the same degrees gives modules as strong. */
  async weak(): Promise<boolean> {
    const hierarchy = this.current();
    const { signal, pause } = this.context.control();
    const strengths = await (await hierarchy.layer(0)).strengths();
    const verdict = await chance(this.dataset().network, strengths, (twin) =>
      new Pipeline(twin).merged(hierarchy.recipe, { signal, pause }),
    );
    return verdict.weak;
  }

  async measureStability(): Promise<void> {
    const hierarchy = this.current();
    const { signal } = this;
    let round = 0;
    hierarchy.stability = await stability(
      this.dataset().network,
      await (await hierarchy.layer(0)).strengths(),
      async (network) => {
        await this.options.pause?.();
        this.options.onProgress('stability', round / STABILITY_ROUNDS);
        round++;
        return this.pipelineOn(network).merged(hierarchy.recipe, { signal, pause: this.options.pause });
      },
      { rounds: STABILITY_ROUNDS, seed: 1 },
    );
    this.ask.details.tables.forget();
  }

  private pipelineOn(network: Network): Pipeline {
    return new Pipeline(network, { runLandscape: this.options.runLandscape });
  }

  private current(): Hierarchy {
    if (!this.hierarchy) throw new Error('There is no result yet.');
    return this.hierarchy;
  }
}
