import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve } from './server.ts';
import { installed } from './testing/built.ts';

const folder = installed();

const TYPES = {
  'index.html': 'text/html; charset=utf-8',
  'assets/app.js': 'text/javascript; charset=utf-8',
  'assets/app.css': 'text/css; charset=utf-8',
  'assets/core.wasm': 'application/wasm',
  'assets/a font.woff2': 'font/woff2',
  'icon.svg': 'image/svg+xml',
  'manifest.webmanifest': 'application/manifest+json',
};

it('explains an app that is not built', () => {
  folder().refuses('moduland --port 0', /not built.*npm run build/);
});

describe('with an app', () => {
  let work: ReturnType<typeof folder>;
  let server: ChildProcess;
  let port = 0;

  // `fetch` would tidy a path before sending it.
  async function get(path, method = 'GET') {
    const [response] = await once(request({ host: '127.0.0.1', port, path, method }).end(), 'response');
    return {
      status: response.statusCode,
      type: response.headers['content-type'],
      body: (await response.toArray()).join(''),
    };
  }

  beforeAll(async () => {
    work = folder();
    mkdirSync(work.packageAt('dist/app/assets'), { recursive: true });
    for (const name of [...Object.keys(TYPES), '.hidden'])
      writeFileSync(work.packageAt('dist/app', name), name);
    symlinkSync(work.packageAt('package.json'), work.packageAt('dist/app/link.json'));
    server = work.start('--port', '0');
    const [printed] = await once(server.stdout, 'data');
    port = Number(/http:\/\/127\.0\.0\.1:(\d+)\//.exec(printed)[1]);
  });
  afterAll(() => server.kill());

  it('serves each file with its type, at the address it prints', async () => {
    for (const [name, type] of Object.entries(TYPES)) {
      expect(await get(encodeURI(`/${name}`))).toEqual({ status: 200, type, body: name });
    }
    expect((await get('/?sample=karate')).body).toBe('index.html');
    expect(await get('/', 'HEAD')).toMatchObject({ status: 200, body: '' });
  });

  it('serves nothing else', async () => {
    const outside = ['/../node/cli.js', '/%2e%2e/%2e%2e/package.json', '/..%2fnode%2fcli.js', '/link.json'];
    for (const path of [...outside, '/.hidden', '/assets', '/assets/', '/missing.js', '/%', '/%00']) {
      expect((await get(path)).status, path).toBe(404);
    }
    expect((await get('/', 'POST')).status).toBe(405);
  });

  it('serves the files of a new build without a restart', async () => {
    writeFileSync(work.packageAt('dist/app/assets/new.js'), 'new');
    expect((await get('/assets/new.js')).body).toBe('new');
  });

  it('explains a port in use, and one that is no port', () => {
    work.refuses(`moduland --port ${port}`, new RegExp(`Port ${port} is already in use.*--port 0`));
    work.refuses('moduland --port=70000', /whole number from 0 to 65535/);
  });

  it('listens on the loopback address only', async () => {
    const own = await serve(work.packageAt('dist/app'), 0);
    const { address } = own.address();
    own.close();
    expect(address).toBe('127.0.0.1');
  });
});
