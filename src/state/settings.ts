import { create } from 'zustand';
import { PRESETS, type Recipe } from '../engine/recipe.ts';
import type { ReadOptions } from '../formats/dataset.ts';
import { undoable } from './parts.ts';
import { gesture, quietly } from './undo.ts';

/** All that decides the result. */
export interface Settings {
  recipe: Recipe;
  reading: ReadOptions;
}

export const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export const useSettings = create<Settings>(() => ({ recipe: PRESETS.auto, reading: {} }));
undoable(useSettings, 'recipe', 'the change of recipe');
undoable(useSettings, 'reading', 'the change of reading');

export function changeRecipe(change: Partial<Recipe>): void {
  const before = useSettings.getState().recipe;
  const recipe = { ...before, ...change };
  if (same(recipe, before)) return;
  const [[field, value], ...others] = Object.entries(change);
  const set = (): void => useSettings.setState({ recipe });
  if (others.length === 0 && typeof value === 'number') gesture(field, set);
  else set();
}

/** Leaves no step to undo. */
export function replaceSettings(settings: Partial<Settings>): void {
  quietly(() => useSettings.setState(settings));
}
