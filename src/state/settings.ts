import { temporal } from 'zundo';
import { create } from 'zustand';
import { PRESETS, type Recipe } from '../engine/recipe.ts';
import type { ReadOptions } from '../formats/dataset.ts';

/** All that decides the result, and so all that undo covers. */
export interface Settings {
  recipe: Recipe;
  reading: ReadOptions;
}

export const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export const useSettings = create<Settings>()(
  temporal(() => ({ recipe: PRESETS.auto, reading: {} }), { limit: 200, equality: same }),
);

/** Moves of one slider closer together than this are one step to undo. */
const GESTURE_MS = 700;
let last = { field: '', at: 0 };

export function changeRecipe(change: Partial<Recipe>): void {
  const before = useSettings.getState().recipe;
  const recipe = { ...before, ...change };
  if (same(recipe, before)) return;
  const [[field, value], ...others] = Object.entries(change);
  const sliding = others.length === 0 && typeof value === 'number';
  const continues = sliding && field === last.field && Date.now() - last.at < GESTURE_MS;
  last = { field: sliding ? field : '', at: Date.now() };
  if (continues) replaceSettings({ recipe });
  else useSettings.setState({ recipe });
}

/** Leaves no step to undo. */
export function replaceSettings(settings: Partial<Settings>): void {
  const history = useSettings.temporal.getState();
  history.pause();
  useSettings.setState(settings);
  history.resume();
}

export function travel(direction: 'undo' | 'redo'): void {
  last = { field: '', at: 0 };
  useSettings.temporal.getState()[direction]();
}
