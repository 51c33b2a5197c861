// The package's library entry. Everything here is a promise to its users; docs/library.md describes it.

export type { Level, Stage } from './engine/analysis.ts';
export { Cancelled } from './engine/core/control.ts';
export { type Network, networkFromPairs } from './engine/core/network.ts';
export type { SparseRows } from './engine/core/sparse.ts';
export { members } from './engine/measures/members.ts';
export { PRESETS } from './engine/recipe.ts';
export type { AnyRecipe as Recipe } from './engine/recipe-check.ts';
export {
  type Attribute,
  type Dataset,
  ReadError,
  type Reading,
  type ReadOptions,
} from './formats/dataset.ts';
export { readFiles, readNetwork } from './formats/read.ts';
export { type AnalyseOptions, analyse, type Result } from './library.ts';
export { strengthsAt } from './session/strengths-at.ts';
