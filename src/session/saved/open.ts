// From files, or from the pieces that were saved with them, to a session.
import type { Recipe } from '../../engine/recipe.ts';
import type { ReadOptions } from '../../formats/dataset.ts';
import type { Pieces } from '../../formats/project-state.ts';
import { readReading, readSides, readWork } from '../../formats/stored-work.ts';
import type { AnalyserOptions } from '../analyser.ts';
import type { NetworkInfo, SourceFile } from '../messages.ts';
import { infoOf, orFault, readSources, storedStage } from '../opening.ts';
import { Session } from '../session.ts';
import { Keeper } from './keeper.ts';

export interface Sources {
  files: SourceFile[];
  reading: ReadOptions;
  /** The files are those of an analysis: the network's first, and all the others wanted. */
  sorted?: boolean;
  pieces?: Pieces<Blob>;
}

export interface Opened {
  info: NetworkInfo;
  /** The places among the given files of those that were taken in, the network's first. */
  taken: number[];
  added: string[];
  /** Why files could not be taken in. */
  faults: string[];
  /** The recipe that shows what a cxl or cxb file holds. */
  recipe: Recipe | null;
  /** The release that made the saved result, if there is one and it is of this network. */
  savedBy: string | null;
}

const bytesOf = async (piece: Blob): Promise<Uint8Array> => new Uint8Array(await piece.arrayBuffer());

interface Begun {
  keeper: Keeper;
  taken: number[];
  toAttach: number[];
}

async function fromFiles(
  { files, reading: chosen, sorted }: Sources,
  options: AnalyserOptions,
): Promise<Begun> {
  const reading = await readSources(
    files,
    sorted && files.length > 1 ? { file: files[0].name, ...chosen } : chosen,
  );
  const having = (...roles: string[]): number[] =>
    [...files.keys()].filter((i) => roles.includes(reading.files[i].role));
  const taken = [...having('links'), ...having('nodes')];
  const keeper = new Keeper(new Session(reading, options), reading);
  keeper.files.count = taken.length;
  keeper.files.added = taken.map((i) => reading.files[i].message).filter(Boolean);
  return {
    keeper,
    taken,
    toAttach: sorted ? having('stored', 'sets', 'second', 'unused') : having('stored'),
  };
}

async function fromPiece(piece: Blob, files: SourceFile[], options: AnalyserOptions): Promise<Begun> {
  const { reading, fileCount, added } = readReading(await bytesOf(piece));
  const keeper = new Keeper(new Session(reading, options), reading);
  keeper.restoreFiles(fileCount, added);
  // These are no part of the network, and serve other recipes than the saved one.
  for (const file of files.slice(1, fileCount))
    if (await storedStage(file)) await keeper.session.attach(file);
  const all = [...files.keys()];
  return { keeper, taken: all.slice(0, fileCount), toAttach: all.slice(fileCount) };
}

export async function openSession(
  sources: Sources,
  options: AnalyserOptions,
): Promise<{ keeper: Keeper; opened: Opened }> {
  const { files, pieces: { network, modules, levels, sides } = {} } = sources;
  const { keeper, taken, toAttach } = await (network
    ? fromPiece(network, files, options)
    : fromFiles(sources, options));
  const faults: string[] = [];
  let recipe: Recipe | null = null;
  for (const i of toAttach) {
    const attached = await orFault(() => keeper.attach(files[i]));
    if ('fault' in attached) faults.push(`${files[i].name} was left out. ${attached.fault.message}`);
    else {
      taken.push(i);
      recipe = attached.recipe ?? recipe;
    }
  }
  const stored = modules && levels && { modules: await bytesOf(modules), levels: await bytesOf(levels) };
  // A result that was saved before a cxl or cxb file came must not stand in for that.
  const work = stored && !(network && recipe) && readWork(stored, keeper.reading.dataset.network);
  if (work) keeper.restore(work);
  if (work && sides) keeper.sides.restore(readSides(await bytesOf(sides)));
  const { added } = keeper.files;
  const info = infoOf(keeper.reading);
  return { keeper, opened: { info, taken, added, faults, recipe, savedBy: work ? work.release : null } };
}
