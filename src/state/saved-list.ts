// The analyses in this browser, with what tells those of one file apart.
import { create } from 'zustand';
import { type Recipe, SETTINGS, type SettingName } from '../engine/recipe.ts';
import { departures, nearestPreset, parseRecipe } from '../engine/recipe-check.ts';
import type { ProjectState } from '../formats/project-state.ts';
import { listAnalyses, loadState, type Summary } from './store.ts';

export const useSaved = create<{ analyses: Summary[] }>(() => ({ analyses: [] }));

const NAMES_SHOWN = 3;

const worded = (label: string, value: unknown): string =>
  value === true ? label : value === false ? `no ${label}` : `${label} ${value}`;

function settingInWords(recipe: Recipe, name: SettingName): string {
  const { label, values } = SETTINGS[name];
  const value = recipe[name];
  const word = typeof value === 'boolean' ? value : values.named.find((named) => named.value === value)?.word;
  return worded(label.toLowerCase(), word ?? value);
}

export function describe({
  recipe,
  reading,
  names,
}: Pick<ProjectState, 'recipe' | 'reading' | 'names'>): string {
  const parsed = parseRecipe(recipe);
  const preset = nearestPreset(parsed);
  const given = Object.values(names).map((name) => `“${name}”`);
  const options = Object.entries(reading).map(([option, value]) =>
    worded(
      option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
      value,
    ),
  );
  return [
    preset[0].toUpperCase() + preset.slice(1),
    given.slice(0, NAMES_SHOWN).join(', ') +
      (given.length > NAMES_SHOWN ? ` and ${given.length - NAMES_SHOWN} more` : ''),
    [...departures(parsed, preset).map((name) => settingInWords(parsed, name)), ...options].join(', '),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Summaries of version 1 do not describe their analysis, so its state is looked up. */
async function listed(summary: Summary): Promise<Summary> {
  const fromState = (): Promise<string> =>
    loadState(summary.id)
      .then((state) => describe(state as ProjectState))
      .catch(() => '');
  return { ...summary, about: summary.about ?? (await fromState()) };
}

export async function refreshList(): Promise<void> {
  // A store that cannot be listed cannot be written either, and that is reported.
  const summaries = await listAnalyses().catch(() => []);
  useSaved.setState({ analyses: await Promise.all(summaries.map(listed)) });
}
