import {
  CORRELATIONS,
  HILL_METHODS,
  LANDSCAPES,
  NORMS,
  PRESETS,
  type PresetName,
  type Recipe,
} from './recipe.ts';

interface Rule {
  accepts(value: unknown): boolean;
  expected: string;
}

function between(low: number, high: number): Rule {
  return {
    accepts: (value) => typeof value === 'number' && value >= low && value <= high,
    expected: `a number from ${low} to ${high}`,
  };
}

function oneOf(...choices: unknown[]): Rule {
  const names = choices.map((choice) => JSON.stringify(choice));
  return {
    accepts: (value) => choices.includes(value),
    expected: new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names),
  };
}

function either(first: Rule, second: Rule): Rule {
  return {
    accepts: (value) => first.accepts(value) || second.accepts(value),
    expected: `${first.expected}, or ${second.expected}`,
  };
}

const count: Rule = {
  accepts: (value) => Number.isInteger(value) && (value as number) >= 1,
  expected: 'a whole number from 1',
};

const VERSION = PRESETS.classic.version;

const RULES: Record<keyof Recipe, Rule> = {
  version: oneOf(VERSION),
  emphasis: between(0, 10),
  landscape: oneOf(...LANDSCAPES),
  x: between(0, 1),
  hills: oneOf(...HILL_METHODS),
  norm: oneOf(...NORMS),
  refine: oneOf(true, false),
  detail: between(-1, 1),
  correlation: oneOf(...CORRELATIONS),
  merge: either(between(-1, 1), oneOf('auto', 'off')),
  threshold: between(0, 100),
  levels: either(count, oneOf(null)),
  cutoff: between(0, 1),
};

function shown(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** Checks settings from a file, a link or flags, and takes those left out from `base`. */
export function parseRecipe(value: unknown, base: Recipe = PRESETS.auto): Recipe {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Error(`A recipe must be an object of settings, not ${shown(value)}.`);
  }
  if ('version' in value && typeof value.version === 'number' && value.version > VERSION) {
    throw new Error(
      `This recipe is of version ${value.version}, from a newer ModuLand. This one reads version ${VERSION}.`,
    );
  }
  const recipe = { ...base };
  for (const [name, given] of Object.entries(value)) {
    if (given === undefined) continue;
    if (!Object.hasOwn(RULES, name)) {
      throw new Error(`A recipe has no setting ${shown(name)}. It has ${Object.keys(RULES).join(', ')}.`);
    }
    // In a file written by hand, the norm "1" is easily left without its quotes.
    const setting: unknown = name === 'norm' && given === 1 ? '1' : given;
    const { accepts, expected } = RULES[name as keyof Recipe];
    if (!accepts(setting)) throw new Error(`The setting "${name}" must be ${expected}, not ${shown(given)}.`);
    Object.assign(recipe, { [name]: setting });
  }
  return recipe;
}

const DEFINING = ['emphasis', 'landscape', 'hills', 'norm', 'refine'] as const;

/** The preset whose method a recipe uses. Moving a threshold or the detail does not leave a preset. */
export function presetOf(recipe: Recipe): PresetName | null {
  const names = Object.keys(PRESETS) as PresetName[];
  return names.find((name) => DEFINING.every((key) => recipe[key] === PRESETS[name][key])) ?? null;
}
