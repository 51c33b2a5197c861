import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, sample, test, typed } from './app.ts';

test('every chart is a table on request', async ({ app, page }) => {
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
    await app.button(`${title} as a table`).click();
    expect(await figure.getByRole('row').count()).toBeGreaterThan(5);
  }
});

test('exported networks and cx* files open again', async ({ app, page }) => {
  await app.classic('les-miserables', 5);
  const networks = ['GEXF', 'GraphML', 'Pajek', 'Pajek for NetworkX', 'Pajek project', 'CX2', 'Links', 'cxg'];
  const files = {};
  await app.button('Export').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  for (const kind of networks) files[kind] = await app.download(kind);
  // Chromium drops any download past the tenth within a second.
  await page.waitForTimeout(1000);
  for (const kind of ['cxl', 'cxb', 'cxp']) files[kind] = await app.download(kind);
  await page.keyboard.press('Escape');
  for (const kind of networks) {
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

test('the dialog says when it escapes names, and gives exact ones on request', async ({ app, page }) => {
  await page.goto('./');
  await app.drop(typed('follows.csv', 'source,target\n@alice,bob\nbob,carol\ncarol,@alice\n'));
  await app.shows(1);
  await app.button('Export').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toBeVisible();
  expect(String((await app.download('Links')).buffer)).toContain("\n'@alice,bob");
  await expect(dialog).toContainText('1 name is written differently, such as "@alice"');
  await dialog.getByRole('checkbox', { name: 'Exact names' }).check();
  expect(String((await app.download('Links')).buffer)).toContain('\n@alice,bob');
  await expect(dialog).not.toContainText('written differently');
  expect(String((await app.download('PDF')).buffer)).toMatch(/^%PDF-/);
});
