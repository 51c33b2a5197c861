// Links to a sample with its recipe and view. They have no room for names, nodes or files, so never leak any.
import { PRESETS, type Recipe } from '../engine/recipe.ts';
import { parseRecipe, presetOf } from '../engine/recipe-check.ts';
import { DEFAULT_VIEW, type View } from './view.ts';

export interface Link {
  sample: string;
  recipe: Recipe;
  view: View;
}

const SWITCHES = ['outlines', 'moduleLabels', 'nodeLabels', 'filePositions'] as const;
const FIELDS = ['colourBy', 'sizeBy'] as const;
const SETTINGS = Object.keys(PRESETS.auto).filter((key) => key !== 'version') as (keyof Recipe)[];

/** `attributes` are the ids of the sample's own; one from a user's file is left out. */
export function writeLink({ sample, recipe, view }: Link, attributes: string[]): [string, string][] {
  const preset = presetOf(recipe) ?? 'auto';
  const link = new Map(Object.entries({ sample, preset }));
  for (const key of SETTINGS) if (recipe[key] !== PRESETS[preset][key]) link.set(key, String(recipe[key]));
  if (view.level > 0) link.set('level', String(view.level));
  if (view.mode) link.set('view', view.mode);
  for (const key of [...SWITCHES, ...FIELDS]) {
    const value = String(view[key]);
    if (view[key] !== DEFAULT_VIEW[key] && (!value.includes(':') || attributes.includes(value)))
      link.set(key, value);
  }
  return [...link];
}

function settingOf(key: keyof Recipe, text: string): unknown {
  if (key === 'norm') return text;
  if (text === 'true' || text === 'false' || text === 'null') return JSON.parse(text);
  return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

export function readLink(link: Map<string, string>): Link | null {
  const sample = link.get('sample');
  if (sample === undefined) return null;
  const preset = link.get('preset') ?? 'auto';
  if (preset !== 'auto' && preset !== 'classic') throw new Error(`There is no preset "${preset}".`);
  const given = SETTINGS.filter((key) => link.has(key)).map((key) => [
    key,
    settingOf(key, link.get(key) ?? ''),
  ]);
  const level = Number(link.get('level') ?? 0);
  if (!Number.isInteger(level) || level < 0) throw new Error('The level must be a whole number from 0.');
  const mode = link.get('view');
  const view: View = { ...DEFAULT_VIEW, level, mode: mode === 'nodes' || mode === 'modules' ? mode : null };
  for (const key of SWITCHES) if (link.has(key)) view[key] = link.get(key) === 'true';
  for (const key of FIELDS) view[key] = link.get(key) ?? view[key];
  return { sample, recipe: parseRecipe(Object.fromEntries(given), PRESETS[preset]), view };
}
