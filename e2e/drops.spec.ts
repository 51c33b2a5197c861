import { sharedPath } from '../src/engine/testing/shared-data.ts';
import { expect, test, typed } from './app.ts';

const PEOPLE = ['Ann', 'Bob', 'Cy', 'Dee', 'Eve', 'Fay', 'Gus', 'Hal'];
/** Two cliques of four, and one link between them. */
const PAIRS = PEOPLE.flatMap((_, u) =>
  PEOPLE.flatMap((_, v) => (u < v && (u >> 2 === v >> 2 || v - u === 1) ? [[u, v]] : [])),
);
const csv = (name, rows) => typed(name, rows.join('\n'));
const edges = csv('edges.csv', ['Source,Target', ...PAIRS.map(([u, v]) => [u + 1, v + 1])]);
const nodes = csv('nodes.csv', [
  'Id,Label,town',
  ...[...PEOPLE, 'Loner'].map((name, i) => [i + 1, name, i === 2 ? 'Turku' : 'Oslo']),
]);
const step = (page) => page.getByRole('region', { name: 'Network', exact: true });

test.beforeEach(({ page }) => page.goto('./'));

test('a node table gives names and unlinked nodes, whether it comes with, before or after its links', async ({
  app,
  page,
}) => {
  const isWhole = async () => {
    await expect(step(page)).toContainText('9 nodes, 13 links');
    await app.shows(2);
    await app.find('Loner');
    await app.classic('karate', 3);
  };
  await app.drop(nodes, edges);
  await isWhole();

  await app.drop(edges);
  await expect(step(page)).toContainText('8 nodes, 13 links');
  await app.drop(nodes);
  await expect(step(page)).toContainText('9 nodes, 13 links');
  await page.getByLabel('Search by name').fill('turk');
  await expect(page.getByRole('listbox', { name: 'Found' })).toHaveText('Cytown: Turku');
  await page.keyboard.press('Escape');
  await step(page).getByLabel('Label').selectOption('none');
  await app.tab('Nodes').click();
  await expect(app.rows).toHaveText(Array(9).fill(/^\d$/));

  const fresh = await page
    .context()
    .browser()
    .newPage({ baseURL: page.url().split('#')[0] });
  await fresh.goto('./');
  await fresh.locator('input[type=file]').setInputFiles(nodes);
  await expect(fresh.getByRole('alert')).toContainText('table about nodes');
  await fresh.locator('input[type=file]').setInputFiles(edges);
  await expect(step(fresh)).toContainText('9 nodes, 13 links');
  await fresh.close();
});

test('a doubtful table shows its readings, and one click opens one of them', async ({ app, page }) => {
  const papers = PAIRS.map(([u, v], i) => `On topic ${i},${PEOPLE[u]}; ${PEOPLE[v]},${2000 + i}`);
  await app.drop(csv('papers.csv', ['Title,Authors,Year', ...papers]));
  const readings = page.getByRole('group', { name: 'Possible readings' }).getByRole('button');
  await expect(readings).toContainText([/8 nodes, 13 links.*Ann – Bob/, /21 nodes, 26 links/]);
  await readings.first().click();
  await app.shows(2);
  await expect(step(page)).toContainText('8 nodes, 13 links');

  await step(page).getByLabel('Kinds', { exact: true }).selectOption('both');
  await expect(step(page)).toContainText('21 nodes, 26 links');
  await app.button('Undo').click();
  await expect(step(page)).toContainText('8 nodes, 13 links');
});

test('negative weights and directions are on the main screen, with the alternative', async ({
  app,
  page,
}) => {
  const rows = PAIRS.map(([u, v], i) => [PEOPLE[u], PEOPLE[v], 'Directed', i < 2 ? -1 : 1]);
  await app.drop(csv('signed.csv', ['Source,Target,Type,Weight', ...rows]));
  await expect(step(page)).toContainText('8 nodes, 11 links');
  await expect(page.getByText('Left out 2 negative links.')).toBeVisible();
  await app.button('Count them as positive').click();
  await expect(step(page)).toContainText('8 nodes, 13 links');
  await app.button('Follow them').click();
  await expect(page.getByText('PerturLand follows the directions')).toBeVisible();
  await app.shows();
});

test('our own tables and a letter leave the open network as it is', async ({ app, page }) => {
  await app.classic('les-miserables', 5);
  await app.drop(await app.export('Nodes'));
  await expect(step(page)).toContainText('77 of 77 names matched');
  await app.drop(await app.export('Modules'));
  await expect(app.alert).toContainText('that ModuLand exports');
  await app.drop(typed('letter.txt', 'Dear Ann,\nhere is the network that you asked for.\nBest, Bob\n'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('running text');
  await page.keyboard.press('Escape');
  await expect(step(page)).toContainText('77 nodes, 254 links');
  await app.shows(5);
});

test('measurements and a second network find their place beside a real network', async ({ app, page }) => {
  const paths = [
    'drops/galExp.csv',
    'formats/galFiltered.sif',
    'networks/spastic-paraplegia.tsv',
    'drops/spastic-paraplegia-thinned.tsv',
    'drops/deseq2.csv',
  ];
  const [expression, galactose, whole, thinned, deseq] = paths.map(sharedPath);
  test.skip(!expression, '../shared/data is not there');
  await app.drop(expression, galactose);
  await expect(step(page)).toContainText('330 nodes');
  await step(page).getByLabel('Label').selectOption('COMMON');
  await app.shows();
  await app.find('SYM2');

  await app.drop(thinned, whole);
  await expect(app.tab('Compare')).toHaveAttribute('aria-selected', 'true');
  await app.drop(deseq);
  await expect(step(page)).toContainText('from deseq2.csv');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the readers that load on demand work, and a network of the same nodes can be compared', async ({
  app,
  page,
}) => {
  const written = (name) => `src/formats/fixtures/written/${name}`;
  await app.drop(nodes);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.button('Choose the file of links').click(),
  ]);
  await chooser.setFiles(edges);
  await expect(step(page)).toContainText('9 nodes, 13 links');
  await app.drop(written('libreoffice.xls'));
  await expect(step(page)).toContainText('5 nodes, 4 links');
  await app.drop(written('graphviz.dot'));
  await expect(step(page)).toContainText('Graphviz DOT');
  await app.button('Compare the two').click();
  await expect(app.tab('Compare')).toHaveAttribute('aria-selected', 'true');
  await expect(step(page)).toContainText('5 nodes, 4 links');
});
