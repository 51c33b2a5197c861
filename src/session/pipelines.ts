import type { StoredResult } from '../engine/analysis.ts';
import type { Network } from '../engine/core/network.ts';
import type { LandscapeRunner } from '../engine/landscape/index.ts';
import { Pipeline } from '../engine/pipeline.ts';
import { PRESETS, type Recipe } from '../engine/recipe.ts';
import { modulesKey } from '../engine/recipe-keys.ts';
import { RELEASE } from '../engine/release.ts';
import { type Cxb, type Cxl, identify, readCxb, readCxl } from '../formats/cx/index.ts';

function landscapeOf({ method, x, emphasis }: Cxl): Partial<Recipe> {
  return { landscape: method, emphasis, ...(method === 'perturland' && { x }) };
}

interface Saved {
  recipe: Recipe;
  release: string;
  pipeline: Pipeline;
}

/** Results from cxl files, cxb files and projects serve for as long as the recipe asks for what made them. */
export class Pipelines {
  private readonly network: Network;
  private readonly runLandscape: LandscapeRunner | undefined;
  private readonly made = new Map<string, Pipeline>();
  private cxl: Cxl | null = null;
  private cxb: Cxb | null = null;
  private saved: Saved | null = null;

  constructor(network: Network, runLandscape?: LandscapeRunner) {
    this.network = network;
    this.runLandscape = runLandscape;
  }

  /** Gives the recipe that shows what the files hold. */
  add(kind: 'cxl' | 'cxb', bytes: Uint8Array): Recipe {
    if (kind === 'cxl') this.cxl = readCxl(bytes, identify(this.network));
    else this.cxb = readCxb(bytes, identify(this.network));
    this.made.clear();
    this.saved = null;
    return { ...PRESETS.classic, ...this.storedHills() };
  }

  /** Which stages of this recipe come from files. */
  stored(recipe: Recipe): { heights: boolean; modules: boolean } {
    const asks = (settings: Partial<Recipe>): boolean =>
      Object.entries(settings).every(([key, value]) => recipe[key as keyof Recipe] === value);
    return {
      heights: this.cxl !== null && asks(landscapeOf(this.cxl)),
      modules: this.cxb !== null && asks(this.storedHills()),
    };
  }

  /** A project's result serves every recipe that shares its modules. */
  restore(stored: StoredResult, release: string): void {
    const pipeline = new Pipeline(this.network, { runLandscape: this.runLandscape, stored });
    this.saved = { recipe: stored.recipe, release, pipeline };
  }

  /** The release that made the modules of this recipe. */
  releaseOf(recipe: Recipe): string {
    return this.savedFor(recipe)?.release ?? RELEASE;
  }

  for(recipe: Recipe): Pipeline {
    const saved = this.savedFor(recipe);
    if (saved) return saved.pipeline;
    const { heights, modules } = this.stored(recipe);
    const key = `${heights}:${modules}`;
    const pipeline =
      this.made.get(key) ??
      new Pipeline(this.network, {
        runLandscape: this.runLandscape,
        heights: heights ? this.cxl?.heights : undefined,
        strengths: modules ? this.cxb?.strengths : undefined,
      });
    this.made.set(key, pipeline);
    return pipeline;
  }

  private savedFor(recipe: Recipe): Saved | null {
    return this.saved && modulesKey(recipe) === modulesKey(this.saved.recipe) ? this.saved : null;
  }

  private storedHills(): Partial<Recipe> {
    const { landscape, emphasis } = PRESETS.classic;
    return {
      ...(this.cxl ? landscapeOf(this.cxl) : { landscape, emphasis }),
      ...(this.cxb && { hills: this.cxb.method, norm: this.cxb.norm }),
    };
  }
}
