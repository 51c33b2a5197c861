import { Command } from 'commander';
import { expect, test } from 'vitest';
import { PRESETS, SETTING_NAMES, SETTINGS } from '../engine/recipe.ts';
import { readLink, writeLink } from '../formats/link.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import { runCommand } from '../formats/write/command.ts';
import { addRecipeFlags, recipeOf } from './recipe-flags.ts';

test.each(SETTING_NAMES)(
  'every value of %s survives a command and a link, from each preset',
  async (name) => {
    const { range, named } = SETTINGS[name].values;
    const values = [
      ...named.map(({ value }) => value),
      ...(range ? [range.low, Math.min(range.high, 7)] : []),
    ];
    for (const preset of Object.values(PRESETS)) {
      for (const value of values) {
        const recipe = { ...preset, [name]: value };
        const flags = runCommand('a.net', recipe).split(' ').slice(5);
        expect(
          await recipeOf(addRecipeFlags(new Command()).exitOverride().parse(flags, { from: 'user' })),
        ).toEqual(recipe);
        const link = writeLink({ sample: 'karate', recipe, view: DEFAULT_VIEW }, []);
        expect(readLink(new Map(link)).recipe).toEqual(recipe);
      }
    }
  },
);
