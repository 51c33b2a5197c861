import { type Recipe, SETTINGS, type SettingName } from '../../engine/recipe.ts';
import { departures, nearestPreset } from '../../engine/recipe-check.ts';
import { wordOf } from '../../engine/recipe-setting.ts';
import type { ReadOptions } from '../dataset.ts';

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Quoted for a POSIX shell, where needed. */
export function quoted(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function flagWords(key: string, value: unknown): string[] {
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [flagOf(value ? key : `no-${key}`)];
  return [flagOf(key), String(value)];
}

function settingWords(name: SettingName, value: unknown): string[] {
  return flagWords(name, value === null ? wordOf(SETTINGS[name].values, value) : value);
}

/** The `moduland run` command that gives the same result: the nearest preset and what differs from it. */
export function runCommand(fileNames: string | string[], recipe: Recipe, options: ReadOptions = {}): string {
  const preset = nearestPreset(recipe);
  const files = [fileNames].flat().map((name) => (name.startsWith('-') ? `./${name}` : name));
  return [
    ...['moduland', 'run', ...files, '--out', 'results', '--preset', preset],
    ...departures(recipe, preset).flatMap((key) => settingWords(key, recipe[key])),
    ...Object.entries(options).flatMap(([key, value]) => flagWords(key, value)),
  ]
    .map(quoted)
    .join(' ');
}
