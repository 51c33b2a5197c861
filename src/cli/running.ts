// The steps of `run`, which `compare` takes for each of its networks.
import { mkdir, rmdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../engine/core/numbers.ts';
import type { Recipe } from '../engine/recipe.ts';
import type { Reading, ReadOptions } from '../formats/dataset.ts';
import type { ModuleNames } from '../formats/view.ts';
import { levelInfo } from '../session/hierarchy.ts';
import type { LevelInfo } from '../session/messages.ts';
import type { Session } from '../session/session.ts';
import { measureAside } from '../workers/measure-aside.ts';
import { fileError } from './errors.ts';
import { workersOption } from './flags.ts';
import { addMeaningFlags, type MeaningFlags, readMeaning } from './meaning-flags.ts';
import { checkOutput, note, type Output, writeFiles } from './output.ts';
import { withProgress } from './progress.ts';
import { type LoadedProject, loadInput } from './project.ts';
import { addReadFlags, readOptionsOf } from './read-flags.ts';
import { addRecipeFlags, recipeOf } from './recipe-flags.ts';
import { type Chance, hints, warnings } from './run-advice.ts';
import { addExportFlags, type ExportFlags, runFileNames, runFiles } from './run-files.ts';

export interface RunFlags extends ExportFlags, MeaningFlags {
  out: string;
  workers?: number;
  chance: boolean;
  afresh?: boolean;
}

export interface RunInput {
  /** The name of the file that holds the links. */
  title: string;
  reading: Reading;
  readOptions: ReadOptions;
  readSeconds: number;
  recipe: Recipe;
  project?: LoadedProject | null;
  /** Gives the session the sets and the list, and returns what to say of them. */
  meaning(session: Session): string[];
}

export interface RunResult {
  /** With paths inside the folder of results. They must be written while the session is open. */
  outputs: Output[];
  notices: string[];
  warnings: string[];
  /** One for each level. */
  lines: string[];
  /** Those of a project, on the modules as they are now. */
  names: ModuleNames;
}

export function addRunFlags(command: Command): Command {
  command.requiredOption('--out <DIR>', 'the folder for the results; other files in it are left alone');
  addMeaningFlags(command);
  addExportFlags(command)
    .addOption(workersOption())
    .option('--afresh', "compute a project's modules again instead of taking the saved ones")
    .option('--no-chance', 'skip the check of whether the modules are stronger than in a random network');
  return addReadFlags(addRecipeFlags(command));
}

function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

function readingNotices({ files, notices }: Reading): string[] {
  return [...(files ?? []).map(({ message }) => message).filter(Boolean), ...notices];
}

export async function loadRun(files: string[], command: Command): Promise<RunInput> {
  const flags = command.opts<RunFlags>();
  // First, so that a bad recipe is not found only after a long reading.
  const given = await recipeOf(command);
  const elapsed = stopwatch();
  const { reading, project } = await loadInput(files, readOptionsOf(command), flags.afresh);
  const readSeconds = elapsed();
  const recipe = project ? await recipeOf(command, project.recipe) : given;
  const readOptions = project?.readOptions ?? readOptionsOf(command);
  for (const notice of [reading.description, ...readingNotices(reading)]) note(notice);
  const title =
    project?.title ?? reading.files?.find(({ role }) => role === 'links')?.name ?? basename(files[0]);
  const meaning = await readMeaning(flags, reading.dataset);
  return { title, reading, readOptions, readSeconds, recipe, project, meaning };
}

/** The folder is made and tried first, so that a bad one is not found only after hours of work. */
export async function inFolder(folder: string, work: () => Promise<void>): Promise<void> {
  const made = await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError('write', folder, error);
  });
  try {
    await work();
  } catch (error) {
    for (let at = resolve(folder); made && at.startsWith(resolve(made)); at = dirname(at)) {
      await rmdir(at).catch(() => {});
    }
    throw error;
  }
}

export async function checkRunOutputs(folder: string, flags: RunFlags, inputs: string[]): Promise<void> {
  const read = [...inputs, ...(flags.sets ?? []), ...(flags.list ? [flags.list] : [])];
  for (const name of [...runFileNames(flags), 'summary.json']) await checkOutput(join(folder, name), read);
}

async function timedChance(session: Session, recipe: Recipe): Promise<Chance> {
  const elapsed = stopwatch();
  return { ...(await session.analyser.chance(recipe)), seconds: elapsed() };
}

function levelLine({ nodes, links, modules, weak }: LevelInfo, level: number): string {
  const counts = `${counted(modules, 'module')} from ${counted(nodes, 'node')} and ${counted(links, 'link')}`;
  return `Level ${level}: ${counts}${weak && modules > 1 ? ', no stronger than chance' : ''}\n`;
}

export async function runOutputs(input: RunInput, session: Session, command: Command): Promise<RunResult> {
  const { title, reading, readOptions, recipe } = input;
  const { names = {}, notices: carried = [] } = (await input.project?.restore(session, recipe)) ?? {};
  const flags = command.opts<RunFlags>();
  const { nodeCount, linkCount } = reading.dataset.network;
  const measures = measureAside(await session.analyser.merged(recipe), flags.workers);
  const analysis = await session.analyser.analyse(recipe);
  const chance = flags.chance && linkCount > 0 ? await timedChance(session, recipe) : null;
  const levels = analysis.levels.map(levelInfo);
  levels[0].weak = chance?.weak ?? false;

  const writing = stopwatch();
  await session.update(recipe);
  const told = input.meaning(session);
  const files = await runFiles(session, flags, title, names, measures);
  const notices = [...carried, ...analysis.notices, ...hints(command, analysis), ...told, ...files.notices];
  const warned = warnings(chance);
  // A generator, so that it is written last and knows how long the others took.
  function* summary(): Generator<string> {
    const { landscape, hills, refine, merge, levels: upper } = analysis.seconds;
    const seconds = { landscape, hills: hills + refine, merge, levels: upper, write: writing() };
    const facts = {
      file: title,
      format: reading.format,
      readOptions,
      nodes: nodeCount,
      links: linkCount,
      recipe,
      mergeThreshold: analysis.merge.threshold,
      levels,
      chance,
      notices: [...readingNotices(reading), ...notices, ...warned],
      seconds: { read: input.readSeconds, ...seconds },
      release: session.release,
      columns: reading.columns,
      minShare: flags.minShare ?? 0,
      exactNames: flags.exactNames ?? false,
    };
    yield `${JSON.stringify(facts, null, 2)}\n`;
  }
  const outputs = [...files.outputs, { path: 'summary.json', content: summary() }];
  return { outputs, notices, warnings: warned, lines: levels.map(levelLine), names };
}

export function writeInto(folder: string, outputs: Output[]): Promise<void> {
  const placed = outputs.map((output) => ({ ...output, path: join(folder, output.path) }));
  return withProgress((show) => writeFiles(placed, (fraction) => show('writing', fraction)));
}
