import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, sample, test } from './app.ts';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Each makes something for npm to install, in the folder given. */
const SOURCES = {
  'npm pack': (folder) => {
    // Packing builds, which must not happen under the server that the other tests use.
    const copy = copyOf(folder);
    symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
    return join(copy, run(copy, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
  },
  'a git URL': (folder) => {
    const copy = copyOf(folder);
    run(copy, 'git', 'init');
    run(copy, 'git', 'add', '.');
    run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy');
    return `git+${pathToFileURL(copy)}`;
  },
};

function copyOf(folder) {
  const copy = join(folder, 'source');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(copy, file));
  return copy;
}

for (const [name, make] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command serves the app and runs`, async ({ app, page }) => {
    test.skip(!existsSync('.git'), 'This is not a git checkout.');
    test.setTimeout(300_000);
    const folder = mkdtempSync(join(tmpdir(), 'moduland-'));
    const user = join(folder, 'user');
    mkdirSync(user);
    writeFileSync(join(user, 'package.json'), '{}');
    run(user, 'npm', 'install', '--prefer-offline', '--no-audit', make(folder));
    const command = join(user, 'node_modules/.bin/moduland');
    run(
      user,
      command,
      'run',
      resolve(sample('karate.net')),
      '--out',
      'out',
      '--preset',
      'classic',
      '--workers',
      '2',
    );
    expect(JSON.parse(readFileSync(join(user, 'out/summary.json'), 'utf8')).levels[0].modules).toBe(3);

    const server = spawn(command, ['--port', '0'], { cwd: user });
    try {
      await page.goto(String(await once(server.stdout, 'data')).match(/http\S+/)[0]);
      await app.button('Karate club').click();
      await app.shows();
    } finally {
      server.kill();
      rmSync(folder, { recursive: true, force: true });
    }
  });
}
