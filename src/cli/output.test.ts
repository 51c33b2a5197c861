import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { writeFiles } from './output.ts';

let folder = '';
const at = (name) => join(folder, name);
const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(at(name), 'utf8')]));

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'moduland-'));
  writeFileSync(at('first'), 'old');
});
afterEach(() => rmSync(folder, { recursive: true }));

it('replaces no file when a later one fails half way', async () => {
  function* failing() {
    yield 'half';
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  }
  const outputs = [
    { path: at('first'), content: ['new'] },
    { path: at('second'), content: failing() },
  ];
  await expect(writeFiles(outputs)).rejects.toThrow(/Cannot write .*second: the disk is full/);
  expect(contents()).toEqual({ first: 'old' });
});

it('writes through a symbolic link, and keeps permissions', async () => {
  chmodSync(at('first'), 0o600);
  symlinkSync(at('first'), at('link'));
  await writeFiles([{ path: at('link'), content: ['n', '', 'ew'] }]);
  expect(contents()).toEqual({ first: 'new', link: 'new' });
  expect(lstatSync(at('link')).isSymbolicLink()).toBe(true);
  expect(statSync(at('first')).mode & 0o777).toBe(0o600);
});
