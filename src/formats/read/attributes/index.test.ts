import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadFile, loadSample } from '../../../engine/testing/samples.ts';
import { sharedPath } from '../../../engine/testing/shared-data.ts';
import type { Dataset } from '../../dataset.ts';
import { looksLikeAttributes, readAttributes } from '../../read.ts';
import { FORMS } from '../testing/forms.ts';
import { makeWorkbook } from '../testing/make-workbook.ts';
import { bytesOf, read, valuesOf } from '../testing/read-text.ts';

const SAMPLES = new URL('../../../../public/samples/', import.meta.url);
const friends = (await read(FORMS['links.csv'])).dataset;
const karate = await loadSample('karate');

const looks = (content: string | Uint8Array, dataset: Dataset) =>
  looksLikeAttributes(bytesOf(content), 'about', dataset);
const add = (content: string | Uint8Array, dataset = friends) =>
  readAttributes(bytesOf(content), 'about', dataset);
const pairsOf = ({ network, names }: Dataset) =>
  Array.from(network.source, (u, e) => [names[u], names[network.target[e]]]);
const lines = (rows: unknown[][], separator = ' ') => rows.map((row) => row.join(separator)).join('\n');

describe('a file about the nodes', () => {
  it.each<[string, string | Uint8Array, Record<string, unknown[]>]>([
    [
      'a node table',
      'Id,age,town\nCy,3,Oslo\nAnn,"1,5",Rome\nBob,NA,',
      { age: [1.5, Number.NaN, 3, Number.NaN], town: ['Rome', null, 'Oslo', null] },
    ],
    [
      'a table with names in a later column',
      'Title\n\nnr;code;wer\n1;007;ann\n2;010;bob',
      { nr: [1, 2, Number.NaN, Number.NaN], code: ['007', '010', null, null] },
    ],
    ["R's table", '"name" "age"\n"1" "Ann" 30\n"2" "Bob" 41', { age: [30, 41, Number.NaN, Number.NaN] }],
    ['a table without a header', 'Ann red\nBob red\nCy blue', { about: ['red', 'red', 'blue', null] }],
    ['a table whose first node is unknown', 'Dee 1\nAnn 1\nBob 2\nCy 2', { about: ['1', '2', '2', null] }],
    [
      'several rows for a node',
      'node,group\nAnn,1\nBob,1\nBob,2\nCy,2',
      {
        group: [
          [0, 1],
          [2, 1],
        ],
      },
    ],
    [
      'a sheet',
      makeWorkbook({
        Links: [
          ['from', 'to'],
          ['x', 'y'],
        ],
        Nodes: [
          ['name', 'age'],
          ['Zoë', 9],
        ],
      }),
      { age: [Number.NaN, Number.NaN, Number.NaN, 9] },
    ],
    ['a partition', '*Vertices 4\r\n1\r\n1\r\n2\r\n2', { about: ['1', '1', '2', '2'] }],
    ['a vector', '*Vector size\n*Vertices 4\n1\n2.5\n3\n4', { size: [1, 2.5, 3, 4] }],
    ['values below a heading', 'side\n0\n0\n1\n1', { side: ['0', '0', '1', '1'] }],
    [
      "Infomap's .clu",
      '# v2.0\n# node_id module flow\n2 1 0.5\n1 1 0.25\n3 2 0.25\n4 2 0',
      { module: ['1', '1', '2', '2'], flow: [0.25, 0.5, 0.25, 0] },
    ],
    ['bare values', '0\n0\n1\n1', { about: ['0', '0', '1', '1'] }],
    [
      'GMT',
      'one\thttp://a\tAnn\tBob\ntwo\t\tBob\tCy\tZoë\tDee',
      {
        about: [
          [0, 1],
          [1, 2, 3],
        ],
      },
    ],
    [
      'a group a line',
      'Ann\tBob\tCy\nCy\tZoë',
      {
        about: [
          [0, 1, 2],
          [2, 3],
        ],
      },
    ],
    ['named groups', 'circle0 Ann Bob Cy\ncircle1 Zoë', { about: [[0, 1, 2], [3]] }],
    ['a list of some nodes', 'Bob\nZoë', { about: [[1, 3]] }],
  ])('is read from %s', async (_, content, expected) => {
    expect(await looks(content, friends)).toBe(true);
    expect(valuesOf(await add(content))).toEqual(expected);
  });

  it('is read from the groups that follow each node', async () => {
    const text = lines(
      karate.names.map((name, i) => [name, i < 3 ? '1 2' : 1 + (i % 2)]),
      '\t',
    );
    const [attribute] = (await add(text, karate)).attributes;
    expect(await looks(text, karate)).toBe(true);
    expect(attribute.kind === 'groups' && attribute.members.map((group) => group.length)).toEqual([18, 19]);
  });

  it('says how many names matched', async () => {
    expect(await add('name,age\nAnn,1\nBob,2\nCy,3\nDee,4')).toMatchObject({
      matched: 3,
      total: 4,
      notices: ['1 name is not in the network: “Dee”.', '1 node is not in the file.'],
    });
  });

  it('is refused when it does not fit', async () => {
    await expect(add('name,age\nDee,4')).rejects.toThrow(/None of the file's names/);
    await expect(add('*Vertices 2\n1\n2')).rejects.toThrow(/2 values, but the network has 4 nodes/);
    await expect(add(FORMS['friends.gml'])).rejects.toThrow(/is a network/);
  });

  it.each(['karate', 'football'])('is found in the known groups of %s', async (name) => {
    const dataset = await loadSample(name);
    const bytes = readFileSync(new URL(`${name}.groups.tsv`, SAMPLES));
    expect(await looks(bytes, dataset)).toBe(true);
    expect(await add(bytes, dataset)).toMatchObject({
      matched: dataset.names.length,
      attributes: [{ name: 'group', kind: 'text' }],
    });
  });

  it.each([
    ['class numbers', lines(karate.names.map((name, i) => [name, 1 + (i % 3)]))],
    [
      "Infomap's modules",
      `# node_id module flow\n${lines(karate.names.map((name, i) => [name, 1 + (i % 3), 0.01]))}`,
    ],
    [
      'numbered rows',
      `"","name","size"\n${lines(
        karate.names.map((name, i) => [i + 1, karate.names[33 - i], name]),
        ',',
      )}`,
    ],
    ['two groups of one size', lines([karate.names.slice(0, 17), karate.names.slice(17)], '\t')],
    [
      'overlapping groups',
      lines([karate.names.slice(0, 20), karate.names.slice(15, 30), karate.names.slice(28)], '\t'),
    ],
  ])('is told from links between numbered nodes by %s', async (_, text) => {
    expect(await looks(text, karate)).toBe(true);
    expect((await add(text, karate)).matched).toBe(34);
  });
});

describe('another network over the same nodes', () => {
  it.each(Object.keys(FORMS))('is not taken for attributes as %s', async (name) => {
    expect(await looks(FORMS[name], friends)).toBe(false);
  });

  it.each(['karate', 'football'])('is not taken for attributes of %s', async (name) => {
    const dataset = await loadSample(name);
    const { names } = dataset;
    const pairs = pairsOf(dataset);
    const neighbours = names.map((node) => [node, ...pairs.filter(([u]) => u === node).map(([, v]) => v)]);
    const networks = {
      same: lines(pairs),
      weighted: lines(
        pairs.map((pair, i) => [...pair, 1 + (i % 5)]),
        ',',
      ),
      timed: lines(pairs.map((pair, i) => [...pair, 1 + (i % 5), 1 + (i % 7)])),
      headed: `a,b,group\n${lines(
        pairs.map((pair) => [...pair, 1]),
        ',',
      )}`,
      ring: lines(names.map((node, i) => [node, names[(i + 1) % names.length]])),
      tree: lines(names.slice(1).map((node, i) => [node, names[i >> 2]])),
      separate: '1 2 3\n4 5 6',
      few: lines(pairs.slice(0, 3)),
      triangle: lines([
        [names[0], names[1], 5],
        [names[1], names[2], 6],
        [names[2], names[3], 7],
      ]),
      neighbours: lines(neighbours),
      unrelated: 'x y\ny z',
    };
    for (const [kind, text] of Object.entries(networks)) expect(await looks(text, dataset), kind).toBe(false);
  });
});

const truth = sharedPath('truth');

it.skipIf(!truth)('tells lists of known groups from the lists of links beside them', async () => {
  for (const name of readdirSync(truth ?? '').filter((entry) => !entry.includes('.'))) {
    const dataset = await loadFile(`${truth}/${name}/links.txt`);
    const groups = readFileSync(`${truth}/${name}/truth.txt`, 'utf8');
    expect(await looks(readFileSync(`${truth}/${name}/links.txt`), dataset), name).toBe(false);
    expect(await looks(groups, dataset), name).toBe(true);
    const [attribute] = (await add(groups, dataset)).attributes;
    expect(attribute.kind === 'groups' && attribute.members.length, name).toBe(
      groups.trim().split('\n').length,
    );
  }
});

const formats = sharedPath('formats');

it.skipIf(!formats)('takes no real network file for attributes of another network', async () => {
  const open = [karate, await loadSample('power-grid'), await loadSample('les-miserables')];
  for (const name of readdirSync(formats ?? '')) {
    const bytes = readFileSync(`${formats}/${name}`);
    const own = await loadFile(`${formats}/${name}`);
    for (const dataset of [...open, own]) expect(await looks(bytes, dataset), name).toBe(false);
  }
});
