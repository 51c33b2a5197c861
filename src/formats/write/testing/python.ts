import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasTool } from '../../../cli/testing/built.ts';
import { bytes } from './results.ts';

const PYTHON = '/usr/bin/python3';

export const hasPython = (module) =>
  hasTool(PYTHON, '-c', `import importlib.util as u; assert u.find_spec('${module}')`);

/** Calls `use` in a new folder that holds these files. */
export function withFiles(files, use) {
  const cwd = mkdtempSync(join(tmpdir(), 'moduland-'));
  try {
    for (const [name, pieces] of Object.entries(files)) writeFileSync(join(cwd, name), bytes(pieces));
    return use(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Runs a script beside the files, and gives what it leaves in `found`. */
export function python(files, script) {
  const whole = `import json\n${script}\nprint(json.dumps(found))`;
  return withFiles(files, (cwd) =>
    JSON.parse(execFileSync(PYTHON, ['-c', whole], { cwd, encoding: 'utf8' })),
  );
}
