// Tests run the real command, bundled as it is shipped, in a folder of their own.
import { spawn, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';

export const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));

/** Whether a program that a test needs can be run; if not, says that the test is skipped. */
export function hasTool(program, ...args) {
  const found = spawnSync(program, args).status === 0;
  if (!found) console.warn(`Skipping what needs ${program}: "${[program, ...args].join(' ')}" fails here.`);
  return found;
}

/** The fenced blocks of one language under a heading of a page in docs/. */
export function docBlocks(page, heading, language = 'sh') {
  const section = readFileSync(join(PROJECT, 'docs', page), 'utf8')
    .split(`# ${heading}\n`)[1]
    .split(/^##+ /m)[0];
  return [...section.matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** Builds and installs the package before this file's tests. Gives a maker of empty working folders. */
export function installed() {
  let root = '';
  const packageAt = (...path) => join(root, 'node_modules/moduland', ...path);

  const hasBash = process.platform !== 'win32' && spawnSync('bash', ['-c', 'true']).status === 0;
  if (!hasBash)
    console.warn('Skipping the tests of the installed command: they need bash, on Linux or macOS.');
  beforeEach(({ skip }) => skip(!hasBash, 'needs bash on Linux or macOS'));

  beforeAll(async () => {
    if (!hasBash) return;
    root = mkdtempSync(join(tmpdir(), 'moduland-'));
    const configFile = join(PROJECT, 'vite.node.config.ts');
    await build({ root: PROJECT, configFile, logLevel: 'error', build: { outDir: packageAt('dist/node') } });
    copyFileSync(join(PROJECT, 'package.json'), packageAt('package.json'));
    mkdirSync(join(root, 'bin'));
    symlinkSync(packageAt('dist/node/cli.js'), join(root, 'bin/moduland'));
  });
  afterAll(() => root && rmSync(root, { recursive: true, force: true }));

  return function folder(sample) {
    const cwd = mkdtempSync(join(root, 'work-'));
    const env = { HOME: cwd, PATH: [cwd, join(root, 'bin'), process.env.PATH].join(delimiter) };
    if (sample) copyFileSync(join(PROJECT, `public/samples/${sample}.net`), join(cwd, 'network.net'));
    const attempt = (script) =>
      spawnSync('bash', ['-eo', 'pipefail', '-c', script], {
        cwd,
        env,
        encoding: 'utf8',
        maxBuffer: 1 << 28,
        timeout: 100_000,
      });
    const list = (path = '.') => readdirSync(join(cwd, path)).sort();
    return {
      cwd,
      packageAt,
      list,
      start: (...args) => spawn(join(root, 'bin/moduland'), args, { cwd, env }),
      write: (name, content) => writeFileSync(join(cwd, name), content),
      bytes: (name) => new Uint8Array(readFileSync(join(cwd, name))),
      text: (name) => readFileSync(join(cwd, name), 'utf8'),
      json: (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8')),
      /** Runs a script that must succeed. */
      sh(script) {
        const result = attempt(script);
        expect(result.status, result.stderr).toBe(0);
        return result;
      },
      /** Runs a command that must fail with this message, print nothing else and leave no file. */
      refuses(command, message) {
        const before = list();
        const { status, stdout, stderr } = attempt(command);
        expect(stderr, command).toMatch(message);
        expect(stderr, command).not.toMatch(/^\s+at /m);
        expect({ status, stdout, files: list() }, command).toEqual({ status: 1, stdout: '', files: before });
      },
    };
  };
}
