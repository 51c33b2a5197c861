// What passes between the page and the analysis worker. Large results stay in the worker.
import type { Stage } from '../engine/analysis.ts';
import type { Recipe } from '../engine/recipe.ts';
import type { Attribute, ReadErrorDetails, Reading } from '../formats/dataset.ts';
import type { Mode } from '../formats/view.ts';
import type { Appearance, Scene } from '../graph/scene.ts';

export interface SourceFile {
  name: string;
  blob: Blob;
}

export interface NetworkInfo extends Omit<Reading, 'dataset'> {
  nodes: number;
  links: number;
  weighted: boolean;
  hasPositions: boolean;
  attributes: Pick<Attribute, 'name' | 'kind'>[];
}

/** A ReadError as plain data, since an error loses its fields between threads. */
export interface Fault extends ReadErrorDetails {
  message: string;
}

export interface Attached {
  info: NetworkInfo;
  message: string;
  /** For a cxl or cxb file, the recipe that shows what it holds. */
  recipe: Recipe | null;
}

/** What each step gave, as far as the run has come. */
export interface Outcome {
  highest?: number;
  tops?: number;
  unmerged?: number;
  modules?: number;
  threshold?: number;
  notices?: string[];
}

export type Activity = Stage | 'stability';
export type OnProgress = (activity: Activity, fraction: number, outcome?: Outcome) => void;

/** A module is known on the page by its key, which outlasts merging and most changes of recipe. */
export interface ModuleRef {
  key: number;
  name: string;
  colour: string;
}

export interface NodeRef {
  node: number;
  name: string;
}

export interface Drawing {
  key: string;
  /** Scenes with the same key here share their positions. */
  placement: string;
  scene: Scene;
  /** The node, or on a map the module's key, that each drawn node stands for. */
  items: Float64Array;
  /** The network's link behind each drawn one; empty on a map. */
  links: Int32Array;
  filePositions: Float32Array | null;
  /** Says what is not drawn, if anything. */
  omitted: string;
  /** Where modules are too many for one map, the level to start from. */
  overview?: number;
}

export interface Picture {
  level: number;
  mode: Mode;
  /** Null when the page already has it. */
  drawing: Drawing | null;
  appearance: Appearance;
  moduleKeys: Float64Array;
  /** Each module's ancestors, a level to an array. */
  lineage?: Int32Array[];
  /** Nodes that are members of more than one module. */
  overlapping: number;
  hasStability: boolean;
}

export interface LevelInfo {
  nodes: number;
  links: number;
  modules: number;
  /** No stronger than chance. */
  weak: boolean;
}

export const STABILITY_ROUNDS = 20;
