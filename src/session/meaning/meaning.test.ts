import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MEASURE_IDS, MEASURES } from '../../engine/measures/table.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { TERMS } from '../../formats/parts/meaning.ts';
import { readNetwork } from '../../formats/read.ts';
import { DEFAULT_VIEW } from '../../formats/view.ts';
import { signedColour } from '../../graph/signed-ramp.ts';
import { Session } from '../session.ts';

const typed = (name, text) => ({ name, blob: new Blob([text]) });
const group = (letter) => Array.from({ length: 8 }, (_, i) => letter + i);
const [A, B, C] = ['a', 'b', 'c'].map(group);
const clique = (nodes) => nodes.flatMap((u, i) => nodes.slice(0, i).map((v) => `${u} ${v}`));
const LINKS = [...[A, B, C].flatMap(clique), 'a0 b0', 'b1 c1'].join('\n');
const GMT = [
  ['T:1', 'alpha', ...A],
  ['T:2', 'alpha, mostly', ...A.slice(1)],
  ['T:3', 'beta', ...B.slice(0, 6), 'elsewhere'],
  ['T:4', 'scattered', 'a1', 'b2', 'c3'],
]
  .map((cells) => cells.join('\t'))
  .join('\n');
const MODULES = { kind: 'modules', sort: null, descending: true, filter: '' };

async function opened(links = LINKS, recipe = PRESETS.auto) {
  const session = new Session(await readNetwork(new TextEncoder().encode(links), 'links.txt'), {
    threads: 1,
  });
  const show = async (view = {}, names = {}, change = {}) => {
    await session.update({ ...recipe, ...change });
    return session.picture({ ...DEFAULT_VIEW, ...view }, names, null);
  };
  const text = async (kind) => (await session.ask.exports.file(kind, { level: 0, names: {} })).blob.text();
  await show();
  return { session, ask: session.ask, show, text };
}

it('names modules by their best term, never over the user’s name, and leaves those without one', async () => {
  const { session, ask, show } = await opened();
  await session.attach(typed('sets.gmt', GMT));
  const plain = await show();
  const at = (letter) => plain.appearance.moduleNames.findIndex((name) => name.startsWith(letter));
  const namesOf = ({ appearance }) => ['a', 'b', 'c'].map((letter) => appearance.moduleNames[at(letter)]);
  ask.meaning.setTerms({ ...TERMS.initial, naming: true });
  expect(namesOf(await show())).toEqual(['alpha', 'beta', namesOf(plain)[2]]);
  expect(namesOf(await show({}, { [`0:${plain.moduleKeys[at('a')]}`]: 'Mine' })).slice(0, 2)).toEqual([
    'Mine',
    'beta',
  ]);
  ask.meaning.setTerms({ ...TERMS.initial, naming: true, unused: ['sets'] });
  expect(namesOf(await show())).toEqual(namesOf(plain));
});

it('lists terms without their near duplicates, and follows the threshold', async () => {
  const { session, ask, show } = await opened();
  await session.attach(typed('sets.gmt', GMT));
  await show();
  expect(ask.meaning.sources()).toEqual([{ name: 'sets', sets: 4, matched: 15 }]);
  const { modules, rich, of } = await ask.meaning.overview();
  expect([rich, of]).toEqual([2, 3]);
  const { key, terms } = modules.find(({ name }) => name.startsWith('a'));
  expect(terms).toMatchObject([{ name: 'alpha', hits: 8, of: 8, size: 8 }]);
  // One of the 735,471 ways to draw 8 of 24, and the best of four sets.
  expect(Math.exp(terms[0].logQ) * 735_471).toBeCloseTo(4, 9);
  expect((await ask.meaning.terms(key, null)).terms.map(({ name }) => name)).toEqual([
    'alpha',
    'alpha, mostly',
  ]);
  const marks = await ask.meaning.termMarks(terms[0]);
  expect([marks.nodes.map((v) => session.dataset().names[v]), marks.modules]).toEqual([A, [key]]);
  expect((await ask.meaning.dotPlot()).terms.map(({ name }) => name).sort()).toEqual(['alpha', 'beta']);
  await show({}, {}, { merge: -1 });
  expect(await ask.meaning.overview()).toMatchObject({ rich: 0, of: 1 });
});

it('tests a categorical attribute, on members or on the core', async () => {
  const { session, ask, show } = await opened(
    readFileSync('public/samples/karate.net', 'utf8'),
    PRESETS.classic,
  );
  await session.attach(typed('groups.tsv', readFileSync('public/samples/karate.groups.tsv')));
  await show();
  const sizes = async () => (await ask.meaning.overview()).modules.map(({ terms }) => terms[0].of);
  expect(Math.max(...(await sizes()))).toBeGreaterThan(10);
  ask.meaning.setTerms({ ...TERMS.initial, on: 'core' });
  expect(new Set(await sizes())).toEqual(new Set([10]));
});

it('gives numbers a mean and a scale centred on zero, and never groups', async () => {
  const { session, ask, show, text } = await opened();
  const rows = [
    ...A.map((v, i) => [v, 2 + i / 8]),
    ...B.map((v, i) => [v, i === 0 ? 0 : (i - 4.1) / 9]),
    ['c0', -1],
  ];
  await session.attach(typed('change.csv', `node,change\n${rows.join('\n')}`));
  const plain = await show();
  const { appearance, moduleKeys } = await show({ colourBy: 'attribute:change' });
  expect(appearance.legend).toMatchObject({ kind: 'ramp', low: '−2.9', high: '+2.9' });
  expect(appearance.nodeColours[session.dataset().names.indexOf('b0')]).toBe(signedColour(0));
  expect(appearance.moduleColours).toEqual(plain.appearance.moduleColours);
  const details = await ask.details.module(
    moduleKeys[appearance.moduleNames.findIndex((name) => name[0] === 'a')],
  );
  expect(details).toMatchObject({ means: [{ count: 8, mean: 2.4375, standing: 'high' }], tallies: [] });
  expect(ask.meaning.sources()).toEqual([]);
  expect((await ask.details.page(MODULES, 0, 3)).rows.map(({ cells }) => cells.at(-1))).toContain('▲ 2.44');
  expect(await text('means')).toMatch(/^0,\d,change,8,2\.4375,.*,high$/m);
});

it('matches a pasted list however it is separated, and ranks the rest', async () => {
  const { ask, text } = await opened();
  ask.meaning.setList(['A1, a2;"a3"', 'a4\ta5 nobody', 'a1\r']);
  expect(ask.meaning.matched()).toMatchObject({ nodes: { length: 5 }, unmatched: ['nobody'] });
  const { modules, candidates } = await ask.meaning.listReport();
  expect(modules).toMatchObject([{ hits: 5, of: 8 }]);
  expect(ask.meaning.listMarks().modules).toEqual([modules[0].key]);
  expect(
    candidates
      .slice(0, 3)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['a0', 'a6', 'a7']);
  expect((await ask.details.roles(null)).points.filter(({ listed }) => listed)).toHaveLength(5);
  expect(await text('list-candidates')).toMatch(/^node,score,.*\na[67],/);
});

it('keeps a name with spaces or commas whole', async () => {
  const { ask } = await opened('source\ttarget\nSmith, J\tAnn Lee\nAnn Lee\tBo\nBo\tSmith, J\n');
  ask.meaning.setList(['Smith, J', 'Ann Lee, Bo', 'Al Gone']);
  expect(ask.meaning.matched()).toMatchObject({ nodes: { length: 3 }, unmatched: ['Al Gone'] });
});

it('shows and exports every measure of the table, also for nodes in no module', async () => {
  const { session, ask, show, text } = await opened(`${LINKS}\na7 x\nx y`, PRESETS.cores);
  const node = session.dataset().names.indexOf('y');
  const { shares, facts } = await ask.details.node(node);
  expect(shares.top).toEqual([]);
  const { columns } = await ask.details.page({ ...MODULES, kind: 'nodes' }, 0, 30);
  const header = (await text('nodes')).split('\n')[0].split(',');
  for (const id of MEASURE_IDS.filter((id) => MEASURES[id].from !== 'stability')) {
    const { label, drawnOnly, column } = MEASURES[id];
    for (const listed of [facts, columns]) expect(listed.some((one) => one.label === label)).toBe(!drawnOnly);
    if (column) expect(header).toContain(column);
    const { appearance } = await show({ colourBy: id, sizeBy: id });
    expect(appearance.legend.title).toContain(label);
    expect(appearance.nodeSizes.every(Number.isFinite)).toBe(true);
  }
  expect(header.slice(-2)).toEqual(['bridgeness', 'betweenness']);
  ask.meaning.setList(['y']);
  expect(await ask.meaning.listReport()).toMatchObject({
    modules: [],
    outside: 1,
    candidates: [{ name: 'x' }],
  });
});

it('prefers a near duplicate that fits the module to a broad term with a smaller p', async () => {
  const { session, ask, show } = await opened();
  const elsewhere = Array.from({ length: 200 }, (_, i) => `z${i}`);
  const sets = [
    ['broad', '', ...A, ...elsewhere],
    ['narrow', '', ...A.slice(1)],
  ];
  await session.attach(typed('sets.gmt', sets.map((cells) => cells.join('\t')).join('\n')));
  await show();
  const [{ key, terms }] = (await ask.meaning.overview()).modules;
  expect(terms.map(({ name }) => name)).toEqual(['narrow']);
  expect((await ask.meaning.terms(key, null)).terms.map(({ name }) => name)).toEqual(['broad', 'narrow']);
});
