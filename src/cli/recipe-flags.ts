import type { Command } from 'commander';
import {
  CORRELATIONS,
  HILL_METHODS,
  LANDSCAPES,
  NORMS,
  PRESETS,
  type PresetName,
  type Recipe,
} from '../engine/recipe.ts';
import { parseRecipe } from '../engine/recipe-check.ts';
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

// Their ranges are left to `parseRecipe`, which also guards files and links.
const FIELDS: Flags<Omit<Recipe, 'version'>> = {
  emphasis: { value: 'P', parse: numberIn(), help: 'the power of link emphasis; 0 switches it off' },
  landscape: { value: LANDSCAPES, help: 'how links get their heights' },
  x: { value: 'X', parse: numberIn(), help: 'how far a perturbation spreads in PerturLand, 0 to 1' },
  hills: { value: HILL_METHODS, help: 'how links are shared among the tops' },
  norm: { value: NORMS, help: "what a link's memberships add up to: its height, its weight or 1" },
  refine: { help: 'refine the memberships before merging', not: 'keep the memberships of the hills' },
  detail: { value: 'D', parse: numberIn(), help: 'from -1 (fewer modules) to 1 (more)' },
  correlation: { value: CORRELATIONS, help: 'how modules are compared for merging' },
  merge: {
    value: 'T|auto|off',
    parse: orWord(numberIn(), 'auto', 'off'),
    help: 'join modules that correlate above T',
  },
  threshold: {
    value: 'Y',
    parse: numberIn(),
    help: "strengths under Y percent of a node's total do not count towards the next level",
  },
  levels: {
    value: 'N|all',
    parse: orWord(wholeIn(1), 'all'),
    help: 'the most levels; 1 stops after level 0',
  },
  cutoff: {
    value: 'C',
    parse: numberIn(),
    help: 'a node is a member where its strength is at least C times its strongest',
  },
};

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

export async function recipeOf(command: Command): Promise<Recipe> {
  const { preset = 'auto', recipe } = command.opts<Sources>();
  const base = recipe === undefined ? PRESETS[preset] : await loadRecipe(recipe, PRESETS[preset]);
  const fields = givenFlags(command, FIELDS);
  return parseRecipe(fields.levels === 'all' ? { ...fields, levels: null } : fields, base);
}
