// The viewer of saved web pages. It is built into strings, which the app and the command put in each page.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';

const ID = 'virtual:viewer';

async function bundle(): Promise<string> {
  const root = import.meta.dirname;
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    // A library has its fonts inlined.
    build: {
      write: false,
      lib: { entry: 'src/viewer/main.ts', formats: ['iife'], name: 'viewer', cssFileName: 'viewer' },
    },
  })) as Rolldown.RolldownOutput[];
  const script = `/*! ModuLand's viewer, MIT licence. It includes culori, fflate and zustand (MIT), d3-contour (ISC) and Inter (OFL 1.1). */\n${output[0].code}`;
  if (/<\/script|<!--/i.test(script))
    throw new Error('The viewer has text that would end its script element.');
  const viewer = {
    script,
    hash: `sha256-${createHash('sha256').update(script).digest('base64')}`,
    style: output.flatMap((file) => (file.type === 'asset' ? String(file.source) : [])).join(''),
    icon: (await readFile(join(root, 'public/icon.svg'), 'utf8')).trim(),
  };
  return `export default ${JSON.stringify(viewer)};`;
}

export function viewer(): Plugin {
  return {
    name: 'viewer',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load: (id) => (id === `\0${ID}` ? bundle() : null),
  };
}
