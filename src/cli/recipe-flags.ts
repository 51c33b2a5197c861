import type { Command } from 'commander';
import {
  PRESETS,
  type PresetName,
  type Recipe,
  SETTING_NAMES,
  SETTINGS,
  type SettingName,
} from '../engine/recipe.ts';
import { parseRecipe } from '../engine/recipe-check.ts';
import { valueFrom } from '../engine/recipe-setting.ts';
import { ReadError } from '../formats/dataset.ts';
import { messageOf } from './errors.ts';
import { addFlags, type Flags, givenFlags } from './flags.ts';
import { load } from './input.ts';
import { numberIn, orWord, wholeIn } from './values.ts';

interface Sources {
  preset?: PresetName;
  recipe?: string;
}

const SOURCES: Flags<Sources> = {
  preset: { value: Object.keys(PRESETS), help: 'the recipe to start from (default: auto)' },
  recipe: { value: 'FILE', help: 'settings as JSON, such as the recipe.json of an earlier run' },
};

/** Ranges are left to `parseRecipe`, which also guards files and links. */
function flagFor(name: SettingName): Flags<Recipe>[SettingName] {
  const { values, help, not } = SETTINGS[name];
  const { range, named } = values;
  const words = named.map(({ word }) => word);
  if (not) return { help, not };
  if (!range) return { help, value: words };
  const number = range.isWhole ? wholeIn(range.low) : numberIn();
  const parse = words.length > 0 ? orWord(number, ...words) : number;
  return { help, value: [range.symbol, ...words].join('|'), parse };
}

const FIELDS = Object.fromEntries(SETTING_NAMES.map((name) => [name, flagFor(name)]));

export function addRecipeFlags(command: Command): Command {
  return addFlags(
    command,
    { ...SOURCES, ...FIELDS },
    'The recipe (flags override the file, and the file the preset):',
  );
}

function loadRecipe(path: string, base: Recipe): Promise<Recipe> {
  return load(path, (bytes) => {
    try {
      return parseRecipe(JSON.parse(new TextDecoder().decode(bytes)), base);
    } catch (error) {
      throw new ReadError(
        `${error instanceof SyntaxError ? 'A recipe must be JSON. ' : ''}${messageOf(error)}`,
      );
    }
  });
}

/** `start` stands in for the default preset, as a project's own recipe does. */
export async function recipeOf(command: Command, start: Recipe = PRESETS.auto): Promise<Recipe> {
  const { preset, recipe } = command.opts<Sources>();
  const chosen = preset === undefined ? start : PRESETS[preset];
  const base = recipe === undefined ? chosen : await loadRecipe(recipe, chosen);
  const given = Object.entries(givenFlags(command, FIELDS)).map(([name, value]) => [
    name,
    typeof value === 'string' ? valueFrom(SETTINGS[name as SettingName].values, value) : value,
  ]);
  return parseRecipe(Object.fromEntries(given), base);
}
