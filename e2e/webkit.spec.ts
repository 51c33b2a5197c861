// Safari's engine, as WebKitGTK. Playwright drives only its own build of that, so this speaks WebDriver itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import { sample } from './app.ts';
import { onPath } from './browsers.ts';

const KEYS = { enter: '\uE007', home: '\uE011' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A session under WebDriver is always a private one, which is where Blobs cannot be stored. */
async function startWebKit(home) {
  mkdirSync(home, { recursive: true });
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x900x24']);
  const env = { ...process.env, HOME: home, DISPLAY: `:${Number(await once(screen.stdout, 'data'))}` };
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  let root = `http://127.0.0.1:${port}`;
  const send = async (path, body, method = body ? 'POST' : 'GET') => {
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) };
    const { value } = await (await fetch(root + path, request)).json();
    if (value?.error) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  };
  return {
    send,
    async begin() {
      await expect(() => send('/status')).toPass();
      root += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
      await send('/timeouts', { implicit: 30_000 });
      await send('/window/rect', { width: 1300, height: 820 });
    },
    async end() {
      await send('', undefined, 'DELETE').catch(() => {});
      driver.kill();
      screen.kill();
    },
  };
}

test('the main journey passes in WebKit, with autosave', async ({ baseURL }, { outputDir }) => {
  const missing = ['WebKitWebDriver', 'Xvfb'].filter((program) => !onPath([program]));
  if (missing.length > 0) console.warn(`Skipping WebKit: ${missing.join(' and ')} is not on PATH.`);
  test.skip(missing.length > 0);
  const { send, begin, end } = await startWebKit(outputDir);
  const run = (script, ...args) =>
    send('/execute/sync', { script: `return (${script})(...arguments)`, args });
  const text = (selector) => run((wanted) => document.querySelector(wanted)?.textContent ?? null, selector);
  const element = async (value) => {
    const found = await send('/element', { using: value.startsWith('//') ? 'xpath' : 'css selector', value });
    return `/element/${Object.values(found)[0]}`;
  };
  const click = async (selector) => send(`${await element(selector)}/click`, {});
  const press = (name) => click(`//*[self::button or self::label][normalize-space()="${name}"]`);
  const type = async (selector, keys) => send(`${await element(selector)}/value`, { text: keys });
  const shows = async (status) => {
    await expect.poll(() => text('[role=status]')).toMatch(status);
    await element('.status[data-phase=done]');
    await element('.stage[aria-busy=false]');
    expect(await text('[role=alert]')).toBeNull();
  };
  try {
    await begin();
    await send('/url', { url: baseURL });
    await press('Karate club');
    await shows(/^\d+ modules/);

    await run(
      (content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], 'les-miserables.net'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      readFileSync(sample('les-miserables.net'), 'utf8'),
    );
    await expect.poll(() => text('h1')).toBe('les-miserables.net');
    await press('Classic');
    await shows(/^5 modules/);
    const colouredPixels = async () => {
      const { data } = PNG.sync.read(
        Buffer.from(await send(`${await element('.canvas')}/screenshot`), 'base64'),
      );
      return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 120).length;
    };
    await expect.poll(colouredPixels).toBeGreaterThan(3000);
    await type('[role=combobox]', 'Javert');
    await element('[role=option]');
    await type('[role=combobox]', KEYS.enter);
    await expect.poll(() => text('.details h2')).toBe('Javert');
    await type('.threshold [type=range]', KEYS.home);
    await shows(/^1 module/);

    // WebDriver has no downloads, so the file is read where it is handed to the browser.
    await run(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => {
        blob.text().then((content) => Object.assign(window, { exported: content }));
        return createObjectURL(blob);
      };
      HTMLAnchorElement.prototype.click = () => {};
    });
    await press('Export');
    await press('Memberships');
    await expect.poll(() => run(() => window.exported ?? '')).toContain('Javert');

    await send('/refresh', {});
    await shows(/^1 module/);
    await expect.poll(() => text('.details h2')).toBe('Javert');
    await send('/back', {});
    await click('//ul[@class="saved"]//button[contains(., "karate.net")]');
    await expect.poll(() => text('h1')).toBe('karate.net');
    await shows(/^\d+ modules/);
  } finally {
    await end();
  }
});
