import type { Recipe } from '../engine/recipe.ts';
import { parseRecipe } from '../engine/recipe-check.ts';
import { ReadError, type ReadOptions } from './dataset.ts';
import { EARLIER_MODULES, type EarlierModules } from './parts/analysis.ts';
import {
  type Fields,
  isIndex,
  isObject,
  isText,
  listOf,
  oneOf,
  orNull,
  type Rekey,
  recordOf,
  rekeyRecord,
  shaped,
} from './saved-part.ts';
import { SAVED_PARTS } from './saved-parts.ts';
import { DEFAULT_VIEW, type ModuleNames, type Placement, type View } from './view.ts';

/** The first entry of a project's zip, by which the file is recognised. */
export const PROJECT_ENTRY = 'moduland-project.json';
export const PROJECT_VERSION = 2;

/** The network as read, its modules before merging, its levels, and the results of what it is compared with. */
export const PIECES = ['network', 'modules', 'levels', 'sides'] as const;
export type Pieces<Content> = Partial<Record<(typeof PIECES)[number], Content>>;

/** What the user chose and added. Project files and autosaves both hold it, beside the files and the pieces. */
export interface ProjectState {
  version: typeof PROJECT_VERSION;
  /** The sample that the network is, if any. */
  sample: string | null;
  reading: ReadOptions;
  recipe: Recipe;
  view: View;
  names: ModuleNames;
  placements: Record<string, Placement>;
  /** By the names in SAVED_PARTS. Those of a later release are kept as they came. */
  parts: Fields;
}

export function damaged(entry: string): ReadError {
  return new ReadError(`The project is damaged: its "${entry}" entry is not valid.`);
}

const isMode = oneOf(null, 'nodes', 'modules');
const isScope = shaped({ name: isText, nodes: listOf(isIndex), level: isIndex, mode: isMode });

function isView(view: unknown): boolean {
  return (
    isObject(view) &&
    shaped({ level: isIndex, mode: isMode, trail: listOf(isScope) })(view) &&
    Object.entries(DEFAULT_VIEW).every(
      ([key, value]) => value === null || !(key in view) || typeof view[key] === typeof value,
    )
  );
}

function isPlacement(placement: unknown): boolean {
  if (!shaped({ keys: listOf(isIndex), xy: listOf(Number.isFinite) })(placement)) return false;
  const { keys, xy } = placement as Placement;
  return xy.length === 2 * keys.length;
}

const ENTRIES = {
  version: oneOf(1, PROJECT_VERSION),
  sample: orNull(isText),
  reading: isObject,
  recipe: isObject,
  view: isView,
  names: recordOf(isText),
  placements: recordOf(isPlacement),
};

export function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || version <= PROJECT_VERSION) return;
  throw new ReadError(
    `The project was saved by a newer ModuLand (format version ${version}). Update the app to open it.`,
  );
}

/** Version 1 holds no modules. Classic finds the same ones again, but Auto has changed since. */
function partsOfVersion1({ refine, merge }: Fields): Fields {
  const earlier: EarlierModules = { levels: null };
  return refine || merge === 'auto' ? { [EARLIER_MODULES.name]: earlier } : {};
}

/** Takes the state of any version, and gives that of the present one. */
export function parseProjectState(value: unknown): ProjectState {
  const given = isObject(value) ? value : {};
  checkVersion(given.version);
  for (const [entry, accepts] of Object.entries(ENTRIES)) if (!accepts(given[entry])) throw damaged(entry);
  const parts = given.version === 1 ? partsOfVersion1(given.recipe as Fields) : given.parts;
  if (!isObject(parts)) throw damaged('parts');
  for (const { name, accepts } of SAVED_PARTS)
    if (name in parts && !accepts(parts[name])) throw damaged(name);
  const { sample, reading, recipe, view, names, placements } = given as unknown as ProjectState;
  return {
    version: PROJECT_VERSION,
    sample,
    reading,
    recipe: parseRecipe(recipe),
    view: { ...DEFAULT_VIEW, ...view },
    names,
    placements,
    parts,
  };
}

/** All that refers to nodes by number or to modules by key. */
export type Numbered = Pick<ProjectState, 'names' | 'placements' | 'parts'>;

/** The parts that go by numbers, or the others. */
export function partsThatAre(numbered: boolean, parts: Fields): Fields {
  const names = SAVED_PARTS.filter((part) => part.numbered).map(({ name }) => name);
  return Object.fromEntries(Object.entries(parts).filter(([name]) => names.includes(name) === numbered));
}

function rekeyPlacement(id: string, placement: Placement, to: Rekey): Placement {
  const [mode, level] = id.split(':');
  if (mode !== 'modules') return placement;
  const moved: Placement = { keys: [], xy: [] };
  placement.keys.forEach((key, i) => {
    const now = to(Number(level), key);
    if (now === null) return;
    moved.keys.push(now);
    moved.xy.push(placement.xy[2 * i], placement.xy[2 * i + 1]);
  });
  return moved;
}

export function rekeyState({ names, placements, parts }: Numbered, to: Rekey): Numbered {
  const rekeyed = SAVED_PARTS.flatMap(({ name, rekey }) =>
    rekey && name in parts ? [[name, rekey(parts[name], to)]] : [],
  );
  return {
    names: rekeyRecord(names, to),
    placements: Object.fromEntries(
      Object.entries(placements).map(([id, placement]) => [id, rekeyPlacement(id, placement, to)]),
    ),
    parts: { ...parts, ...Object.fromEntries(rekeyed) },
  };
}

/** Looks at the first hundred bytes only. */
export function isProject(head: Uint8Array): boolean {
  const text = String.fromCharCode(...head.subarray(0, 100));
  return text.startsWith('PK') && text.startsWith(PROJECT_ENTRY, 30);
}
