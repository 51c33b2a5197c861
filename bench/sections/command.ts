import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../../src/engine/core/numbers.ts';
import { type Lab, type NetworkName, networkFile, runNode } from '../lab.ts';
import { megabytes, seconds, table } from '../table.ts';

const CASES: [name: NetworkName, preset: string][] = [
  ['word-association', 'auto'],
  ['word-association', 'classic'],
  ['dblp', 'auto'],
];

function runCommand(lab: Lab, name: NetworkName, preset: string): string[] {
  const out = join(lab.folder, 'results');
  const start = performance.now();
  runNode(
    join(lab.folder, 'cli.js'),
    'run',
    networkFile(name),
    '--preset',
    preset,
    '--workers',
    '2',
    '--out',
    out,
  );
  const total = (performance.now() - start) / 1000;
  const summary = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8'));
  const { read, landscape, hills, merge, levels, write } = summary.seconds;
  const bytes = sum(readdirSync(out).map((file) => statSync(join(out, file)).size));
  rmSync(out, { recursive: true });
  const parts = [read, landscape + hills + merge + levels, summary.chance?.seconds ?? 0, write, total];
  return [`${name}, ${preset}`, ...parts.map(seconds), megabytes(bytes / 1e6)];
}

export async function command(lab: Lab): Promise<string[]> {
  const head = [
    'Network and preset',
    'Reading',
    'Analysis',
    'Random network',
    'Measures and writing',
    'All',
    'Files',
  ];
  return [
    table(
      head,
      CASES.map(([name, preset]) => runCommand(lab, name, preset)),
    ),
  ];
}
