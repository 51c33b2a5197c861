// Links to a sample with its recipe and view. They have no room for names, nodes or files, so never leak any.
import {
  PRESETS,
  type PresetName,
  RECIPE_VERSION,
  type Recipe,
  SETTING_NAMES,
  SETTINGS,
} from '../engine/recipe.ts';
import { departures, nearestPreset, parseRecipe } from '../engine/recipe-check.ts';
import { valueFrom } from '../engine/recipe-setting.ts';
import { DEFAULT_VIEW, type View } from './view.ts';

export interface Link {
  sample: string;
  recipe: Recipe;
  view: View;
}

const SWITCHES = ['outlines', 'moduleLabels', 'nodeLabels', 'filePositions'] as const;
const FIELDS = ['colourBy', 'sizeBy'] as const;

/** `attributes` are the ids of the sample's own; one from a user's file is left out. */
export function writeLink({ sample, recipe, view }: Link, attributes: string[]): [string, string][] {
  const preset = nearestPreset(recipe);
  const link = new Map(Object.entries({ sample, preset, v: String(RECIPE_VERSION) }));
  for (const name of departures(recipe, preset)) link.set(name, String(recipe[name]));
  if (view.level > 0) link.set('level', String(view.level));
  if (view.mode) link.set('view', view.mode);
  for (const key of [...SWITCHES, ...FIELDS]) {
    const value = String(view[key]);
    if (view[key] !== DEFAULT_VIEW[key] && (!value.includes(':') || attributes.includes(value)))
      link.set(key, value);
  }
  return [...link];
}

function recipeIn(link: Map<string, string>): Recipe {
  const preset = link.get('preset') ?? 'auto';
  if (!Object.hasOwn(PRESETS, preset)) throw new Error(`There is no preset "${preset}".`);
  const given = SETTING_NAMES.filter((name) => link.has(name));
  const settings = given.map((name) => [name, valueFrom(SETTINGS[name].values, link.get(name) ?? '')]);
  // Links of version 1 did not say so. One that names only a sample has no recipe to keep.
  const isOld = (link.has('preset') || given.length > 0) && preset !== 'cores';
  const version = link.has('v') ? Number(link.get('v')) : isOld ? 1 : RECIPE_VERSION;
  return parseRecipe({ version, ...Object.fromEntries(settings) }, PRESETS[preset as PresetName]);
}

export function readLink(link: Map<string, string>): Link | null {
  const sample = link.get('sample');
  if (sample === undefined) return null;
  const level = Number(link.get('level') ?? 0);
  if (!Number.isInteger(level) || level < 0) throw new Error('The level must be a whole number from 0.');
  const mode = link.get('view');
  const view: View = { ...DEFAULT_VIEW, level, mode: mode === 'nodes' || mode === 'modules' ? mode : null };
  for (const key of SWITCHES) if (link.has(key)) view[key] = link.get(key) === 'true';
  for (const key of FIELDS) view[key] = link.get(key) ?? view[key];
  return { sample, recipe: recipeIn(link), view };
}
