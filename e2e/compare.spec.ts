import { changedLinks, groupedLinks, nodeName } from '../src/session/networks/testing/planted-change.ts';
import { expect, test, typed } from './app.ts';

test('two conditions: a second network shows what changed, and lasts in the project', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await app.drop(typed('rest.tsv', groupedLinks()));
  await app.shows(8);
  await app.tab('Compare').click();
  const open = async (file) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      app.button('Open a second network…').click(),
    ]);
    await chooser.setFiles(file);
  };
  await open(typed('strangers.tsv', 'x\ty\ny\tz\n'));
  await expect(app.alert).toContainText('no node name in common');
  await open(typed('stress.tsv', changedLinks()));

  const panel = page.getByRole('region', { name: 'Two networks' });
  const events = [
    '1 module splits',
    '1 fusion',
    '1 module appears',
    '1 module vanishes',
    '4 modules persist',
  ];
  await expect(panel.locator('.fates summary')).toHaveText(events);
  await expect(page.getByRole('region', { name: 'Drawing' }).getByText('stress.tsv')).toBeVisible();
  await panel.getByText('Changed nodes').click();
  await expect(
    page.getByRole('list', { name: 'Most changed nodes' }).getByRole('button').first(),
  ).toContainText('g0n3');
  const { buffer } = await app.download('Save this list as a table');
  expect(String(buffer)).toMatch(/^\uFEFF?node,change,.*\ng0n3,/);

  await app.button('Stop comparing').click();
  await expect(page.getByRole('region', { name: 'Drawing' }).getByText('stress.tsv')).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect(panel.locator('.fates summary')).toHaveText(events);

  const project = await app.export('Project');
  const reopened = async () => {
    await app.shows(8);
    await app.tab('Compare').click();
    await expect(panel.locator('.fates summary')).toHaveText(events);
  };
  await page.reload();
  await reopened();
  await app.button('Stop comparing').click();
  await app.drop(project);
  await reopened();
});

test('two conditions: one network weighted by two columns', async ({ app, page }) => {
  const silenced = (node: number) => node < 20;
  const rows = Array.from({ length: 160 }, (_, node) => `${nodeName(node)},1,${silenced(node) ? 0 : 1}`);
  await page.goto('./');
  await app.drop(typed('links.tsv', groupedLinks()), typed('nodes.csv', `id,cold,hot\n${rows.join('\n')}\n`));
  await app.shows(8);
  await app.tab('Compare').click();
  await app.button('Compare the conditions').click();
  await expect(page.getByRole('list', { name: 'modules vanish' })).toContainText('g0n');
  for (const title of ['Weighted by cold', 'Weighted by hot'])
    await expect(page.getByRole('region', { name: 'Drawing' }).getByText(title)).toBeVisible();
});

test('search leaves an opened module for a node outside it', async ({ app, page }) => {
  await page.goto('./');
  await app.drop(typed('links.tsv', groupedLinks()));
  await app.shows(8);
  await app.rows.filter({ hasText: 'g0n' }).click();
  await app.button('Isolate').click();
  const trail = page.getByRole('navigation', { name: 'Opened modules' });
  await expect(trail).toBeVisible();
  await app.find('g0n19');
  await expect(trail).toBeVisible();
  await app.find('g5n19');
  await expect(trail).toBeHidden();
});
