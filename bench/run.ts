// Runs the benchmarks and prints them as Markdown. docs/benchmarks.md gives the method.
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { Argument, Command } from 'commander';
import { wholeIn } from '../src/cli/values.ts';
import { Lab, runNode, Skipped } from './lab.ts';
import { auto, classic } from './sections/against-peers.ts';
import { command } from './sections/command.ts';
import { growth } from './sections/growth.ts';
import { linkland } from './sections/linkland.ts';
import { methods } from './sections/methods.ts';
import { stages } from './sections/stages.ts';

/** Gives paragraphs and tables. */
type Section = (lab: Lab) => Promise<string[]>;

function script(path: string): Section {
  return async () => [runNode('--import', 'tsx', path).trim() || 'Skipped: ../shared/data is not there.'];
}

const SECTIONS: Record<string, [title: string, section: Section]> = {
  auto: ['Auto against Infomap and Louvain', auto],
  stages: ['Auto on dblp, stage by stage', stages],
  growth: ['Growth with size', growth],
  linkland: ['Exact LinkLand', linkland],
  classic: ['Classic with correlations and all levels', classic],
  methods: ['Every landscape with every hill method', methods],
  command: ['The command, from file to files', command],
  reading: ['Reading files', script('bench/reading.ts')],
  threshold: ['Moving the merge threshold', script('bench/threshold.ts')],
  browser: ['In the browser', script('bench/browser.ts')],
};

function machine(runs: number): string {
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return `Measured on ${hardware}, ${type()}, Node ${process.versions.node}, with \`--runs ${runs}\`.`;
}

/** One section's failure fails the run, but the others are still measured. */
function explain(error: Error): string[] {
  if (error instanceof Skipped) return [`Skipped: ${error.message}.`];
  console.error(error.message);
  process.exitCode = 1;
  return ['**Failed.**'];
}

async function run(names: string[], { runs }: { runs: number }): Promise<void> {
  const lab = new Lab(runs);
  try {
    await lab.build();
    console.log(machine(runs));
    for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
      const [title, section] = SECTIONS[name];
      console.log(`\n### ${title}\n`);
      console.log((await section(lab).catch(explain)).join('\n\n'));
    }
  } finally {
    lab.close();
  }
}

await new Command('npm run bench --')
  .addArgument(
    new Argument('[SECTION...]', 'what to measure; all unless given').choices(Object.keys(SECTIONS)),
  )
  .option('--runs <N>', 'how many runs a median is taken from', wholeIn(1), 3)
  .action(run)
  .parseAsync();
