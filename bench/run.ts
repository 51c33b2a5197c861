// Runs the benchmarks and prints them as Markdown. docs/benchmarks.md gives the method.
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { resolve } from 'node:path';
import { Argument, Command } from 'commander';
import { wholeIn } from '../src/cli/values.ts';
import { Lab, runNode, Skipped } from './lab.ts';
import { auto, classic } from './sections/against-peers.ts';
import { command, large } from './sections/command.ts';
import { growth } from './sections/growth.ts';
import { largeTab } from './sections/large-tab.ts';
import { linkland, workers } from './sections/linkland.ts';
import { methods } from './sections/methods.ts';
import { stages } from './sections/stages.ts';

interface Options {
  runs: number;
  data?: string;
  beside?: string;
}

/** Gives paragraphs and tables. */
type Section = (lab: Lab) => Promise<string[]>;

function script(path: string): Section {
  return async () => [
    runNode('--import', 'tsx', path).trim() || 'Skipped: its networks are not in the data folder.',
  ];
}

const SECTIONS: Record<string, [title: string, section: Section]> = {
  auto: ['Auto against Infomap and Louvain', auto],
  stages: ['Auto on dblp, stage by stage', stages],
  growth: ['Growth with size', growth],
  linkland: ['Exact LinkLand', linkland],
  workers: ['The number of workers', workers],
  classic: ['Classic with correlations and all levels', classic],
  methods: ['Every landscape with every hill method', methods],
  command: ['The command, from file to files', command],
  large: ['Ten million links', large],
  tab: ['Ten million links in the browser', largeTab],
  enrichment: ['Enrichment and betweenness', script('bench/enrichment.ts')],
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

async function run(names: string[], { runs, data, beside }: Options): Promise<void> {
  // The sections that are scripts of their own find the folder here too.
  if (data) process.env.MODULAND_DATA = resolve(data);
  const lab = new Lab(runs, beside);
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
  .option('--data <DIR>', 'the folder that holds networks/ (default: ../shared/data)')
  .option('--beside <DIR>', 'a built checkout of another release, to measure its command too')
  .action(run)
  .parseAsync();
