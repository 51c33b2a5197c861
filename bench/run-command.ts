// The whole command, in a process of its own.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sum } from '../src/engine/core/numbers.ts';
import { type Lab, runNode } from './lab.ts';

export interface CommandSample {
  seconds: number;
  megabytes: number;
  fileMegabytes: number;
  links: number;
  /** At each level. */
  modules: number[];
  parts: { read: number; analysis: number; levels: number; chance: number; write: number };
}

export function runCommand(lab: Lab, cli: string, file: string, ...flags: string[]): CommandSample {
  const out = join(lab.folder, 'results');
  const hook = pathToFileURL(join(lab.folder, 'print-peak.js')).href;
  const start = performance.now();
  const printed = runNode('--import', hook, cli, 'run', file, '--out', out, ...flags);
  const seconds = (performance.now() - start) / 1000;
  const summary = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8'));
  const { read, landscape, hills, merge, levels, write } = summary.seconds;
  const bytes = sum(readdirSync(out).map((name) => statSync(join(out, name)).size));
  rmSync(out, { recursive: true });
  return {
    seconds,
    megabytes: Number(printed.trim().split('\n').at(-1)),
    fileMegabytes: bytes / 1e6,
    links: summary.links,
    modules: summary.levels.map(({ modules }) => modules),
    parts: {
      read,
      analysis: landscape + hills + merge + levels,
      levels,
      chance: summary.chance?.seconds ?? 0,
      write,
    },
  };
}
