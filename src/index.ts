// The package's library entry. Everything here is a promise to its users; docs/library.md describes it.
export { type AnalyseOptions, analyse, type Result, strengthsAt } from './cli/analyse.ts';
export type { Level, Stage } from './engine/analysis.ts';
export { Cancelled } from './engine/control.ts';
export { members } from './engine/members.ts';
export { type Network, networkFromPairs } from './engine/network.ts';
export { PRESETS, type Recipe } from './engine/recipe.ts';
export type { SparseRows } from './engine/sparse.ts';
export {
  type Attribute,
  type Dataset,
  ReadError,
  type Reading,
  type ReadOptions,
} from './formats/dataset.ts';
export { readNetwork } from './formats/read.ts';
