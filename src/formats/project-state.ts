import type { Recipe } from '../engine/recipe.ts';
import { parseRecipe } from '../engine/recipe-check.ts';
import { ReadError, type ReadOptions } from './dataset.ts';
import { DEFAULT_VIEW, type ModuleNames, type Placement, type View } from './view.ts';

/** The first entry of a project's zip, by which the file is recognised. */
export const PROJECT_ENTRY = 'moduland-project.json';
export const PROJECT_VERSION = 1;

/** Everything about an analysis but its files. Project files and autosaves both hold it. */
export interface ProjectState {
  version: typeof PROJECT_VERSION;
  /** The sample that the network is, if any. */
  sample: string | null;
  reading: ReadOptions;
  recipe: Recipe;
  view: View;
  names: ModuleNames;
  placements: Record<string, Placement>;
  parts: Fields;
}

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isIndex = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const isMode = (value: unknown): boolean => value === null || value === 'nodes' || value === 'modules';
const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(test);

function isScope(scope: unknown): boolean {
  if (!isObject(scope)) return false;
  const { name, nodes, level, mode } = scope;
  return typeof name === 'string' && isListOf(nodes, isIndex) && isIndex(level) && isMode(mode);
}

function isView(view: unknown): boolean {
  if (!isObject(view)) return false;
  const typed = Object.entries(DEFAULT_VIEW).every(
    ([key, value]) => key === 'mode' || typeof view[key] === typeof value,
  );
  return typed && isIndex(view.level) && isMode(view.mode) && isListOf(view.trail, isScope);
}

function isPlacement(placement: unknown): boolean {
  if (!isObject(placement)) return false;
  const { keys, xy } = placement;
  return isListOf(keys, isIndex) && isListOf(xy, Number.isFinite) && xy.length === 2 * keys.length;
}

export function parseProjectState(value: unknown): ProjectState {
  const {
    version,
    sample,
    reading,
    recipe,
    view,
    names,
    placements,
    parts = {},
  } = isObject(value) ? value : ({} as Fields);
  if (typeof version === 'number' && version > PROJECT_VERSION) {
    throw new ReadError(
      `The project was saved by a newer ModuLand (format version ${version}). Update the app to open it.`,
    );
  }
  const sound = {
    version: version === PROJECT_VERSION,
    sample: sample === null || typeof sample === 'string',
    reading: isObject(reading),
    recipe: isObject(recipe),
    view: isView(view),
    names: isObject(names) && Object.values(names).every((name) => typeof name === 'string'),
    placements: isObject(placements) && Object.values(placements).every(isPlacement),
  };
  const broken = Object.entries(sound).find(([, ok]) => !ok);
  if (broken) throw new ReadError(`The project is damaged: its "${broken[0]}" entry is not valid.`);
  return {
    version,
    sample,
    reading,
    recipe: parseRecipe(recipe),
    view,
    names,
    placements,
    parts,
  } as ProjectState;
}

/** Looks at the first hundred bytes only. */
export function isProject(head: Uint8Array): boolean {
  const text = String.fromCharCode(...head.subarray(0, 100));
  return text.startsWith('PK') && text.startsWith(PROJECT_ENTRY, 30);
}
