// Builds the engine as it is shipped, keeps networks ready for it, and runs measurements.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import { build } from 'vite';
import type { Network } from '../src/engine/core/network.ts';
import { loadFile } from '../src/engine/testing/samples.ts';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import type { Job, Sample } from './probe.ts';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

const FILES = {
  yeast: 'networks/yeast.net',
  'word-association': 'networks/word-association.net',
  facebook: 'networks/facebook.txt',
  'astro-ph': 'networks/astro-ph.txt',
  dblp: 'networks/dblp.txt.gz',
};
export type NetworkName = keyof typeof FILES | 'power-grid';

/** A parsed network, stored where a measurement can load it. */
export interface Subject {
  path: string;
  nodes: number;
  links: number;
}

/** Ends a section without failing the run. */
export class Skipped extends Error {}

export function networkFile(name: NetworkName): string {
  if (name === 'power-grid') return join(PROJECT, 'public/samples/power-grid.net');
  const path = sharedPath(FILES[name]);
  if (!path) throw new Skipped(`${FILES[name]} is not in the data folder`);
  return path;
}

/** Runs a script under Node and gives what it printed. */
export function runNode(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: PROJECT, encoding: 'utf8', stdio: 'pipe' });
}

function median<T>(items: T[], size: (item: T) => number): T {
  return items.toSorted((a, b) => size(a) - size(b))[items.length >> 1];
}

export class Lab {
  readonly folder: string;
  /** Another built checkout, whose command is measured in the same run. */
  readonly beside: { cli: string; app: string; version: string } | null;
  private readonly runs: number;
  private readonly subjects = new Map<string, Subject>();

  constructor(runs: number, beside?: string) {
    this.beside = beside
      ? {
          cli: resolve(beside, 'dist/node/cli.js'),
          app: resolve(beside, 'dist/app'),
          version: JSON.parse(readFileSync(join(beside, 'package.json'), 'utf8')).version,
        }
      : null;
    this.runs = runs;
    // Inside the project, so that the bundle finds Infomap, which is kept out of it.
    const cache = join(PROJECT, 'node_modules/.cache');
    mkdirSync(cache, { recursive: true });
    this.folder = mkdtempSync(join(cache, 'bench-'));
  }

  /** A loader of TypeScript would slow the start of workers and add its own memory. */
  async build(): Promise<void> {
    await build({
      root: PROJECT,
      configFile: join(PROJECT, 'vite.node.config.ts'),
      logLevel: 'error',
      ssr: { external: ['@mapequation/infomap'] },
      build: {
        outDir: this.folder,
        rolldownOptions: { input: { probe: 'bench/probe.ts', 'print-peak': 'bench/print-peak.ts' } },
      },
    });
    writeFileSync(join(this.folder, 'package.json'), '{ "type": "module" }');
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  store(name: string, network: Network): Subject {
    const subject = { path: join(this.folder, name), nodes: network.nodeCount, links: network.linkCount };
    writeFileSync(subject.path, serialize(network));
    this.subjects.set(name, subject);
    return subject;
  }

  async load(name: NetworkName): Promise<Subject> {
    return this.subjects.get(name) ?? this.store(name, (await loadFile(networkFile(name))).network);
  }

  once({ path }: Subject, job: Job): Sample {
    return JSON.parse(runNode(join(this.folder, 'probe.js'), path, JSON.stringify(job)));
  }

  /** The run of median time of each. They take turns, so that a change in the machine's load meets all alike. */
  compare<T extends { seconds: number }>(...rivals: (() => T)[]): T[] {
    const rounds = Array.from({ length: this.runs }, () => rivals.map((run) => run()));
    return rivals.map((_, i) =>
      median(
        rounds.map((round) => round[i]),
        ({ seconds }) => seconds,
      ),
    );
  }

  measure(subject: Subject, ...jobs: Job[]): Sample[] {
    return this.compare(...jobs.map((job) => () => this.once(subject, job)));
  }
}
