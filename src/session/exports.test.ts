import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { networkFromPairs } from '../engine/core/network.ts';
import { rowSums } from '../engine/core/sparse.ts';
import { finish } from '../engine/core/task.ts';
import { project, projectInBlocks } from '../engine/levels/projection.ts';
import { members } from '../engine/measures/members.ts';
import { PRESETS } from '../engine/recipe.ts';
import { writeCxg } from '../formats/cx/index.ts';
import { decodePage, packShares, unpackShares } from '../formats/page-data.ts';
import { readNetwork } from '../formats/read.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import { Result } from '../viewer/result.ts';
import { EXPORT_KINDS, EXPORTS } from './exports.ts';
import { Session } from './session.ts';

const { auto, classic } = PRESETS;
const sample = (name) => readFileSync(`public/samples/${name}.net`);

async function opened(bytes, recipe) {
  const session = new Session(await readNetwork(Buffer.from(bytes), 'network'), { threads: 1 });
  const show = async (changes = {}, level = 0, names = {}) => {
    await session.update({ ...recipe, ...changes });
    return session.picture({ ...DEFAULT_VIEW, level }, names, null);
  };
  const save = async (kind, options = {}) => {
    const { blob, ...rest } = await session.ask.exports.file(kind, { level: 0, names: {}, ...options });
    return { text: await blob.text(), size: blob.size, ...rest };
  };
  return { session, show, save, picture: await show() };
}

const rowsOf = ({ text }) =>
  Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const resultOf = ({ text }) => new Result(decodePage(text.match(/id="result">([^<]*)</)[1]));

it('gives every export a file, an ending and a button of its own', () => {
  for (const field of ['file', 'ending', 'label'])
    expect(new Set(EXPORT_KINDS.map((kind) => EXPORTS[kind][field])).size, field).toBe(EXPORT_KINDS.length);
});

it.each([
  ['karate', sample('karate')],
  ['a single link', 'source,target\na,b\n'],
])('writes all that it offers for %s', async (_, bytes) => {
  const { session, save } = await opened(bytes, classic);
  const kinds = session.ask.exports.offers().map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(['html', 'xlsx', 'cx2']));
  expect(kinds).not.toContain('enrichment');
  for (const kind of kinds.filter((kind) => kind !== 'merges'))
    expect((await save(kind)).size, kind).toBeGreaterThan(3);
});

it('writes a page, a workbook and CX2 for a network without links', async () => {
  const lone = { network: networkFromPairs(2, []), names: ['a', 'b'], positions: null, attributes: [] };
  const { save } = await opened(writeCxg(lone), auto);
  expect(resultOf(await save('html')).modules(0, -1).names).toEqual([]);
  expect(JSON.parse((await save('cx2')).text).find(({ nodes }) => nodes).nodes).toHaveLength(2);
  expect((await save('xlsx')).text).toMatch(/^PK/);
});

it('says when it escapes a name, and gives exact ones on request', async () => {
  const { save } = await opened('source,target\n@alice,bob\nbob,carol\n', auto);
  expect(await save('links')).toMatchObject({
    text: expect.stringContaining("\n'@alice,bob"),
    notices: [expect.stringMatching(/"@alice".*apostrophe/)],
  });
  expect(await save('links', { exactNames: true })).toMatchObject({
    text: expect.stringContaining('\n@alice,bob'),
    notices: [],
  });
  expect((await save('xlsx')).notices).toEqual([]);
});

it('leaves out small strengths on request, but no strongest one, and says so', async () => {
  const { save } = await opened(sample('football'), classic);
  const all = rowsOf(await save('membership'));
  const some = await save('membership', { minShare: 0.3 });
  const kept = all.filter(({ node, strength }) => {
    const own = all.filter((row) => row.node === node).map((row) => row.strength);
    return strength >= 0.3 * own.reduce((a, b) => a + b) || strength === Math.max(...own);
  });
  expect(kept.length).toBeLessThan(all.length / 2);
  expect(rowsOf(some)).toEqual(kept);
  expect(some.notices).toEqual([expect.stringContaining('under 0.3')]);
});

it('projects the same numbers in blocks as at once', async () => {
  const { session } = await opened(sample('football'), classic);
  const levels = (await session.current().levels()).slice(0, 3).map(({ strengths }) => strengths);
  const entries = ({ strengths: { offset, column, value }, firstNode }) =>
    Array.from(value, (strength, i) => [
      firstNode + offset.findLastIndex((at) => at <= i),
      column[i],
      strength,
    ]);
  expect(levels).toHaveLength(3);
  expect([...projectInBlocks(levels, 50)].flatMap(entries)).toEqual(
    entries({ strengths: finish(project(levels)), firstNode: 0 }),
  );
});

describe('the web page', () => {
  const sorted = (lists) => lists.map((nodes) => nodes.toSorted((a, b) => a - b));

  it.each([
    ['les-miserables', auto],
    ['football', { ...classic, merge: 0.9 }],
  ])('shows what the app does for %s, at every level and at other thresholds', async (name, recipe) => {
    const { session, show, save, picture } = await opened(sample(name), recipe);
    const names = { [`0:${picture.moduleKeys[0]}`]: 'Mine' };
    const result = resultOf(await save('html', { names }));
    const { levels, threshold } = result.data;
    const views = [
      ...[...levels.keys()].map((level) => [level, threshold]),
      ...[1, 0.5, 0.1, -1].map((merge) => [0, merge]),
    ];
    for (const [level, merge] of views) {
      const { appearance, overlapping } = await show(merge === threshold ? {} : { merge }, level, names);
      const modules = result.modules(level, merge);
      expect(modules).toMatchObject({ colours: appearance.moduleColours, overlapping });
      expect(modules.names.indexOf('Mine')).toBe(appearance.moduleNames.indexOf('Mine'));
      expect(sorted(modules.members)).toEqual(sorted(await session.shown().layer.members()));
    }
  });

  it('steps through every number of modules, and keeps the colouring', async () => {
    const { save } = await opened(sample('les-miserables'), classic);
    const result = resultOf(await save('html', { colourBy: 'degree' }));
    const counts = (from, direction) =>
      from === null ? [] : [result.countAt(from), ...counts(result.next(from, direction), direction)];
    expect([counts(1, -1), counts(-1, 1)]).toEqual([
      [5, 4, 3, 2, 1],
      [1, 2, 3, 4, 5],
    ]);
    expect(result.data.colouring.legend).toMatchObject({
      title: expect.stringContaining('Degree'),
      high: '36',
    });
    expect(resultOf(await save('html')).data.colouring).toBeUndefined();
  });

  it('drops small shares when it must, but no membership', async () => {
    const { session } = await opened(sample('football'), classic);
    const { layer } = session.shown();
    const strengths = await layer.strengths();
    const packed = packShares(strengths, Int32Array.from(layer.dataset.names.keys()), 0.3, 0.5);
    const lists = members(unpackShares(packed, [...rowSums(strengths)]), 0.3);
    expect(sorted(lists)).toEqual(sorted(await layer.members()));
    expect(packed.parts).toHaveLength(lists.flat().length);
  });

  it('stays under 1 MB for the largest sample, with the same members', async () => {
    const { save, picture } = await opened(sample('power-grid'), classic);
    const page = await save('html', {
      positions: Float32Array.from({ length: 2 * 4941 }, (_, i) => Math.sin(i)),
    });
    const result = resultOf(page);
    expect(page.size).toBeLessThan(1e6);
    expect(result.modules(0, 1).overlapping).toBe(picture.overlapping);
  });
});
