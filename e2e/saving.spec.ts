import { readFileSync } from 'node:fs';
import { readProject } from '../src/formats/project.ts';
import { App, expect, test } from './app.ts';

const FROZEN = 'src/formats/fixtures/version-1.moduland';

async function renameFirst(app: App, name: string) {
  await app.rows.first().click();
  await app.page.getByLabel('Module name', { exact: true }).fill(name);
  await app.page.keyboard.press('Enter');
  await expect(app.rows.first()).toHaveText(name);
}

const earlier = (app: App) =>
  app.page.getByRole('region', { name: 'Earlier analyses' }).getByRole('listitem');

test('a reload returns to where the user was, and analyses can be deleted', async ({ app, page }) => {
  await app.classic('football', 21);
  await page.getByLabel('Shares by').selectOption('gradient');
  await app.button(/^Level 1/).click();
  await app.shows(/at level 1/);
  await renameFirst(app, 'West');
  const [status, nodes] = [await app.status.innerText(), await app.export('Nodes')];
  await page.reload();
  await app.shows(new RegExp(status));
  await expect(page.getByLabel('Shares by')).toHaveValue('gradient');
  await expect(app.rows.first()).toHaveText('West');
  expect((await app.export('Nodes')).buffer.toString()).toBe(nodes.buffer.toString());

  await app.button('ModuLand').click();
  await expect(earlier(app)).toHaveCount(1);
  await app.button('Delete football.net').click();
  await app.button('Delete for good').click();
  await expect(earlier(app)).toHaveCount(0);
  await page.reload();
  await expect(app.button('Open a file')).toBeVisible();
  await expect(earlier(app)).toHaveCount(0);
});

test('a full store is reported, and the project file saves the work', async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room.', 'QuotaExceededError');
    };
  });
  await app.classic('dolphins', 4);
  await renameFirst(app, 'Pod');
  await expect(app.alert).toContainText('storage is full');
  const project = await app.download('Save a project file');
  await page.reload();
  await expect(app.button('Open a file')).toBeVisible();
  await app.drop(project);
  await app.shows(4);
  await expect(app.rows.first()).toHaveText('Pod');
});

test('a blocked store is reported, and the app still works', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await app.classic('karate', 3);
  await expect(app.alert).toContainText('storage is not available');
});

test('two tabs on one analysis keep both their changes', async ({ app, context }) => {
  await app.classic('dolphins', 4);
  const other = new App(await context.newPage());
  await other.page.goto('./');
  await earlier(other)
    .getByRole('button', { name: /^dolphins/ })
    .click();
  await other.shows(4);
  await renameFirst(other, 'Second');
  await renameFirst(app, 'First');
  await other.button('ModuLand').click();
  await expect(async () => {
    await other.page.reload();
    await expect(earlier(other)).toHaveCount(2, { timeout: 2000 });
  }).toPass();
  const names = [];
  for (const place of [0, 1]) {
    const fresh = new App(await context.newPage());
    await fresh.page.goto('./');
    await earlier(fresh).nth(place).getByRole('button').first().click();
    await fresh.shows(4);
    names.push(await fresh.rows.first().innerText());
    await fresh.page.close();
  }
  expect(names.sort()).toEqual(['First', 'Second']);
});

test('a project file and an autosave of version 1 open whole', async ({ app, page }) => {
  const isWhole = async () => {
    await app.shows();
    await expect(app.threshold).toHaveValue('0.85');
    await expect(app.rows.filter({ hasText: 'The officers' })).toHaveCount(1);
    await expect(page.locator('.legend')).toContainText('Overlap');
  };
  const { files } = readProject(readFileSync(FROZEN));
  const { summary, state } = JSON.parse(readFileSync('src/formats/fixtures/autosave-version-1.json', 'utf8'));
  await page.goto('./licences.txt');
  await page.evaluate(
    ({ summary, state, texts }) =>
      new Promise((resolve) => {
        const request = indexedDB.open('moduland', 1);
        request.onupgradeneeded = () => {
          const files = texts.map(([name, text]) => ({ name, blob: new Blob([text]) }));
          for (const [store, value] of Object.entries({ summaries: summary, states: state, files }))
            request.result.createObjectStore(store).put(value, summary.id);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    { summary, state, texts: files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString()]) },
  );
  await page.goto('./');
  await earlier(app).getByRole('button').first().click();
  await isWhole();
  await app.classic('dolphins', 4);
  await app.drop(FROZEN);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('karate.net');
  await isWhole();
});
