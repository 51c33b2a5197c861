import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { expect, sample, test, typed } from './app.ts';

const STRING = sharedPath('networks/spastic-paraplegia.tsv');

test('a STRING file is one click from named modules', async ({ app, page }) => {
  test.skip(!STRING, 'needs ../shared/data');
  const fetched: string[] = [];
  page.on('request', (request) => request.url().endsWith('.gmt.gz') && fetched.push(request.url()));
  await page.goto('./');
  await app.drop(STRING);
  await app.shows();
  await expect(app.tab('Terms')).toBeHidden();
  expect(fetched).toEqual([]);
  await app.button('Name modules by Gene Ontology').click();
  for (const name of [/RNA polymerase II\b/, /RNA polymerase III/, /microtubule/, /ESCRT I\b/])
    await expect(app.rows.filter({ hasText: name }).first()).toBeVisible();

  await app.rows
    .filter({ hasText: /microtubule/ })
    .first()
    .click();
  await app.details.getByLabel('Module name').fill('My own');
  await page.keyboard.press('Enter');
  await expect(app.rows.filter({ hasText: 'My own' })).toBeVisible();
  await app.button('Close the details').click();

  await app.tab('Terms').click();
  await expect(page.getByText(/The background is the network’s \d+ nodes; .* matched/)).toBeVisible();
  const table = await app.download('Save the terms as a table');
  expect(table.buffer.toString()).toMatch(
    /^level,module,set,name,.*,members\n[\s\S]*,GO:0000813,ESCRT I complex,/,
  );
  await app.button('Dot plot').click();
  await page
    .locator('.dot-plot .term-row text')
    .getByText(/ESCRT I\b/)
    .first()
    .click();
  await expect(page.locator('.term[aria-pressed=true]')).toContainText('ESCRT I');

  await app.shows();
  await page.reload();
  await app.shows();
  for (const name of ['My own', /ESCRT I\b/])
    await expect(app.rows.filter({ hasText: name }).first()).toBeVisible();
  expect(fetched).toHaveLength(2);
});

test('sets, numbers and a list say what the modules of any network are', async ({ app, page }) => {
  const students = [
    'Enjolras',
    'Combeferre',
    'Prouvaire',
    'Feuilly',
    'Courfeyrac',
    'Bahorel',
    'Bossuet',
    'Joly',
  ];
  const names = [...readFileSync(sample('les-miserables.net'), 'utf8').matchAll(/^\d+ "(.*)"/gm)].map(
    ([, name]) => name,
  );
  await page.goto('./#sample=les-miserables');
  await app.shows();
  await expect(app.tab('Terms')).toBeHidden();
  await expect(page.getByText('human genes')).toBeHidden();

  await app.drop(
    typed('parts.gmt', `<b>Students</b>\t\t${students.join('\t')}\nPriests\t\tMyriel\tNapoleon\n`),
  );
  await app.tab('Terms').click();
  await app.shows();
  const before = await app.pixels();
  await page.getByRole('button', { name: /^<b>Students<\/b> 8 of/ }).click();
  await expect.poll(async () => (await app.pixels()).data.equals(before.data)).toBe(false);
  await app.button('Name modules').click();
  await app.tab('Modules').click();
  await expect(app.rows.filter({ hasText: '<b>Students</b>' })).toBeVisible();

  const zeal = names.map((name, i) => `${name},${students.includes(name) ? 3 : ((i % 7) - 3) / 4}`);
  await app.drop(typed('zeal.csv', `node,zeal\n${zeal.join('\n')}`));
  await page.getByLabel('Colour', { exact: true }).selectOption('zeal');
  await expect(page.locator('.legend')).toContainText(/−3.*\+3/);
  await expect(page.getByRole('row', { name: /Students/ })).toContainText('▲');

  await app.tab('My list').click();
  await page.getByLabel('Names', { exact: true }).fill(`${students.slice(0, 6).join(', ')}\nQuasimodo`);
  await app.button('Mark them').click();
  await expect(page.getByText('6 of 7 names matched')).toBeVisible();
  await expect(page.locator('.unmatched')).toHaveText('Quasimodo');
  await expect(page.getByRole('region', { name: 'Where they gather' })).toContainText(
    /Students.*6 of \d+, q/,
  );
  await expect(page.getByRole('region', { name: 'Candidates' }).locator('.ref').first()).toContainText(
    /Joly|Bossuet|Grantaire/,
  );

  await app.tab('Roles').click();
  await page.getByLabel('Across').selectOption('Betweenness');
  const roles = page.getByRole('figure', { name: 'Betweenness and bridgeness' });
  await roles.getByRole('button', { name: 'Log' }).click();
  await expect(roles).toContainText('Betweenness, log; ringed: My list');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
});
