import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { App, expect, test } from './app.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A plain host with the app in a sub-folder, under a policy that forbids even WebAssembly. */
async function host() {
  const site = { folder: 'dist/app', address: '', close: () => {} };
  const server = createServer(async ({ url }, response) => {
    const path = url.match(/^\/lab\/tools\/([\w./-]*)/)?.[1].replace(/^$/, 'index.html');
    const body = path && (await readFile(`${site.folder}/${path}`).catch(() => null));
    response.writeHead(body ? 200 : 404, {
      'Content-Type': TYPES[extname(path ?? '')] ?? 'application/octet-stream',
      'Content-Security-Policy': "default-src 'self'",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  site.address = `http://127.0.0.1:${server.address().port}/lab/tools/`;
  site.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}

/** A later release, in which every script has another content and another name. */
async function secondBuild(outDir: string) {
  const rolldownOptions = { output: { banner: 'globalThis.secondBuild = true;' } };
  await build({ logLevel: 'error', build: { outDir, rolldownOptions }, worker: { rolldownOptions } });
  const [before, after] = await Promise.all(['dist/app', outDir].map((at) => readdir(`${at}/assets`)));
  expect(before.filter((name) => name.endsWith('.js') && after.includes(name))).toEqual([]);
  return outDir;
}

test('the first screen loads under 150 kB of gzipped script', async ({ app, page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto('./', { waitUntil: 'networkidle' });
  await expect(app.button('Open a file')).toBeVisible();
  const bytes = (await Promise.all(scripts)).reduce((total, body) => total + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(150_000);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });
  const installed = (page) =>
    page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

  test('after one visit to a strict host’s sub-folder, everything works with the host gone', async ({
    app,
    page,
    context,
  }) => {
    const site = await host();
    await page.goto(site.address);
    await installed(page);
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect(errors).toEqual([]);
    expect(JSON.parse(data)).toMatchObject({ display: 'standalone', start_url: './' });
    site.close();

    await page.reload();
    await expect
      .poll(() => page.evaluate(() => [...document.images].filter((image) => image.naturalWidth > 0).length))
      .toBe(10);
    await app.radio('Classic').check();
    await app.button('Power grid').click();
    await app.shows(203);
    await app.drop('src/formats/fixtures/forms/friends.gexf');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('friends.gexf');
    await app.shows();
    expect((await app.export('PNG')).name).toBe('friends.png');
    await app.button('How it works').click();
    await expect(app.button('Play')).toBeVisible();
  });

  test('an update waits until the user asks for it, and other tabs work on', async ({ app, page, context }, {
    outputDir,
  }) => {
    const site = await host();
    await page.goto(site.address);
    await installed(page);
    await page.reload();
    await app.button('Dolphins').click();
    await app.shows();
    await app.radio('Classic').check();
    await app.shows(4);
    const other = new App(await context.newPage());
    await other.page.goto(site.address);
    await installed(other.page);
    await page.bringToFront();
    site.folder = await secondBuild(`${outputDir}/app`);
    await page.evaluate(async () => {
      window.undisturbed = true;
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(page.getByText('A new version')).toBeVisible();
    expect(await page.evaluate(() => window.undisturbed)).toBe(true);
    await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
    await app.shows(4);
    await expect(app.radio('Classic')).toBeChecked();
    expect(await page.evaluate(() => window.secondBuild)).toBe(true);

    // This tab has loaded no worker and no lazy chunk yet.
    await other.page.bringToFront();
    await other.button('Karate club').click();
    await other.shows();
    expect((await other.export('Nodes')).buffer.toString()).toContain('module');
    await other.button('How it works').click();
    await expect(other.button('Play')).toBeVisible();
    await expect(other.alert).toHaveCount(0);
    expect(await other.page.evaluate(() => window.secondBuild)).toBeUndefined();
    await Promise.all([other.page.waitForEvent('load'), other.button('Reload').click()]);
    await expect(other.button('Back to karate.net')).toBeVisible();
    expect(await other.page.evaluate(() => window.secondBuild)).toBe(true);
    site.close();
  });
});
