import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { PNG } from 'pngjs';
import { colourAt, expect, sample, test } from './app.ts';

/** The part of the screen's strongly coloured pixels that have about the same colour in the picture. */
function agreement(screen: PNG, picture: PNG, scale: number) {
  const channels = (colour) => [...Buffer.from(colour.slice(1), 'hex')];
  let [coloured, same] = [0, 0];
  for (let y = 0; y < screen.height; y++) {
    for (let x = 0; x < screen.width; x++) {
      const seen = channels(colourAt(screen, x, y));
      if (Math.max(...seen) - Math.min(...seen) < 100) continue;
      const saved = channels(colourAt(picture, scale * x + (scale >> 1), scale * y + (scale >> 1)));
      coloured++;
      same += Number(seen.every((value, i) => Math.abs(value - saved[i]) < 60));
    }
  }
  expect(coloured).toBeGreaterThan(1000);
  return same / coloured;
}

test('PNG and SVG match the screen and have a legend', async ({ app, page, browser }) => {
  await app.classic('dolphins', 4);
  await app.button('Zoom in').click();
  await app.button('Export').click();
  await app.radio('4×').check();
  const png = PNG.sync.read((await app.download('PNG')).buffer);
  const svg = (await app.download('SVG')).buffer.toString();
  await page.keyboard.press('Escape');
  const screen = await app.pixels();
  expect(png.width).toBe(4 * screen.width);
  expect(png.height).toBeGreaterThan(4 * screen.height);
  expect(agreement(screen, png, 4)).toBeGreaterThan(0.75);

  const viewer = await browser.newPage();
  await viewer.setContent(svg.slice(svg.indexOf('<svg')));
  await expect(viewer.getByText('Modules', { exact: true })).toBeVisible();
  expect(agreement(screen, PNG.sync.read(await viewer.locator('svg').screenshot()), 1)).toBeGreaterThan(0.75);
  await viewer.close();
});

test('every chart is a table on request, and an SVG that needs no style sheet', async ({ app, page }) => {
  await app.classic('football', 21);
  const charts = [
    ['Merge', 'Correlations'],
    ['Merge', 'Module count'],
    ['Heat map', 'Correlation heat map'],
    ['Flow', 'Levels 0 to 3'],
    ['Roles', 'Centrality and bridgeness'],
  ];
  for (const [tab, title] of charts) {
    await app.tab(tab).click();
    const figure = page.getByRole('figure', { name: title });
    await expect(figure.locator('.chart-body text').first()).toBeVisible();
    const svg = (await app.download(`Save ${title} as SVG`)).buffer.toString();
    expect(svg).toContain(title);
    expect(svg).not.toContain('var(');
    await app.button(`${title} as a table`).click();
    expect(await figure.getByRole('row').count()).toBeGreaterThan(5);
  }
});

test('exported networks and cx* files open again', async ({ app, page }) => {
  await app.classic('les-miserables', 5);
  const files = {};
  await app.button('Export').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  for (const kind of [
    'GEXF',
    'GraphML',
    'Pajek',
    'Pajek for NetworkX',
    'Pajek project',
    'CX2',
    'Links',
    'cxg',
    'cxl',
    'cxb',
    'cxp',
  ])
    files[kind] = await app.download(kind);
  await page.keyboard.press('Escape');
  for (const kind of [
    'GEXF',
    'GraphML',
    'Pajek',
    'Pajek for NetworkX',
    'Pajek project',
    'CX2',
    'Links',
    'cxg',
  ]) {
    await app.drop(files[kind]);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(files[kind].name);
    await app.shows(5);
  }
  await app.radio('Auto').check();
  await app.drop(files.cxb, files.cxl, files.cxg);
  await expect(page.getByRole('region', { name: 'Network' })).toContainText(
    'memberships come from les-miserables.cxb',
  );
  await app.shows(5);

  await app.drop(sample('karate.net'));
  await app.shows(3);
  await app.drop(files.cxl);
  await expect(app.alert).toContainText(/another network|different network/);
});

test('the command that the app shows gives the same modules', async ({ app, page }, { outputDir }) => {
  await page.goto('./#sample=dolphins&detail=0.3&merge=0.2&cutoff=0.5');
  await app.shows();
  await app.button('Export').click();
  await expect(page.getByLabel('Methods', { exact: true })).toHaveValue(/exceeded 0\.2.*PLoS ONE/s);
  const command = await page.getByLabel('Command', { exact: true }).inputValue();
  mkdirSync(outputDir, { recursive: true });
  copyFileSync(sample('dolphins.net'), `${outputDir}/dolphins.net`);
  execSync(command.replace('moduland', `node "${resolve('dist/node/cli.js')}"`), {
    cwd: outputDir,
    stdio: 'pipe',
  });
  expect((await app.download('Members')).buffer.toString()).toBe(
    readFileSync(`${outputDir}/results/modules.txt`, 'utf8'),
  );
});

test('a link carries the recipe and view, and embeds without panels', async ({ app, page }) => {
  await app.classic('football', 21);
  await app.button(/^Level 1/).click();
  await page.getByLabel('Colour').selectOption('overlap');
  await app.button('Export').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.goto('about:blank');
  await page.goto(`${link}&embed`);
  await app.shows(/^9 modules at level 1/);
  await expect(page.locator('.legend')).toContainText('Overlap');
  await expect(page.getByRole('complementary')).toHaveCount(0);
  await expect(app.threshold).toBeVisible();
});
