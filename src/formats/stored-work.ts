// The pieces of a project that spare it from being read and computed again. docs/saving.md gives their fields.
import type { Level, Merge, StoredResult } from '../engine/analysis.ts';
import type { Network } from '../engine/core/network.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { mergeStrengths } from '../engine/merge/groups.ts';
import { parseRecipe } from '../engine/recipe-check.ts';
import { type Fingerprint, identify, sameFingerprint } from './cx/identity.ts';
import type { Reading } from './dataset.ts';
import { readPiece, writePiece } from './piece.ts';
import { damaged } from './project-state.ts';
import { isFlag, isIndex, isObject, isText, listOf, optional, orNull, shaped } from './saved-part.ts';
import {
  isStoredNetwork,
  numbers,
  packNetwork,
  type StoredNetwork,
  unpackNetwork,
} from './stored-network.ts';

export interface StoredReading {
  reading: Reading;
  /** How many of the project's files it has taken in. */
  fileCount: number;
  /** What each added file gave. */
  added: string[];
}

export interface StoredIdentity {
  keys: Float64Array;
  colours: string[];
  /** The nodes that the modules are named after. */
  centre: Int32Array;
  leader: Int32Array;
}

/** What does not change with the merge threshold. */
export interface StoredModules extends Pick<StoredResult, 'heights' | 'tops' | 'modules'> {
  release: string;
  identity: StoredIdentity;
}

export interface StoredLevels
  extends Pick<StoredResult, 'recipe' | 'merge' | 'notices' | 'nesting' | 'tree'> {
  levels: Level[];
  /** One for each level. */
  identities: StoredIdentity[];
  weak: boolean | null;
  stability: Float64Array | null;
}

export type ResultBytes = Record<'modules' | 'levels', Uint8Array>;

export type StoredWork = StoredModules & StoredLevels;

const texts = listOf(isText);
const isIntegers = (value: unknown): boolean => value instanceof Int32Array;

function isStrengths(value: unknown, rows: number): value is SparseRows {
  if (!isObject(value)) return false;
  const { rowCount, columnCount, offset, column } = value;
  if (!isIndex(columnCount) || !(offset instanceof Int32Array) || !(column instanceof Int32Array))
    return false;
  return (
    rowCount === rows &&
    offset.length === rows + 1 &&
    offset[rows] <= column.length &&
    offset.every((at, r) => at >= (r === 0 ? 0 : offset[r - 1])) &&
    column.every((k) => k >= 0 && k < columnCount) &&
    numbers(column.length)(value.value)
  );
}

function isIdentity(value: unknown, count: number, nodeCount: number): boolean {
  const nodesFrom =
    (least: number) =>
    (nodes: unknown): boolean =>
      nodes instanceof Int32Array &&
      nodes.length === count &&
      nodes.every((v) => v >= least && v < nodeCount);
  const colours = (list: unknown): boolean => texts(list) && (list as string[]).length === count;
  return shaped({ keys: numbers(count), colours, centre: nodesFrom(0), leader: nodesFrom(-1) })(value);
}

export function writeReading({ reading, ...rest }: StoredReading): Uint8Array[] {
  const dataset = { ...reading.dataset, network: packNetwork(reading.dataset.network) };
  return writePiece({ ...rest, reading: { ...reading, dataset } });
}

export function readReading(bytes: Uint8Array): StoredReading {
  const stored = readPiece(bytes, 'network');
  const isDataset = shaped({
    network: isStoredNetwork,
    names: texts,
    attributes: listOf(shaped({ name: isText })),
  });
  const isReading = shaped({
    dataset: isDataset,
    format: isText,
    description: isText,
    notices: texts,
    preview: isObject,
  });
  if (!shaped({ reading: isReading, fileCount: isIndex, added: texts })(stored)) throw damaged('network');
  const { dataset } = (stored as StoredReading).reading;
  if (dataset.names.length !== dataset.network.nodeCount) throw damaged('network');
  dataset.network = unpackNetwork(dataset.network);
  return stored as StoredReading;
}

export function writeModules(network: Network, stored: StoredModules): Uint8Array[] {
  const { release, heights, tops, modules, identity } = stored;
  return writePiece({
    release,
    fingerprint: identify(network).fingerprint,
    heights,
    tops,
    modules,
    identity,
  });
}

/** Leaves out what level 0 shares with the other pieces. */
export function writeLevels(network: Network, stored: StoredWork): Uint8Array[] {
  const { recipe, merge, notices, nesting, tree, identities, weak, stability } = stored;
  const levels = stored.levels.map((level, i) => ({
    ...level,
    network: level.network === network ? null : packNetwork(level.network),
    heights: level.heights === stored.heights ? null : level.heights,
    // Those of level 0 are sums of the modules', and too large to write at every move of the threshold.
    strengths: i === 0 ? null : level.strengths,
  }));
  return writePiece({ recipe, merge, notices, nesting, tree, levels, identities, weak, stability });
}

function isMerge(value: unknown, moduleCount: number): boolean {
  if (!shaped({ groupCount: isIndex, threshold: Number.isFinite })(value)) return false;
  const { groupCount, groupOf } = value as Merge;
  return (
    groupOf instanceof Int32Array &&
    groupOf.length === moduleCount &&
    groupOf.every((group) => group >= 0 && group < groupCount)
  );
}

function readModules(bytes: Uint8Array, network: Network): StoredModules | null {
  const stored = readPiece(bytes, 'modules') as StoredModules & { fingerprint: Fingerprint };
  if (!shaped({ fingerprint: listOf(isIndex) })(stored)) throw damaged('modules');
  if (!sameFingerprint(stored.fingerprint, identify(network).fingerprint)) return null;
  const sound =
    shaped({
      release: isText,
      heights: numbers(network.linkCount),
      tops: isIntegers,
      modules: shaped({ strengths: (value) => isStrengths(value, network.nodeCount), notices: texts }),
    })(stored) && isIdentity(stored.identity, stored.modules.strengths.columnCount, network.nodeCount);
  if (!sound) throw damaged('modules');
  return stored;
}

/** Null if the result is that of another network. */
export function readWork(pieces: ResultBytes, network: Network): StoredWork | null {
  const slow = readModules(pieces.modules, network);
  if (!slow) return null;
  const stored = readPiece(pieces.levels, 'levels') as StoredLevels;
  const sound = shaped({
    recipe: isObject,
    merge: (merge) => isMerge(merge, slow.modules.strengths.columnCount),
    notices: texts,
    nesting: optional(
      shaped({ parents: listOf(isIntegers), shares: listOf(isObject), weak: listOf(isFlag) }),
    ),
    tree: optional(shaped({ moduleCount: isIndex, a: isIntegers, b: isIntegers })),
    levels: listOf(isObject),
    identities: Array.isArray,
    weak: orNull(isFlag),
    stability: orNull(numbers(network.nodeCount)),
  })(stored);
  if (!sound) throw damaged('levels');
  const levels: Level[] = [];
  for (const [i, level] of stored.levels.entries()) {
    const links: StoredNetwork = level.network ?? network;
    const heights = level.heights ?? slow.heights;
    const strengths = level.strengths ?? mergeStrengths(slow.modules.strengths, stored.merge);
    const fits =
      (links === network || isStoredNetwork(links)) &&
      links.nodeCount === (levels[i - 1]?.strengths.columnCount ?? network.nodeCount) &&
      numbers(links.source.length)(heights) &&
      isStrengths(strengths, links.nodeCount) &&
      isIdentity(stored.identities[i], strengths.columnCount, network.nodeCount);
    if (!fits) throw damaged('levels');
    levels.push({
      ...level,
      network: links === network ? network : unpackNetwork(links),
      heights,
      strengths,
    });
  }
  if (levels[0]?.strengths.columnCount !== stored.merge.groupCount) throw damaged('levels');
  return { ...slow, ...stored, recipe: parseRecipe(stored.recipe), levels };
}

export function readSides(bytes: Uint8Array): ResultBytes[] {
  const sides = readPiece(bytes, 'sides');
  const isBytes = (value: unknown): boolean => value instanceof Uint8Array;
  if (!listOf(shaped({ modules: isBytes, levels: isBytes }))(sides)) throw damaged('sides');
  return sides as ResultBytes[];
}
