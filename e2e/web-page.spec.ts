// The saved web page, opened from disk. firefox.spec.ts does the same in Firefox.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { PNG } from 'pngjs';
import { expect, test } from './app.ts';

/** Opens a file without a network. Gives a list that gathers every other request, error and message. */
async function fromDisk(page, path: string) {
  const address = pathToFileURL(path).href;
  const faults = [];
  await page.goto('about:blank');
  await page.context().setOffline(true);
  page.on(
    'request',
    (request) => request.url() === address || request.url().startsWith('data:') || faults.push(request.url()),
  );
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(address);
  return faults;
}

async function colouredPixels(page) {
  await expect(page.locator('.frame')).toHaveAttribute('aria-busy', 'false');
  const { data } = PNG.sync.read(await page.locator('.frame').screenshot());
  return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 120).length;
}

test('the page shows the result, with zoom, search, details, levels and the threshold', async ({
  app,
  page,
}, { outputDir }) => {
  await app.classic('football', 21);
  await app.threshold.fill('0.5');
  await app.shows(/^(?!21)\d+ modules/);
  const atHalf = await app.status.textContent();
  await app.threshold.fill('1');
  await app.shows(21);
  const { name, buffer } = await app.export('Web page');
  expect(name).toBe('football.html');
  expect(buffer.length).toBeLessThan(1e6);
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/${name}`, buffer);

  const faults = await fromDisk(page, `${outputDir}/${name}`);
  await expect(app.status).toHaveText('21 modules');
  const whole = await colouredPixels(page);
  expect(whole).toBeGreaterThan(3000);
  await app.button('Zoom out').click();
  await expect.poll(() => colouredPixels(page)).toBeLessThan(0.9 * whole);
  await app.find('Michigan');
  await expect(app.details).toContainText(/Shares.*%.*Bridgeness.*neighbours/);
  await app.details.getByRole('button', { name: /%/ }).first().click();
  await expect(app.details).toContainText(/\d+ members.*Michigan/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await app.button(/^Level 1/).click();
  await expect(app.status).toHaveText('9 modules at level 1');
  await app.threshold.fill('0.5');
  await expect(app.status).toHaveText(atHalf);
  await app.button('As saved').click();
  await expect(app.status).toHaveText('21 modules');
  expect(faults).toEqual([]);
});

test('the command writes one too, in which names stay text', async ({ app, page }, { outputDir }) => {
  const names = ['</script><b>x', '<img src=x onerror=alert(1)>', 'Kovács 北京'];
  mkdirSync(outputDir, { recursive: true });
  const file = `${outputDir}/a&b.csv`;
  writeFileSync(file, `source,target\n${names.map((name, i) => `${name},${names[(i + 1) % 3]}\n`).join('')}`);
  execFileSync('node', ['dist/node/cli.js', 'run', file, '--out', outputDir, '--export', 'html'], {
    stdio: 'pipe',
  });
  const faults = await fromDisk(page, `${outputDir}/modules.html`);
  await expect(app.status).toHaveText('1 module');
  await expect(page).toHaveTitle(/^a&b\.csv/);
  for (const name of names) await app.find(name);
  await expect(app.details.locator('b, img')).toHaveCount(0);
  expect(faults).toEqual([]);
});
