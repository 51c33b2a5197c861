import { Cancelled } from '../engine/core/control.ts';
import type { Cost } from '../engine/evaluate/estimate.ts';
import { countNextLinks } from '../engine/levels/index.ts';
import type { Recipe } from '../engine/recipe.ts';
import type { Dataset, Reading } from '../formats/dataset.ts';
import { addAttributes, readAttributes } from '../formats/read.ts';
import type { ModuleNames, View } from '../formats/view.ts';
import { Analyser, type AnalyserOptions } from './analyser.ts';
import { appearanceOf } from './appearance.ts';
import { type DrawnNetwork, drawnNetworkFor } from './drawing.ts';
import { computeHierarchy, type Hierarchy, levelInfo, type SessionContext } from './hierarchy.ts';
import { type Layer, nameModules } from './layer.ts';
import type { Attached, LevelInfo, Outcome, Picture, SourceFile } from './messages.ts';
import { bytesOf, infoOf, storedStage } from './opening.ts';
import { type Queries, queriesOf } from './queries.ts';
import { type Tuning, tuningOf } from './tuning.ts';

export interface Shown {
  layer: Layer;
  names: ModuleNames;
  /** Whether the memberships come from a cxb file. */
  storedModules: boolean;
}

/** One open network: its results, and the level of them that the page shows. */
export class Session {
  readonly ask: Queries = queriesOf(this);
  private readonly reading: Reading;
  readonly analyser: Analyser;
  readonly options: AnalyserOptions;
  private readonly context: SessionContext;
  private hierarchy: Hierarchy | null = null;
  private ground: Layer | null = null;
  private drawn: DrawnNetwork | null = null;
  private onScreen: Shown | null = null;

  constructor(reading: Reading, options: AnalyserOptions) {
    this.reading = reading;
    this.options = options;
    this.analyser = new Analyser(reading.dataset.network, options);
    this.context = {
      dataset: reading.dataset,
      colours: {},
      control: () => this.analyser.control(),
      run: (task) => this.analyser.run(task),
    };
  }

  dataset(): Dataset {
    return this.reading.dataset;
  }

  /** For another network, on the same workers. */
  sibling(dataset: Dataset): Session {
    return new Session({ ...this.reading, dataset }, { ...this.options, onProgress: undefined });
  }

  /** The release that made the current result. */
  get release(): string {
    return this.analyser.pipelines.releaseOf(this.current().recipe);
  }

  cancel(): void {
    this.analyser.cancel();
  }

  async attach(file: SourceFile): Promise<Attached> {
    const bytes = await bytesOf(file);
    const kind = await storedStage(file);
    if (kind) {
      const recipe = this.analyser.pipelines.add(kind, bytes);
      const message = `The ${kind === 'cxl' ? 'heights' : 'memberships'} come from ${file.name}.`;
      return { info: infoOf(this.reading), message, recipe };
    }
    const dataset = this.dataset();
    const message = addAttributes(dataset, await readAttributes(bytes, file.name, dataset), file.name);
    this.ask.details.tables.forget();
    return { info: infoOf(this.reading), message, recipe: null };
  }

  estimate(recipe: Recipe): Cost {
    return this.analyser.estimate(recipe);
  }

  /** Carries a recipe as far as merged modules. */
  async update(recipe: Recipe): Promise<Outcome> {
    this.cancel();
    const pipeline = this.analyser.pipelines.for(recipe);
    const hierarchy = await computeHierarchy(
      this.context,
      pipeline,
      recipe,
      this.ground?.own ?? null,
      this.options.onProgress,
    );
    this.ground = await hierarchy.layer(0);
    this.hierarchy = hierarchy;
    return hierarchy.outcome;
  }

  /** `known` is the key of the drawing that the page holds. */
  async picture(
    view: View,
    names: ModuleNames,
    known: string | null,
    colours: Record<string, string> = {},
  ): Promise<Picture> {
    const hierarchy = this.current();
    if (JSON.stringify([names, colours]) !== JSON.stringify([this.onScreen?.names, this.context.colours]))
      this.ask.details.tables.forget();
    this.context.colours = colours;
    const layer = nameModules(await hierarchy.layer(view.level), names);
    const drawn = await drawnNetworkFor(layer, view, this.drawn);
    const appearance = await appearanceOf(layer, drawn, view);
    this.drawn = drawn;
    this.onScreen = { layer, names, storedModules: this.analyser.pipelines.stored(hierarchy.recipe).modules };
    return {
      level: layer.level,
      mode: drawn.mode,
      drawing: drawn.drawing.key === known ? null : drawn.drawing,
      appearance,
      moduleKeys: layer.keys,
      lineage: layer.lineage,
      overlapping: layer.summary.overlapping,
      hasStability: hierarchy.stability !== null,
    };
  }

  shown(): Shown {
    // The page asks again once there is a picture.
    if (!this.onScreen) throw new Cancelled();
    return this.onScreen;
  }

  tuning(): Promise<Tuning> {
    return tuningOf(this.current());
  }

  suggestion(): Promise<number> {
    const { pipeline, recipe } = this.current();
    return pipeline.suggestion(recipe, this.context.control());
  }

  async levels(): Promise<{ levels: LevelInfo[]; notices: string[] }> {
    const { levels, notices } = await this.analyser.analyse(this.current().recipe);
    return { levels: levels.map(levelInfo), notices };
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

  async weak(): Promise<boolean> {
    return (await this.analyser.chance(this.current().recipe)).weak;
  }

  async measureStability(): Promise<void> {
    const hierarchy = this.current();
    hierarchy.stability = await this.analyser.stability(hierarchy.recipe);
    this.ask.details.tables.forget();
  }

  /** The result of the last recipe that ran to its modules. */
  current(): Hierarchy {
    if (!this.hierarchy) throw new Error('There is no result yet.');
    return this.hierarchy;
  }
}
