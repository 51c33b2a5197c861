// What `run` tells the user about a result that may surprise.
import type { Command } from 'commander';
import type { Analysis } from '../engine/analysis.ts';
import { SETTING_NAMES, SETTINGS } from '../engine/recipe.ts';
import { presetOf } from '../engine/recipe-check.ts';
import { flagOf } from '../formats/write/command.ts';

export interface Chance {
  score: number;
  randomScore: number | null;
  weak: boolean;
  seconds: number;
}

export function warnings(chance: Chance | null): string[] {
  if (!chance?.weak) return [];
  return [
    'These modules are no stronger than those of a random network with the same degrees. Do not read much into them.',
  ];
}

export function hints(command: Command, { recipe, hills, levels }: Analysis): string[] {
  const given = (key: string): boolean => command.getOptionValueSource(key) === 'cli';
  return [
    levels[0].network.linkCount === 0 && 'The network has no links, and so no modules.',
    presetOf(recipe) === 'classic' &&
      hills.strengths.columnCount === 1 &&
      'Classic found one module, because its landscape has a single top: the zones all run together, ' +
        'as they often do in dense or unweighted networks. Try --preset auto.',
    ...SETTING_NAMES.filter((name) => given(name) && SETTINGS[name].applies?.(recipe) === false).map(
      (name) => `${flagOf(name)} has no effect without ${SETTINGS[name].needs}.`,
    ),
  ].filter((hint) => hint !== false);
}
