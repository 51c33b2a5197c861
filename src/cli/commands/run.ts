import { mkdir, rmdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Analysis } from '../../engine/analysis.ts';
import { counted } from '../../engine/core/numbers.ts';
import type { Recipe } from '../../engine/recipe.ts';
import type { Reading } from '../../formats/dataset.ts';
import { levelInfo } from '../../session/hierarchy.ts';
import { fileError } from '../errors.ts';
import { workersOption } from '../flags.ts';
import { loadNetwork } from '../input.ts';
import { checkOutput, note, print, writeFiles } from '../output.ts';
import { withProgress } from '../progress.ts';
import { addReadFlags, readOptionsOf } from '../read-flags.ts';
import { addRecipeFlags, recipeOf } from '../recipe-flags.ts';
import { type Chance, hints, warnings } from '../run-advice.ts';
import { EXPORTS, type Export, fileNames, outputNotices, resultFiles, resultsOf } from '../run-files.ts';
import { withSession } from '../session.ts';
import { oneOf } from '../values.ts';

interface Options {
  out: string;
  export?: Export[];
  workers?: number;
  chance: boolean;
}

interface Outcome {
  analysis: Analysis;
  chance: Chance | null;
}

function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

function compute(reading: Reading, recipe: Recipe, options: Options): Promise<Outcome> {
  return withSession(reading, options.workers, async ({ analyser }, show) => {
    const analysis = await analyser.analyse(recipe);
    if (!options.chance || reading.dataset.network.linkCount === 0) return { analysis, chance: null };
    const elapsed = stopwatch();
    show('chance', 0);
    return { analysis, chance: { ...(await analyser.chance(recipe)), seconds: elapsed() } };
  });
}

/** The folder is made and tried first, so that a bad one is not found only after hours of work. */
async function inFolder(folder: string, work: () => Promise<void>): Promise<void> {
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

async function run(file: string, options: Options, command: Command): Promise<void> {
  const recipe = await recipeOf(command);
  const readOptions = readOptionsOf(command);
  const sinceStart = stopwatch();
  const reading = await loadNetwork(file, readOptions);
  const { dataset, format, notices: readNotices } = reading;
  const read = sinceStart();
  for (const notice of readNotices) note(notice);
  const exports = options.export ?? [];

  await inFolder(options.out, async () => {
    const names = fileNames(exports);
    for (const name of [...names, 'summary.json']) await checkOutput(join(options.out, name), [file]);
    const { analysis, chance } = await compute(reading, recipe, options);

    const writing = stopwatch();
    const results = await resultsOf(dataset, analysis);
    const notices = [...analysis.notices, ...hints(command, analysis), ...outputNotices(results, exports)];
    const warned = warnings(chance);
    const levels = analysis.levels.map(levelInfo);
    // A generator, so that it is written last and knows how long the others took.
    function* summary(): Generator<string> {
      const { landscape, hills, refine, merge, levels: upper } = analysis.seconds;
      const facts = {
        file: basename(file),
        format,
        readOptions,
        nodes: dataset.network.nodeCount,
        links: dataset.network.linkCount,
        recipe,
        mergeThreshold: analysis.merge.threshold,
        levels,
        chance,
        notices: [...readNotices, ...notices, ...warned],
        seconds: { read, landscape, hills: hills + refine, merge, levels: upper, write: writing() },
      };
      yield `${JSON.stringify(facts, null, 2)}\n`;
    }
    await withProgress((show) => {
      const files = [
        ...resultFiles(results, analysis, exports),
        { path: 'summary.json', content: summary() },
      ];
      const outputs = files.map(({ path, content }) => ({ path: join(options.out, path), content }));
      return writeFiles(outputs, (fraction) => show('writing', fraction));
    });

    for (const notice of notices) note(notice);
    for (const warning of warned) note(warning, 'warning');
    const lines = levels.map(
      ({ nodes, links, modules }, level) =>
        `Level ${level}: ${counted(modules, 'module')} from ${counted(nodes, 'node')} and ${counted(links, 'link')}\n`,
    );
    await print([`${lines.join('')}Results are in ${options.out}\n`]);
  });
}

export function addRun(program: Command): void {
  const kinds = Object.keys(EXPORTS) as Export[];
  const command = program
    .command('run')
    .description('find the modules of a network and write the results to a folder')
    .argument('<FILE>', 'a network, in any format that the app opens')
    .requiredOption('--out <DIR>', 'the folder for the results; other files in it are left alone')
    .option(
      '--export <KIND,…>',
      `further files for level 0: ${kinds.join(', ')}`,
      (text, before: Export[] = []) => [...new Set([...before, ...text.split(',').map(oneOf(kinds))])],
    )
    .addOption(workersOption())
    .option('--no-chance', 'skip the check of whether the modules are stronger than in a random network');
  addReadFlags(addRecipeFlags(command)).action(run);
}
