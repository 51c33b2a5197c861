import {
  PRESETS,
  type PresetName,
  RECIPE_VERSION,
  type Recipe,
  SETTING_NAMES,
  SETTINGS,
  type SettingName,
} from './recipe.ts';
import { accepts, expected } from './recipe-setting.ts';

type SinceVersion2 = 'weights' | 'zoneLimit' | 'overlap' | 'cores' | 'linkage' | 'hierarchy';

/** A whole recipe of any version, as a program may have written it down. */
export type AnyRecipe = Omit<Recipe, 'version' | SinceVersion2> &
  Partial<Pick<Recipe, SinceVersion2>> & { version: 1 | typeof RECIPE_VERSION };

const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
const DEFINING = SETTING_NAMES.filter((name) => SETTINGS[name].defining);
const ADDED = SETTING_NAMES.filter((name) => SETTINGS[name].since);

/** What version 1 did where there are now settings. */
const VERSION_1: Partial<Recipe> = Object.fromEntries(ADDED.map((name) => [name, PRESETS.classic[name]]));

function shown(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function checkVersion(version: unknown): void {
  if (version === undefined || version === 1 || version === RECIPE_VERSION) return;
  throw new Error(
    typeof version === 'number' && version > RECIPE_VERSION
      ? `This recipe is of version ${version}, from a newer ModuLand. This one reads up to version ${RECIPE_VERSION}.`
      : `The setting "version" must be 1 or ${RECIPE_VERSION}, not ${shown(version)}.`,
  );
}

function checked(name: string, given: unknown): unknown {
  if (!Object.hasOwn(SETTINGS, name)) {
    throw new Error(`A recipe has no setting ${shown(name)}. It has version, ${SETTING_NAMES.join(', ')}.`);
  }
  const { values } = SETTINGS[name as SettingName];
  // In a file written by hand, a choice such as "1" is easily left without its quotes.
  const value = typeof given === 'number' && !values.range ? String(given) : given;
  if (accepts(values, value)) return value;
  throw new Error(`The setting "${name}" must be ${expected(values)}, not ${shown(given)}.`);
}

/**
 * Checks settings from a file, a link or flags, and takes those left out from `base`. Settings of version 1, and
 * those that turn another preset into Classic one by one, keep single linkage and the published levels.
 */
export function parseRecipe(value: unknown, base: Recipe = PRESETS.auto): Recipe {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Error(`A recipe must be an object of settings, not ${shown(value)}.`);
  }
  const { version, ...settings } = value as Record<string, unknown>;
  checkVersion(version);
  const entries = Object.entries(settings).filter(([, setting]) => setting !== undefined);
  const given = Object.fromEntries(entries.map(([name, setting]) => [name, checked(name, setting)]));
  // Y belongs to the published level rule, so to give one is to ask for that.
  if (Number(given.threshold) > 0) given.hierarchy ??= 'published';
  const recipe = { ...base, ...given };
  const spellsClassic = presetOf(recipe) === 'classic' && presetOf(base) !== 'classic';
  if (version === 1) return { ...recipe, ...VERSION_1, ...given };
  return spellsClassic ? { ...recipe, ...VERSION_1, weights: base.weights, ...given } : recipe;
}

/** The preset whose method a recipe uses. Moving a threshold or the detail does not leave a preset. */
export function presetOf(recipe: Recipe): PresetName | null {
  const acting = DEFINING.filter((key) => SETTINGS[key].applies?.(recipe) !== false);
  return PRESET_NAMES.find((name) => acting.every((key) => recipe[key] === PRESETS[name][key])) ?? null;
}

/** The settings that must be given for a preset to become this recipe. */
export function departures(recipe: Recipe, preset: PresetName): SettingName[] {
  return SETTING_NAMES.filter(
    (name) =>
      recipe[name] !== PRESETS[preset][name] ||
      (name === 'hierarchy' && recipe.threshold > 0 && recipe.hierarchy === 'nested'),
  );
}

/** The preset from which a command or a link starts. */
export function nearestPreset(recipe: Recipe): PresetName {
  const distance = (name: PresetName): number => departures(recipe, name).length;
  return (
    presetOf(recipe) ?? PRESET_NAMES.reduce((best, name) => (distance(name) < distance(best) ? name : best))
  );
}
