// The commands take a project wherever they take a network.
import { open, stat } from 'node:fs/promises';
import type { Network } from '../engine/core/network.ts';
import type { Recipe } from '../engine/recipe.ts';
import { carryOver, earlierModules, wantedModules } from '../formats/carry-over.ts';
import { identify, sameFingerprint } from '../formats/cx/identity.ts';
import { ReadError, type Reading, type ReadOptions } from '../formats/dataset.ts';
import { COLOURS } from '../formats/parts/figure.ts';
import { isProject, type Numbered } from '../formats/project-state.ts';
import type { ModuleNames } from '../formats/view.ts';
import { storedStage } from '../session/opening.ts';
import { Keeper } from '../session/saved/keeper.ts';
import { openSession } from '../session/saved/open.ts';
import { unpackProject } from '../session/saved/project-file.ts';
import type { Session } from '../session/session.ts';
import { load, loadNetwork } from './input.ts';

export interface Restored {
  names: ModuleNames;
  /** Those that the user chose, under "level:key". */
  colours: Record<string, string>;
  /** What became of the result and the names, if they are not as saved. */
  notices: string[];
}

export interface LoadedProject {
  /** The name of the file that the network came from. */
  title: string;
  recipe: Recipe;
  readOptions: ReadOptions;
  names: ModuleNames;
  /** The release that made the saved result. Null if there is none, as in version 1. */
  release: string | null;
  /** Puts the saved result into a new session of the reading, and carries that as far as the modules of `recipe`. */
  restore(session: Session, recipe: Recipe): Promise<Restored>;
}

export interface Input {
  reading: Reading;
  project: LoadedProject | null;
}

/** False for a file that cannot be seen, which is reported on reading it, and for a pipe, which is read only once. */
async function isProjectFile(path: string): Promise<boolean> {
  if (!(await stat(path).catch(() => null))?.isFile()) return false;
  const file = await open(path).catch(() => null);
  if (!file) return false;
  try {
    return isProject((await file.read(new Uint8Array(100), 0, 100, 0)).buffer);
  } finally {
    await file.close();
  }
}

async function projectIn(bytes: Uint8Array, flags: ReadOptions, afresh: boolean): Promise<Input> {
  const { state, files, pieces } = unpackProject(bytes);
  const readOptions = { ...state.reading, ...flags };
  const reread = JSON.stringify(readOptions) !== JSON.stringify(state.reading);
  const { network: _, ...result } = pieces;
  const { keeper: first, opened } = await openSession(
    { files, reading: readOptions, sorted: true, pieces: reread ? result : pieces },
    {},
  );
  const { reading, work } = first;
  reading.notices.push(...opened.faults);
  // Names go by node numbers, which hold only for the same network.
  const asSaved = async (): Promise<Network> =>
    (await openSession({ files, reading: state.reading, sorted: true, pieces }, {})).keeper.reading.dataset
      .network;
  const renumbered =
    reread &&
    !work &&
    !sameFingerprint(identify(await asSaved()).fingerprint, identify(reading.dataset.network).fingerprint);

  async function restore(session: Session, recipe: Recipe): Promise<Restored> {
    for (const file of files) if (await storedStage(file)) await session.attach(file);
    const keeper = new Keeper(session, reading);
    if (work && !afresh) keeper.restore(work);
    await keeper.update(recipe);
    const outcome = ({ names, parts }: Numbered, notices: string[]): Restored => ({
      names,
      colours: (parts[COLOURS.name] ?? {}) as Restored['colours'],
      notices,
    });
    if (renumbered) {
      const unused = Object.keys(state.names).length > 0;
      const notice =
        'The network is read in another way than in the project, so its module names are not used.';
      return { names: {}, colours: {}, notices: unused ? [notice] : [] };
    }
    let earlier = earlierModules(state);
    if (work && !keeper.holds(recipe)) {
      await first.update(work.recipe);
      earlier = await first.asEarlier();
    }
    if (!earlier) return outcome(state, []);
    const carried = carryOver(state, earlier, await keeper.match(earlier, wantedModules(state)));
    return outcome(carried.state, [carried.notice]);
  }

  const { recipe, names } = state;
  return {
    reading,
    project: { title: files[0].name, recipe, readOptions, names, release: opened.savedBy, restore },
  };
}

/**
 * Reads the files of a network, or one project. Reading flags go on top of the project's own.
 * With `afresh`, its saved result serves only to carry the names over.
 */
export async function loadInput(
  given: string | string[],
  flags: ReadOptions,
  afresh = false,
): Promise<Input> {
  const paths = [given].flat();
  const projects = await Promise.all(paths.map(isProjectFile));
  if (!projects.includes(true)) return { reading: await loadNetwork(paths, flags), project: null };
  if (paths.length > 1)
    throw new ReadError(
      `${paths[projects.indexOf(true)]} is a project, which cannot be read together with other files.`,
    );
  return load(paths[0], (bytes) => projectIn(bytes, flags, afresh));
}
