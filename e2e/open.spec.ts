import { readFileSync } from 'node:fs';
import { seededRandom } from '../src/engine/core/random.ts';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { colourAt, expect, sample, test, typed } from './app.ts';

/** Dense and without structure, so that every zone takes in the whole network. */
function slowNetwork(nodes: number, links: number) {
  const random = seededRandom(1);
  const end = () => Math.floor(random() * nodes);
  return typed(
    'slow.txt',
    Array.from({ length: links }, () => `${end()} ${end()} ${1 + random()}`).join('\n'),
  );
}

test.beforeEach(({ page }) => page.goto('./'));

test('a dropped network shows its modules, by Auto and by Classic', async ({ app }) => {
  await app.drop(sample('network-science.net'));
  await app.shows();
  await expect(app.radio('Auto')).toBeChecked();
  await app.radio('Classic').check();
  await app.shows(330);
  await app.page.getByText(/^\d notes?: /).click();
  await expect(app.page.getByRole('listitem').getByText('128 nodes have no links')).toBeVisible();
});

test('a node between two cliques is drawn as a pie of both their colours', async ({ app, page }) => {
  const clique = (names) => names.flatMap((a, i) => names.slice(0, i).map((b) => `${a} ${b}`));
  await app.drop(
    typed('two.txt', [...clique([...'abcde', 'shared']), ...clique([...'vwxyz', 'shared'])].join('\n')),
  );
  await app.shows(2);
  const listed = (await app.export('Modules')).buffer
    .toString()
    .match(/#\w{6}/g)
    .sort();
  expect(new Set(listed).size).toBe(2);
  const image = await app.pixels();
  const seams = [];
  for (let y = 0; y < image.height; y++) {
    for (let x = 4; x < image.width - 3; x++)
      if (String([colourAt(image, x + 3, y), colourAt(image, x - 4, y)].sort()) === String(listed))
        seams.push({ x, y });
  }
  expect(seams.length).toBeGreaterThan(20);
  const { x, y } = seams[seams.length >> 1];

  await page.locator('.canvas').click({ position: { x, y } });
  await expect(app.details.getByRole('heading', { level: 2 })).toHaveText('shared');
  await expect(app.details.getByText('50%')).toHaveCount(2);
});

test('a bad file is refused with its cause, and what is open stays', async ({ app }) => {
  await app.classic('karate', 3);
  const bad = [
    [typed('empty.net', ''), /empty/],
    [typed('lonely.net', '*Vertices 3\n*Edges\n'), /no links/],
    [typed('picture.png', readFileSync('public/icon-192.png')), /picture|image/],
    [typed('broken.net', '*Vertices 2\n*Edges\n1 2\n1 x\n'), /Line 4/],
    [typed('huge.net', '*Vertices 2000000000\n*Edges\n1 2\n'), /limit/],
  ];
  for (const [file, cause] of bad) {
    await app.drop(file);
    await expect(app.alert).toContainText(file.name);
    await expect(app.alert).toContainText(cause);
    await app.shows(3);
  }
});

test('an ambiguous file opens the preview, and reading options can be undone', async ({ app, page }) => {
  await app.drop(
    typed('commas.tsv', 'source\ttarget\tweight\na\tb\t2,500\nb\tc\t2,500\na\tc\t3,000\nx\ty\t1,250\n'),
  );
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('decimal mark');
  await app.button('Read it another way').click();
  await dialog.getByLabel('Decimals').selectOption('comma');
  await dialog.getByRole('button', { name: 'Open' }).click();
  await app.shows(2);

  await app.button('Reading options').click();
  await dialog.getByLabel('Drop links under a weight of').fill('2');
  await expect(dialog).toContainText('3 links');
  await app.button('Apply').click();
  await app.shows(1);
  await app.button('Undo').click();
  await app.shows(2);
});

test('pasted names stay plain text, and a node table adds attributes', async ({ app, page }) => {
  const names = ['<img src=x onerror=alert(1)>', '=1+1', '__proto__', '007', '7', 'C#'];
  await app.button('Paste links').click();
  await page.getByRole('textbox').fill(names.map((name, i) => `${name}\t${names[(i + 1) % 6]}`).join('\n'));
  await app.button('Find modules').click();
  await app.shows();
  await app.tab('Nodes').click();
  await expect(app.rows).toHaveText(names);
  await expect(page.locator('main img')).toHaveCount(0);
  expect((await app.export('Nodes')).buffer.toString()).not.toMatch(/(^|,)"?=1\+1/m);
  expect((await app.export('SVG')).buffer.toString()).toContain('&lt;img');

  await app.drop(typed('kinds.csv', 'node,kind\n007,agent\n7,number\nC#,language\nnobody,ghost\n'));
  await expect(page.getByRole('region', { name: 'Network' })).toContainText('3 of 4 names matched');
  await page.getByLabel('Colour').selectOption({ label: 'kind' });
  await expect(page.locator('.legend li')).toHaveText(['agent', 'number', 'language']);
});

test('long work shows progress, can be cancelled, and gives way to a new file', async ({ app, page }) => {
  await app.radio('Classic').check();
  await app.drop(slowNetwork(1500, 60_000));
  const progress = page.getByRole('progressbar', { name: 'Landscape progress' });
  await expect(progress.or(app.button('Run anyway'))).toBeVisible();
  if (await app.button('Run anyway').isVisible()) await app.button('Run anyway').click();
  await expect.poll(async () => Number(await progress.getAttribute('value'))).toBeGreaterThan(0);
  await app.button('Cancel').click();
  await expect(app.status).toHaveText('Stopped');

  await app.button('Resume').click();
  await expect(progress).toBeVisible();
  await app.drop(sample('dolphins.net'));
  await app.shows(4);
});

test('a recipe that would take minutes asks first, and offers Auto', async ({ app, page }) => {
  await app.radio('Classic').check();
  await app.drop(slowNetwork(6000, 300_000));
  await expect(page.getByText(/may take about \d+ (min|h)/)).toBeVisible();
  await app.button('Use Auto').click();
  await expect(app.radio('Auto')).toBeChecked();
  await expect(app.button('Run anyway')).toBeHidden();
});

test('a worker that dies gives a message and a retry', async ({ app, page }) => {
  await app.classic('karate', 3, '&merge=0.95');
  const worker = page.workers().find((each) => each.url().includes('analysis'));
  await worker.evaluate(() => void setTimeout(() => reportError(new Error('out of memory'))));
  await expect(app.alert).toContainText('stopped unexpectedly');
  await app.button('Try again').click();
  await app.shows(3);
  await expect(app.threshold).toHaveValue('0.95');
});

test('without WebGL2 it says so, and the rest works', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await app.classic('les-miserables', 5);
  await expect(page.getByText('no WebGL2')).toBeVisible();
  await expect(page.getByRole('img', { name: 'The network and its modules' })).toBeVisible();
  await app.find('Javert');
  expect((await app.export('SVG')).buffer.toString()).toContain('Javert');
});

test('ten files in a row leave one worker and one WebGL context', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.contexts = new Set();
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      const context = getContext.call(this, kind, ...rest);
      if (kind === 'webgl2') window.contexts.add(context);
      return context;
    };
  });
  await page.reload();
  await app.radio('Classic').check();
  for (let i = 0; i < 10; i++) {
    if (i % 3 === 2) await app.button('ModuLand').click();
    await app.drop(sample(i % 2 ? 'dolphins.net' : 'karate.net'));
    await app.shows(i % 2 ? 4 : 3);
  }
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await page.evaluate(() => [...window.contexts].filter((gl) => !gl.isContextLost()).length)).toBe(1);
});

test('word association gives 1,029 modules, as a map that opens into nodes', async ({ app, page }) => {
  const path = sharedPath('networks/word-association.net');
  test.skip(!path, '../shared/data is not there');
  await app.radio('Classic').check();
  await app.drop(path);
  await app.shows(1029);
  await expect(app.radio('Map')).toBeChecked();
  await expect(page.getByText(/Drawn: only the [\d,]+ strongest overlaps/)).toBeVisible();
  expect((await app.export('SVG')).buffer.toString()).toContain('Drawn: only');
  await app.rows.first().click();
  await app.button('Isolate').click();
  await expect(app.radio('Nodes')).toBeChecked();
});
