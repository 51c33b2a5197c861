import { readFileSync } from 'node:fs';
import { readProject } from '../src/formats/project.ts';
import { fromAnotherRelease, frozen, rowsOf } from '../src/formats/testing/projects.ts';
import { App, expect, test, typed } from './app.ts';

const FROZEN = 'src/formats/fixtures/version-1.moduland';

async function renameFirst(app: App, name: string) {
  await app.rows.first().click();
  await app.page.getByLabel('Module name', { exact: true }).fill(name);
  await app.page.keyboard.press('Enter');
  await expect(app.rows.first()).toHaveText(name);
}

const title = (app: App) => app.page.getByRole('heading', { level: 1 });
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

test('two tabs on one analysis keep both their changes, which the list tells apart', async ({
  app,
  context,
}) => {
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
    for (const name of ['First', 'Second'])
      await expect(earlier(other).filter({ hasText: `Classic · “${name}”` })).toHaveCount(1, {
        timeout: 2000,
      });
  }).toPass();
  await expect(earlier(other)).toHaveCount(2);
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

test('version 2 opens as it was saved, from an autosave and from a project, and offers to compute afresh', async ({
  app,
  page,
}) => {
  const looks = (csv) =>
    rowsOf(csv).map(({ node, module_name, share, x, y }) => [node, module_name, share, x, y]);
  const isAsSaved = async () => {
    await app.shows(rowsOf(frozen('version-2-modules.csv')).length);
    await expect(
      page.getByRole('region', { name: 'Drawing' }).getByText('without-valjean.net'),
    ).toBeVisible();
    expect(looks((await app.export('Nodes')).buffer)).toEqual(looks(frozen('version-2-nodes.csv')));
  };
  await page.goto('./licences.txt');
  await page.evaluate(
    (json) =>
      new Promise((resolve) => {
        const stores = JSON.parse(json, (_, value) => {
          if (value?.base64 === undefined) return value;
          const { buffer } = Uint8Array.from(atob(value.base64), (letter) => letter.charCodeAt(0));
          return value.type === 'ArrayBuffer' ? buffer : new window[value.type](buffer);
        });
        const request = indexedDB.open('moduland', 1);
        request.onupgradeneeded = () => {
          for (const [name, records] of Object.entries(stores)) {
            const store = request.result.createObjectStore(name);
            for (const [key, record] of Object.entries(records)) store.put(record, key);
          }
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    String(frozen('autosave-version-2.json')),
  );
  await page.goto('./');
  await earlier(app).getByRole('button').first().click();
  await isAsSaved();

  await app.drop(typed('study.moduland', fromAnotherRelease()));
  await expect(page.getByText('as they were saved by ModuLand 0.1.9')).toBeVisible();
  await isAsSaved();
  await app.button('Export').click();
  await expect(page.getByRole('dialog')).toContainText('0.1.9');
  await page.keyboard.press('Escape');
  await app.button('Made by 0.1.9 Compute afresh').click();
  await expect(page.getByText('found afresh. 1 name went to')).toBeVisible();
  await expect(app.button(/Compute afresh/)).toHaveCount(0);
  await app.button('ModuLand').click();
  await expect(earlier(app).filter({ hasText: 'The barricade' })).toHaveCount(3);
  await expect(earlier(app).filter({ hasText: 'made by ModuLand 0.1.9' })).toHaveCount(1);
});

test('names of version 1 go to the modules that Auto finds now, which is said once', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await app.drop('src/formats/fixtures/version-1-auto.moduland');
  await app.shows();
  const notice = page.getByText(/found afresh/);
  await expect(notice).toContainText(/\d names went to the modules that match best/);
  await app.find('Myriel');
  await expect(app.details).toContainText('Circle of Myriel');
  await page.reload();
  await app.shows();
  await expect(app.details).toContainText('Circle of Myriel');
  await expect(notice).toHaveCount(0);
});

test('one click brings back what a drop replaced, and undo goes on in order', async ({ app, page }) => {
  await app.classic('les-miserables', 5);
  const original = await app.rows.first().innerText();
  await app.threshold.fill('0.95');
  await renameFirst(app, 'Barricade');
  await app.button(/^Level 1/).click();
  await app.shows(/at level 1/);

  await app.drop(typed('other.txt', 'a b\nb c\na c\n'));
  await expect(title(app)).toHaveText('other.txt');
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Bring back les-miserables.net').click();
  await app.shows(/at level 1/);

  await app.button('Undo').click();
  await expect(app.rows.first()).toHaveText('Barricade');
  await app.button('Undo').click();
  await expect(app.rows.first()).toHaveText(original);
  await expect(app.threshold).toHaveValue('0.95');
  await app.button('Undo').click();
  await expect(app.threshold).toHaveValue('1');
  await expect(app.button('Undo')).toBeDisabled();
  for (const _ of [1, 2]) await page.keyboard.press('Control+y');
  await expect(app.rows.first()).toHaveText('Barricade');
});

test('Back and Forward stay in the app, and a reload keeps each page as it was', async ({ app, page }) => {
  await page.goto('./');
  await app.button('Karate club').click();
  await app.shows();
  await app.find('12');
  await app.tab('Compare').click();
  await app.button(/^Pin/).click();
  await expect(app.button('Back to pinned')).toBeVisible();

  await app.button('How it works').click();
  const caption = page.locator('.teach-caption');
  await expect(caption).toBeVisible();
  const first = await caption.innerText();
  for (const key of ['Shift+PageDown', 'PageDown']) await page.keyboard.press(key);
  await expect(caption).not.toHaveText(first);
  const reached = await caption.innerText();
  await app.tab('Sandbox').click();
  const nodes = page.getByRole('button', { name: /^Node \d+/ });
  await expect(nodes.first()).toBeVisible();
  const drawn = await nodes.count();
  await app.button('Add a node').click();
  await app.tab('Generator').click();
  await page.getByLabel('Seed', { exact: true }).fill('77');
  await page.keyboard.press('Enter');

  await page.reload();
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('77');
  await page.goBack();
  await expect(nodes).toHaveCount(drawn + 1);
  await page.goBack();
  await expect(caption).toHaveText(reached);
  await page.goBack();
  await app.shows();
  await expect(app.details.getByRole('heading', { level: 2 })).toHaveText('12');
  await app.tab('Compare').click();
  await expect(app.button('Back to pinned')).toBeVisible();
  await page.goBack();
  await expect(app.button('Open a file')).toBeVisible();
  await page.goForward();
  await expect(title(app)).toHaveText('karate.net');
});
