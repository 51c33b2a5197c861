import { type Recipe, SETTING_NAMES, SETTINGS } from './recipe.ts';
import { STEPS, type Step } from './recipe-setting.ts';

/** Equal for two recipes when they agree in all that acts on a step or on those before it. */
export function stepKey(recipe: Recipe, step: Step): string {
  const last = STEPS.indexOf(step);
  return SETTING_NAMES.map((name) => {
    const { stage, applies, presets } = SETTINGS[name];
    const first = STEPS.indexOf(typeof stage === 'string' ? stage : stage(recipe));
    return first <= last && applies?.(recipe) !== false ? recipe[name] : presets.classic;
  }).join();
}

/** Equal when the slow stages are shared. */
export function costKey(recipe: Recipe): string {
  return stepKey(recipe, 'hills');
}

/** Equal when the modules before merging are the same. */
export function modulesKey(recipe: Recipe): string {
  return stepKey(recipe, 'modules');
}

/** Equal when the correlations and the tree of merges are the same, and with them the charts of the threshold. */
export function treeKey(recipe: Recipe): string {
  return stepKey(recipe, 'tree');
}
