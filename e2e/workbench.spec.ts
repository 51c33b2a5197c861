import { readFileSync } from 'node:fs';
import { seededRandom } from '../src/engine/core/random.ts';
import { expect, sample, test, typed } from './app.ts';

test('the threshold moves by slider, typing and dragging, and undo follows', async ({ app, page }) => {
  await app.classic('network-science', 330);
  const places = async () => (await app.export('Nodes')).buffer.toString().replace(/.*,(.*,.*)/g, '$1');
  const before = await places();
  const merged = async () => Number.parseInt(await app.status.innerText(), 10);

  await app.threshold.fill('0.5');
  await expect.poll(merged).toBeLessThan(330);
  const atHalf = await merged();
  await expect(
    page.getByRole('region', { name: 'About to merge' }).getByRole('button').first(),
  ).toContainText(/0\.(4\d|50)$/);
  expect(await places()).toBe(before);
  await app.button('Undo').click();
  await app.shows(330);
  await expect(app.radio('Classic')).toBeChecked();
  await app.button('Redo').click();
  await app.shows(atHalf);

  await page.getByLabel('Threshold, typed').fill('-1');
  await app.shows(1);
  const chart = await page.locator('.drag-area').first().boundingBox();
  await page.mouse.move(chart.x + 10, chart.y + 30);
  await page.mouse.down();
  await page.mouse.move(chart.x + chart.width + 20, chart.y + 30, { steps: 5 });
  await page.mouse.up();
  await expect(app.threshold).toHaveValue('1');
  await app.shows(330);

  const plain = (await app.pixels()).data;
  await page.mouse.move(chart.x + 0.8 * chart.width, chart.y + 30);
  await expect(page.getByRole('heading', { name: /pairs near 0\.\d\d/ })).toBeVisible();
  await expect.poll(async () => plain.equals((await app.pixels()).data)).toBe(false);
});

test('under Auto the whole slider does something, and the tree shows what joins next', async ({
  app,
  page,
}) => {
  await page.goto('./#sample=c-elegans');
  await app.shows();
  const count = async () => Number.parseInt(await app.status.innerText(), 10);
  const all = await count();
  await app.tab('Tree').click();
  const tree = page.getByRole('figure', { name: 'Tree of merges' });
  await expect(tree.locator('rect.hit-area').first()).toBeVisible();
  await app.threshold.press('ArrowLeft');
  await expect.poll(count).toBeLessThan(all);

  const { x, y, width, height } = await app.threshold.boundingBox();
  const counts = new Set();
  for (let click = 9; click >= 0; click--) {
    await page.mouse.click(x + (width * (click + 0.5)) / 10, y + height / 2);
    const [, promised] = /, (\d+) module/.exec(await app.threshold.getAttribute('aria-valuetext'));
    await expect.poll(count).toBe(Number(promised));
    counts.add(promised);
  }
  expect(counts.size).toBeGreaterThanOrEqual(8);

  await app.radio('Suggested').check();
  await app.shows(all);
  await app.button('Follow the next join').click();
  const next = page.getByRole('region', { name: 'About to merge' }).getByRole('button').first();
  await expect(tree.locator('text.hit-area')).toContainText([
    await next.locator('.clip').first().innerText(),
  ]);
});

test('Cores, weak levels, and a link of version 1', async ({ app, page }) => {
  await page.goto('./#sample=football&preset=auto');
  await app.shows();
  const levels = page.getByRole('region', { name: 'Levels' });
  await expect(levels.getByRole('slider', { name: 'Ignore shares under' })).toBeVisible();
  await app.button('Use the current settings').click();
  await expect(levels).toContainText('Level 1 is weak');
  await expect(levels.getByRole('slider')).toHaveCount(0);
  await app.radio('Cores').check();
  await app.shows();
  await page.getByRole('region', { name: 'Hills' }).getByText('More', { exact: true }).click();
  await expect(page.getByRole('checkbox', { name: 'Dense cores only' })).toBeChecked();
});

test('Y, the cut-off and X are previewed as they move', async ({ app, page }) => {
  await app.classic('karate', 3);
  const levels = page.getByRole('region', { name: 'Levels' });
  await expect(levels).toContainText('3 links');
  await page.getByRole('slider', { name: 'Ignore shares under' }).fill('60');
  await expect(levels).toContainText('0 links');
  await page.getByRole('slider', { name: 'Membership cut-off' }).fill('1');
  await expect(page.getByText('0 nodes in more than one', { exact: true })).toBeVisible();
  await page.getByLabel('Heights by').selectOption('perturland');
  await app.shows(4);
  const heights = page.getByText(/^heights to/);
  const low = await heights.innerText();
  await page.getByRole('slider', { name: 'Spread X' }).fill('0.9');
  await expect(heights).not.toHaveText(low);
});

test('levels can be shown, drilled into and left again', async ({ app, page }) => {
  await app.classic('football', 21);
  await expect(app.button(/^Level \d/)).toHaveText([/21/, /9/, /3/, /1$/]);
  await app.button(/^Level 2/).click();
  await app.shows(3);
  await app.tab('Flow').click();
  await expect(page.getByRole('figure', { name: 'Levels 0 to 3' }).getByText('12 others')).toBeVisible();
  // Read in the same task as the click, before any worker can answer.
  const checkedAtOnce = await app.radio('Map').evaluate((radio) => {
    radio.click();
    return radio.checked;
  });
  expect(checkedAtOnce).toBe(true);
  await app.rows.first().click();
  await app.button('Drill in').click();
  await app.shows(/^9 modules at level 1/);
  await app.button('Whole network').click();
  await app.shows(/^3 modules at level 2/);
});

test('nodes, links and modules show their details, and the selection is shared', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.classic('les-miserables', 5);
  await app.tab('Roles').click();
  await app.tab('Nodes').click();
  await app.find('Napoleon');
  await expect(app.rows.filter({ hasText: 'Napoleon' })).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('figure').getByText('Napoleon')).toBeVisible();
  await app.button(/^Link to Myriel/).click();
  await expect(app.details).toContainText('Height');
  await app.details
    .getByRole('region', { name: 'Shares' })
    .getByRole('button', { name: /Myriel/ })
    .click();

  await page.getByLabel('Module name', { exact: true }).fill('The bishop’s house');
  await page.keyboard.press('Enter');
  await app.button('Copy members').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^Myriel\n(.+\n){8}.+$/);
  await app.tab('Modules').click();
  await app.rows.filter({ hasText: 'Valjean' }).click({ modifiers: ['Shift'] });
  await expect(app.details).toContainText('The bishop’s house');
  await expect(app.details.getByRole('region', { name: /of both/ })).toContainText('Napoleon');

  await app.button('Module').click();
  await expect(app.rows.first()).toHaveText('Enjolras');
  await page.getByLabel('Filter modules').fill('bishop');
  await expect(app.rows).toHaveCount(1);
});

test('a result is compared with known groups and with a pinned one', async ({ app, page }) => {
  await page.goto('./#sample=football');
  await app.shows();
  await app.tab('Compare').click();
  const score = async () => Number(await page.locator('.compare .fact b').innerText());
  await expect.poll(score).toBeGreaterThan(0.6);
  await app.button('Pin this result').click();
  await expect.poll(score).toBe(1);
  await app.radio('Classic').check();
  await expect.poll(score).toBeLessThan(0.9);
  await app.button('Back to pinned').click();
  await expect.poll(score).toBe(1);
});

test('the app says how far a result can be trusted', async ({ app, page }) => {
  await page.goto('./');
  await app.radio('Classic').check();
  const unweighted = readFileSync(sample('karate.net'), 'utf8').replace(/^(\d+ \d+) [\d.]+$/gm, '$1');
  await app.drop(typed('club.net', unweighted));
  await app.shows(1);
  await expect(page.getByText('a single top')).toBeVisible();
  await app.button('Use Auto').click();
  await app.shows(/^[2-4] modules/);
  await app.button('Measure stability').click();
  await expect(page.locator('.legend')).toContainText('Stability');

  const random = seededRandom(3);
  const end = () => Math.floor(random() * 300);
  await app.drop(typed('random.txt', Array.from({ length: 900 }, () => `${end()} ${end()}`).join('\n')));
  await expect(page.getByText('no stronger than in a random network')).toBeVisible();
});
