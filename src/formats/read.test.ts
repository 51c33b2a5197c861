import { readFileSync } from 'node:fs';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sum } from '../engine/core/numbers.ts';
import { sharedPath } from '../engine/testing/shared-data.ts';
import { writeCxg } from './cx/index.ts';
import { FORMS, FRIENDS } from './read/testing/forms.ts';
import { makeWorkbook } from './read/testing/make-workbook.ts';
import { bytesOf, links, linksOf, read, refusal, valuesOf } from './read/testing/read-text.ts';
import { readNetwork } from './read.ts';

const UNWEIGHTED = 'Ann-Bob Ann-Cy Bob-Cy Cy-Zoë';
const EXPECTED: Record<string, [format: string, links: string]> = {
  'pajek.net': ['pajek', FRIENDS],
  'matrix.mat': ['pajek', FRIENDS],
  'project.paj': ['pajek', FRIENDS],
  'links.csv': ['table', FRIENDS],
  'links.tsv': ['table', FRIENDS],
  'dicts.edgelist': ['table', FRIENDS],
  'matrix.csv': ['table', FRIENDS],
  'neighbours.adjlist': ['table', UNWEIGHTED],
  'multiline.adjlist': ['table', FRIENDS],
  'friends.dl': ['dl', FRIENDS],
  'friends.gdf': ['gdf', FRIENDS],
  'friends.vna': ['vna', FRIENDS],
  'friends.cx': ['json', FRIENDS],
  'friends.sif': ['sif', UNWEIGHTED],
  'friends.lgl': ['lgl', FRIENDS],
  'friends.mtx': ['matrix-market', '1-2:1.5 1-3 2-3:2 3-4'],
  'friends.graphml': ['graphml', FRIENDS],
  'friends.gexf': ['gexf', FRIENDS],
  'friends.xgmml': ['xgmml', FRIENDS],
  'friends.gml': ['gml', FRIENDS],
  'friends.json': ['json', FRIENDS],
};

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const RESAVED: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16 without a mark': utf16,
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-32': (text) => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (char) => char.charCodeAt(0)).buffer),
  'a code page': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'no last line end': (text) => text.trimEnd(),
  'a DOS end mark': (text) => `${text}\x1a`,
  gzip: (text) => gzipSync(bytesOf(text)),
  zip: (text) => zipSync({ 'data/file': bytesOf(text) }),
};

describe.each(Object.entries(FORMS))('%s', (name, text) => {
  const [format, expected] = EXPECTED[name];

  it('is recognised by its content, even under a misleading name', async () => {
    const reading = await readNetwork(bytesOf(text), format === 'gml' ? 'a.csv' : 'a.gml');
    expect([reading.format, linksOf(reading.dataset)]).toEqual([format, expected]);
    expect(reading.preview.rows.length).toBeGreaterThan(2);
    expect(await links(text, reading.preview.settings)).toBe(expected);
  });

  it('gives the same network however it was saved again', async () => {
    for (const [how, resave] of Object.entries(RESAVED))
      expect(await links(resave(text)), how).toBe(expected);
  });
});

it.each(['graphml', 'gexf', 'xgmml', 'gml', 'json', 'cx', 'gdf'])(
  'keeps the positions and attributes of %s',
  async (format) => {
    const { dataset } = await read(FORMS[`friends.${format}`]);
    expect([...(dataset.positions ?? [])]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(valuesOf(dataset)).toEqual({ age: [30, 41, 30, 30] });
    expect(dataset.network.arcs).toBeNull();
  },
);

it('keeps awkward names as distinct plain text in every format', async () => {
  const names = ['<img src=x onerror=alert(1)>', '=1+1', '__proto__', '007', '7', 'C#'];
  const pairs = names.slice(1).map((name, i) => [names[i], name]);
  const each = (line: (a: string, b: string) => string) => pairs.map(([a, b]) => line(a, b)).join('\n');
  const edges = each((a, b) => `<edge source="${a.replace('<', '&lt;')}" target="${b}"/>`);
  const files = [
    `*Vertices 6\n${names.map((name, i) => `${i + 1} "${name}"`).join('\n')}\n*Edges\n1 2`,
    each((a, b) => `${a}\tpp\t${b}`),
    `,${names}\n${names.map((name, i) => [name, ...names.map((_, j) => Number(j === i + 1))]).join('\n')}`,
    `graph [\n${each((a, b) => `edge [ source "${a}" target "${b}" ]`)}\n]`,
    `<graphml><graph>${edges}</graph></graphml>`,
    `<gexf><graph><edges>${edges}</edges></graph></gexf>`,
    JSON.stringify({ edges: pairs.map(([source, target]) => ({ source, target })) }),
    makeWorkbook({ Links: pairs }),
  ];
  for (const file of files) expect((await read(file)).dataset.names).toEqual(names);
});

describe('the options for any format', () => {
  const SIGNED = 'a b 2\nb c -3\nc d 0.5\nx y 4';

  it('use or leave out negative weights', async () => {
    expect(await links(SIGNED)).toBe('a-b:2 c-d:0.5 x-y:4');
    expect(await links(SIGNED, { absolute: true })).toBe('a-b:2 b-c:3 c-d:0.5 x-y:4');
    expect((await refusal('a b -1')).details.option).toBe('absolute');
  });

  it('drop light links once repeats are added up, and then keep the largest component', async () => {
    const { dataset, notices } = await read('a b 1\na b 1\nb c 2\nc d 1\nd e 5', {
      minWeight: 2,
      largestComponent: true,
    });
    expect([dataset.names, linksOf(dataset)]).toEqual([['a', 'b', 'c'], 'a-b:2 b-c:2']);
    expect(notices).toContain('Left out 1 link with a weight under 2.');
    expect(notices).toContain('Left out 2 nodes and 1 link outside the largest component.');
    expect((await refusal(SIGNED, { minWeight: 9 })).details.option).toBe('minWeight');
  });

  it('keep positions and attributes with their nodes', async () => {
    const text = '*Vertices 3\n1 a 1 1 ic Red\n2 b 2 2 ic Blue\n3 c 3 3\n*Arcs\n3 2';
    const { dataset } = await read(text, { largestComponent: true });
    expect([...(dataset.positions ?? [])]).toEqual([2, -2, 3, -3]);
    expect(valuesOf(dataset)).toEqual({ colour: ['Blue', null] });
    expect([...(dataset.network.arcs?.backward ?? [])]).toEqual([1]);
  });

  it('set or remove directions', async () => {
    expect((await read('a b', { directed: true })).dataset.network.arcs).not.toBeNull();
    expect((await read(FORMS['pajek.net'], { directed: false })).dataset.network.arcs).toBeNull();
  });

  it('decode as told', async () => {
    const bytes = Uint8Array.of(0x56, 0x65, 0xe8, 0x20, 0x9a);
    expect(await links(bytes)).toBe('Veè-š');
    expect((await read(bytes)).notices[0]).toContain('“Veè” on line 1');
    expect(await links(bytes, { encoding: 'windows-1250' })).toBe('Več-š');
    expect((await refusal(bytes, { encoding: 'klingon' })).details.option).toBe('encoding');
  });

  it.each([
    { skip: -1 },
    { part: 2 },
    { sourceColumn: 9 },
    { weightColumn: 1 },
    { minWeight: Number.NaN },
    { skip: 50 },
  ])('refuse %j', async (options) => {
    expect((await refusal(SIGNED, options)).details.option).toBe(Object.keys(options)[0]);
  });
});

it('mends UTF-8 with a stray letter from a code page, and follows an XML declaration', async () => {
  expect(await links(Buffer.concat([Buffer.from('Zoë a\n'), Buffer.from('Zoë b', 'latin1')]))).toBe(
    'Zoë-a Zoë-b',
  );
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><edge source="\xe8" target="a"/></graph></graphml>';
  expect(await links(Buffer.from(xml, 'latin1'))).toBe('a-č');
});

it('opens a cxg, and explains one from the original programs', async () => {
  const { dataset } = await read(FORMS['friends.gexf']);
  expect((await read(writeCxg(dataset))).dataset).toEqual(dataset);
  await expect(readNetwork(Uint8Array.of(4, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 0), 'old.CXG')).rejects.toThrow(
    /original ModuLand/,
  );
});

it.each([
  ['', /empty/],
  [' \n\t\n', /empty/],
  ['\ufeff', /empty/],
  ['# nothing\n', /no links/],
  ['source,target\n', /no links/],
  ['*Vertices 3\n*Edges\n', /3 nodes but no links/],
  ['a a\nb b', /loop/],
  ['a b 1e308\nb a 1.5e308', /too large/],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10), /a picture, not a network/],
  [Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 16), /a picture/],
  ['<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>', /a picture/],
  ['%PDF-1.7\n1 0 obj\n2 0 obj', /PDF/],
  ['<!DOCTYPE html>\n<html><body>Not found</body></html>', /web page/],
  [Uint8Array.from({ length: 999 }, (_, i) => (i * 37) % 251), /binary data/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /Save it as an .xlsx/],
  [zipSync({ 'word/document.xml': bytesOf('<a/>') }), /Word/],
  ['digraph G {\na -> \n}', /^Line 3: The DOT file is damaged/],
  ['<?xml version="1.0"?>\n<DynamicMetaNetwork id="a"/>', /DyNetML/],
  [Uint8Array.of(...bytesOf('DATE:'), 12, 0, 3, 0, 99, 0), /UCINET/],
  ['1 Ann Lee\n2 Bob\n#\n1 2 knows', /Trivial Graph Format/],
  ['c a comment\np edge 2 1\ne 1 2', /DIMACS/],
  ['{"name": "a package"}', /holds no network/],
])('says why file %# is no network', async (content, message) => {
  expect((await refusal(content)).message).toMatch(message);
});

const expectedPath = sharedPath('expected.tsv');
const realFiles = expectedPath ? readFileSync(expectedPath, 'utf8').trim().split('\n').slice(1) : [];

describe.skipIf(!expectedPath)('real files', () => {
  it.each(realFiles.map((row) => row.split('\t')))(
    '%s',
    async (file, nodes, linkCount, weightSum, weightMax, nonpositive) => {
      const bytes = readFileSync(sharedPath(file) ?? '');
      for (const name of [file, 'file']) {
        const { dataset, notices, settled } = await readNetwork(bytes, name);
        if (name === 'file' && bytes.length < 1e5) {
          const again = (await readNetwork(bytes, name, settled)).dataset;
          expect([again.names, linksOf(again)]).toEqual([dataset.names, linksOf(dataset)]);
        }
        expect(new Set(dataset.names).size).toBe(Number(nodes));
        if (nonpositive !== '0') {
          expect(notices.join()).toMatch(/negative weight|weight zero/);
          continue;
        }
        const bothWays = notices.some((notice) => notice.includes('both directions'));
        expect(dataset.network.linkCount).toBe(Number(linkCount));
        expect(sum(dataset.network.weight)).toBeCloseTo(Number(bothWays ? weightMax : weightSum), 5);
        // The two totals tell independently whether links can have been listed in both directions.
        if (bothWays) expect(Number(weightSum) / Number(weightMax)).toBeCloseTo(2, 6);
      }
    },
  );
});

const tablesPath = sharedPath('tables/expected.tsv');

describe.skipIf(!tablesPath)('tables that are easily misread', () => {
  it('are each read rightly, or asked about where that is allowed and no more than 12 times', async () => {
    const rows = readFileSync(tablesPath, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split('\t'));
    let asked = 0;
    for (const [file, nodes, linkCount, weight, name, mayAsk] of rows) {
      const bytes = readFileSync(sharedPath(`tables/${file}`));
      const outcome = await readNetwork(bytes, file).catch((error) => error);
      if (outcome instanceof Error) {
        expect([mayAsk, typeof outcome.details?.option], `${file}: ${outcome.message}`).toEqual([
          'yes',
          'string',
        ]);
        if (nodes)
          expect(outcome.details.choices[0], file).toMatchObject({ nodes: +nodes, links: +linkCount });
        asked++;
        continue;
      }
      const { network, names } = outcome.dataset;
      expect([network.nodeCount, network.linkCount], file).toEqual([+nodes, +linkCount]);
      expect(sum(network.weight), file).toBeCloseTo(+weight, 6);
      if (name) expect(names, file).toContain(name);
      expect(linksOf((await readNetwork(bytes, file, outcome.settled)).dataset), file).toBe(
        linksOf(outcome.dataset),
      );
    }
    expect(asked).toBeLessThanOrEqual(12);
  }, 60_000);
});
