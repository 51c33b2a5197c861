import { join } from 'node:path';
import { writeComplete, writeGrouped } from '../generated.ts';
import { type Lab, networkFile } from '../lab.ts';
import { type CommandSample, runCommand } from '../run-command.ts';
import { cost, megabytes, seconds, table, times, whole } from '../table.ts';

type Case = [name: string, file: string, ...flags: string[]];

/** With `isOtherSlow`, the other release runs once. */
function measure(
  lab: Lab,
  cases: Case[],
  isOtherSlow = false,
): { samples: CommandSample[]; tables: string[] } {
  const runsOf = (cli: string): (() => CommandSample)[] =>
    cases.map(
      ([, file, ...flags]) =>
        () =>
          runCommand(lab, cli, file, ...flags),
    );
  const ours = runsOf(join(lab.folder, 'cli.js'));
  const theirs = lab.beside ? runsOf(lab.beside.cli) : [];
  const all = isOtherSlow
    ? [...lab.compare(...ours), ...theirs.map((run) => run())]
    : lab.compare(...ours, ...theirs);
  const samples = all.slice(0, cases.length);
  const head = [
    'Modules by level',
    'Reading',
    'Analysis',
    'Of it, levels',
    'Chance',
    'Writing',
    'All',
    'Files',
  ];
  const tables = [
    table(
      ['Network', 'Links', ...head],
      samples.map(({ parts, ...sample }, i) => [
        cases[i][0],
        whole(sample.links),
        sample.modules.map(whole).join(' / '),
        ...[parts.read, parts.analysis, parts.levels, parts.chance, parts.write].map(seconds),
        cost(sample),
        megabytes(sample.fileMegabytes),
      ]),
    ),
  ];
  if (lab.beside) {
    const rows = all
      .slice(cases.length)
      .map((other, i) => [
        cases[i][0],
        seconds(other.parts.write),
        cost(other),
        times(samples[i].parts.write / other.parts.write),
        times(samples[i].seconds / other.seconds),
      ]);
    const { version } = lab.beside;
    const ratios = [`Writing ÷ ${version}`, `All ÷ ${version}`];
    tables.push(table(['Network', `Writing in ${version}`, `All in ${version}`, ...ratios], rows));
  }
  return { samples, tables };
}

export async function command(lab: Lab): Promise<string[]> {
  const words = networkFile('word-association');
  const { samples, tables } = measure(lab, [
    ['word-association', words],
    ['word-association, Classic', words, '--preset', 'classic'],
    ['dblp', networkFile('dblp')],
    ['complete, 1,500 nodes', writeComplete(join(lab.folder, 'complete.txt'), 1500)],
  ]);
  return [
    ...tables,
    `The complete network takes ${times(samples[3].seconds / samples[2].seconds)} as long as dblp.`,
  ];
}

export function groupedFile(lab: Lab, nodes: number): string {
  return writeGrouped(join(lab.folder, `grouped-${nodes}.txt`), nodes);
}

export async function large(lab: Lab): Promise<string[]> {
  const { samples, tables } = measure(
    lab,
    [140_000, 1_400_000].map((nodes) => [`${whole(nodes)} nodes`, groupedFile(lab, nodes)]),
    true,
  );
  return [...tables, `Ten times the size takes ${times(samples[1].seconds / samples[0].seconds)} as long.`];
}
