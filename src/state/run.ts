// What the panels can ask of the open analysis's run.
import type { Recipe } from '../engine/recipe.ts';
import { useLives } from './lives.ts';
import type { Runner } from './runner.ts';

export { sameModules } from './runner.ts';

const runner = (): Runner | undefined => useLives.getState().current?.runner;

export const refresh = (): void => runner()?.refresh();
export const recompute = (): void => runner()?.recompute();
export const runAnyway = (): void => runner()?.runAnyway();
export const cancel = (): void => runner()?.cancel();
export const measureStability = async (): Promise<void> => runner()?.measureStability();
export const slowStability = (recipe: Recipe): number | null => runner()?.slowStability(recipe) ?? null;
