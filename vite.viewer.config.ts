// The viewer of saved web pages. It is built into strings, which the app and the command put in each page.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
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
      license: { fileName: 'licences.md' },
      lib: { entry: 'src/viewer/main.ts', formats: ['iife'], name: 'viewer', cssFileName: 'viewer' },
    },
  })) as Rolldown.RolldownOutput[];
  const asset = (ending: string): string =>
    output
      .flatMap((file) => (file.type === 'asset' && file.fileName.endsWith(ending) ? String(file.source) : []))
      .join('');
  const read = (path: string): Promise<string> => readFile(join(root, path), 'utf8');
  const font = createRequire(import.meta.url).resolve('@fontsource-variable/inter/LICENSE');
  // Each page is a copy of these works, so it carries their licences.
  const licences = [await read('LICENSE'), asset('.md'), await readFile(font, 'utf8')].join('\n');
  const script = `/*\n${licences.replaceAll('\r', '')}*/\n${output[0].code}`;
  if (/<\/script|<!--/i.test(script))
    throw new Error('The viewer has text that would end its script element.');
  const viewer = {
    script,
    hash: `sha256-${createHash('sha256').update(script).digest('base64')}`,
    style: asset('.css'),
    icon: (await read('public/icon.svg')).trim(),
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
