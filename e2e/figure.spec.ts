import { execFileSync, spawnSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { type App, colourAt, expect, test, typed } from './app.ts';

const hasPoppler = !spawnSync('pdftotext', ['-v']).error;

/** The middle and the number of the pixels of one colour. */
function patch(image: PNG, colour: string) {
  const rgb = Number.parseInt(colour.slice(1), 16);
  const found = { x: 0, y: 0, count: 0 };
  for (let i = 0; i < image.width * image.height; i++) {
    if (image.data.readUIntBE(4 * i, 3) !== rgb) continue;
    found.x += i % image.width;
    found.y += Math.floor(i / image.width);
    found.count++;
  }
  return { x: found.x / found.count, y: found.y / found.count, count: found.count };
}

async function drag(page: Page, selector: string, { x, y }, dx: number, dy: number) {
  const box = await page.locator(selector).boundingBox();
  await page.mouse.move(box.x + x, box.y + y);
  await page.mouse.down();
  await page.mouse.move(box.x + x + dx, box.y + y + dy, { steps: 2 });
  await page.mouse.up();
}

/** Where a figure has a node or a label, as fractions of its width. */
function placeIn(svg: string, group: string) {
  const width = Number(svg.match(/viewBox="0 0 ([\d.]+)/)[1]);
  const found = svg.match(
    new RegExp(`label="${group}">.*?<(?:circle|text)[^>]*? c?x="([\\d.]+)" c?y="([\\d.]+)"`, 's'),
  );
  return found && { x: Number(found[1]) / width, y: Number(found[2]) / width };
}

const svgOf = async (app: App) => (await app.download('SVG')).buffer.toString();
const clique = (names: string[]) => names.flatMap((a, i) => names.slice(0, i).map((b) => `${a}\t${b}`));

test('colours, moves and labels are undone, outlast the threshold and come back from a project', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./');
  await app.drop(
    typed(
      'three.tsv',
      [...['abcd', 'efghi', 'jklmno'].flatMap((names) => clique([...names])), 'd\te', 'i\tj'].join('\n'),
    ),
  );
  await app.shows(3);
  const OWN = '#ff00aa';
  const seen = async () => patch(await app.pixels(), OWN);
  await app.rows.last().click();
  await app.button('Colour…').click();
  await page.getByLabel('Any colour').fill(OWN);
  await page.locator('.canvas').press('Escape');
  await app.button('Fit').click();
  await expect.poll(async () => (await seen()).count).toBeGreaterThan(200);

  const before = await seen();
  await drag(page, '.canvas', before, 0, 40);
  await expect.poll(async () => Math.round(((await seen()).y - before.y) / 10)).toBe(4);
  await expect(app.details).toBeHidden();
  await app.button('Undo').click();
  await expect.poll(async () => Math.round(Math.abs((await seen()).y - before.y) / 10)).toBe(0);
  await app.button('Redo').click();

  await app.button('Make a figure').click();
  await app.find('b');
  await app.radio('Never').check();
  const plain = await svgOf(app);
  expect(placeIn(plain, 'Label b')).toBeNull();
  const { width } = await page.locator('.desk canvas').boundingBox();
  const node = placeIn(plain, 'g');
  await drag(page, '.desk canvas', { x: node.x * width, y: node.y * width }, 8, 0);
  const edited = await svgOf(app);
  expect((placeIn(edited, 'g').x - node.x) * width).toBeGreaterThan(4);

  await app.threshold.press('Home');
  await app.shows(1);
  await app.threshold.press('End');
  await app.shows(3);
  expect(await svgOf(app)).toBe(edited);

  await app.radio('Two columns').check();
  const wide = await svgOf(app);
  expect(wide).toContain('width="180mm"');
  const project = await app.export('Project');
  await app.drop(typed('other.tsv', clique([...'xyz']).join('\n')));
  await app.shows(1);
  await app.drop(project);
  await app.shows(3);
  expect((await app.export('SVG')).buffer.toString()).toBe(wide);
});

test('a figure is white in the dark theme, and its labels are apart in the PDF itself', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./#sample=les-miserables');
  await app.shows();
  await app.rows.first().click();
  const name = 'positive regulation of transcription by RNA polymerase II';
  await page.getByRole('textbox', { name: 'Module name' }).fill(name);
  await page.keyboard.press('Enter');
  await app.button('Export').click();
  await app.button('Figure view…').click();
  await page.getByLabel('Type size in pt').fill('9');
  const unfit = page.getByText(/^\d+ of 77 node names did not fit/);
  const missed = Number.parseInt(await unfit.innerText(), 10);
  const { violations } = await new AxeBuilder({ page }).include('.figure-panel').include('.stage').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  const svg = await svgOf(app);
  expect(svg.match(/id="node-names".*?id="module-names"/s)[0].match(/<text/g)).toHaveLength(77 - missed);
  expect(svg.replace(/<[^>]*>/g, '').split(name)).toHaveLength(3);

  const { buffer } = await app.download('PNG');
  const png = PNG.sync.read(buffer);
  expect([png.width, colourAt(png, 1, 1)]).toEqual([Math.round((85 / 25.4) * 600), '#ffffff']);
  expect(buffer.readUInt32BE(buffer.indexOf('pHYs') + 4)).toBe(Math.round(600 / 0.0254));

  const pdf = await app.download('PDF');
  test.skip(!hasPoppler, 'poppler is not installed');
  const listing = execFileSync('pdftotext', ['-bbox', '-', '-'], { input: pdf.buffer }).toString();
  const boxes = [...listing.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g)].map(
    ([, ...parts]) => ({
      word: parts[4],
      at: parts.slice(0, 4).map(Number),
    }),
  );
  expect(boxes.length).toBeGreaterThan(77 - missed);
  const meet = (a: number[], b: number[]) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
  expect(boxes.filter((a, i) => boxes.some((b, j) => j < i && meet(a.at, b.at)))).toEqual([]);
  expect(boxes.filter(({ at }) => at[0] < 0 || at[2] > (85 / 25.4) * 72)).toEqual([]);

  await app.button('Back to the analysis').click();
  await app.button('Save Correlations').click();
  const chart = await svgOf(app);
  expect(chart).toContain('width="85mm"');
  expect(chart).not.toContain('var(');
  const chartText = execFileSync('pdftotext', ['-', '-'], { input: (await app.download('PDF')).buffer });
  expect(chartText.toString()).toMatch(/Correlations.*\d/s);
  expect(colourAt(PNG.sync.read((await app.download('PNG')).buffer), 1, 1)).toBe('#ffffff');
});

test('names that the font lacks are reported', async ({ app, page }) => {
  await page.goto('./');
  await app.drop(typed('scripts.tsv', clique(['Москва', 'Αθήνα', 'القاهرة', 'x\u{10fffd}']).join('\n')));
  await app.shows(1);
  await app.button('Export').click();
  await app.download('PDF');
  await expect(page.getByText(/embedded font lacks letters of 2 names/)).toContainText('القاهرة');
  await expect(page.getByText(/no font for letters of .*x\u{10fffd}/u)).toBeVisible();
});

test('panels are resized, and the drawing keeps half the height', async ({ app, page }) => {
  await page.goto('./#sample=karate');
  await app.shows();
  const size = (selector: string) => page.locator(selector).boundingBox();
  for (const tab of await page.getByRole('tablist', { name: 'Charts' }).getByRole('tab').all()) {
    await tab.click();
    expect((await size('.canvas')).height).toBeGreaterThanOrEqual(360);
  }
  const before = { recipe: await size('.recipe'), inspector: await size('.inspector') };
  const corner = { x: 0, y: 200 };
  await drag(page, '[aria-label="Width of the settings"]', corner, 50, 0);
  await page.getByRole('separator', { name: 'Width of the tables' }).press('ArrowLeft');
  await drag(page, '[aria-label="Height of the charts"]', { x: 200, y: 0 }, 0, -300);
  expect((await size('.canvas')).height).toBeGreaterThanOrEqual(360);
  await drag(page, '[aria-label="Height of the charts"]', { x: 200, y: 0 }, 0, 80);
  expect((await size('.canvas')).height).toBeCloseTo(440, -1);
  await page.reload();
  await app.shows();
  expect((await size('.recipe')).width).toBe(before.recipe.width + 50);
  expect((await size('.inspector')).width).toBe(before.inspector.width + 16);
});
