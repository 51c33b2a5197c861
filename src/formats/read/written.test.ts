// Files as other programs wrote them: GNU tar, Python's tarfile, pandas, openpyxl, NetworkX, LibreOffice and Graphviz.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { FRIENDS } from './testing/forms.ts';
import { links, linksOf, read, refusal, valuesOf } from './testing/read-text.ts';

const written = (name) => readFileSync(new URL(`../fixtures/written/${name}`, import.meta.url));

it.each([
  ['gnu-tar.tar.gz', 'table'],
  ['python-pax.tar.gz', 'table'],
  ['python-ustar.tar.gz', 'table'],
  ['openpyxl.xlsx', 'xlsx'],
  ['libreoffice.xls', 'xls'],
  ['libreoffice.ods', 'ods'],
])('finds the links and the nodes in %s by their content', async (name, format) => {
  const reading = await read(written(name));
  const { dataset, preview, settled } = reading;
  expect([reading.format, linksOf(dataset)]).toEqual([format, FRIENDS]);
  expect(dataset.names.at(-1)).toBe('Loner');
  expect(valuesOf(dataset).Age).toEqual([30, 40, 50, 9, 70]);
  expect(preview.parts[settled.part - 1]).toMatch(
    /^(?:Two|survey\/(?:a folder with a long name\/){4}b\.csv)$/,
  );
  expect((await read(written(name), settled)).dataset).toEqual(dataset);
  expect(await links(written(name), { nodePart: 0 })).toBe('1-2:1.5 1-3 2-3:2 3-4');
});

it.each(['columns.json', 'index.json', 'split.json', 'records.json', 'table.json', 'lines.jsonl'])(
  'reads the data frame pandas-%s',
  async (name) => expect(await links(written(`pandas-${name}`))).toBe(FRIENDS),
);

it.each(['graphml', 'gexf', 'gml'])(
  'takes the score in %s for the weight, unless told otherwise',
  async (ending) => {
    const file = written(`networkx-score.${ending}`);
    const { dataset, columns, preview } = await read(file);
    expect([linksOf(dataset), columns.weight]).toEqual([FRIENDS, 'combined_score']);
    expect(preview.weights).toEqual(['combined_score', 'p_value', 'year']);
    expect(await links(file, { weight: 'year' })).toContain('Ann-Bob:2001');
    expect(await links(file, { weight: 'none' })).toBe('Ann-Bob Ann-Cy Bob-Cy Cy-Zoë');
    for (const weight of ['size', 'strength'])
      expect((await refusal(file, { weight })).details.option).toBe('weight');
  },
);

it('reads the labels, weights, clusters and positions of DOT', async () => {
  const { dataset, format } = await read(written('graphviz.dot'));
  expect([format, linksOf(dataset)]).toEqual(['dot', FRIENDS]);
  expect(dataset.names.filter((_, v) => valuesOf(dataset).cluster[v] === 'The pair')).toEqual(['Ann', 'Bob']);
  expect([...dataset.positions.subarray(0, 2)]).toEqual([46, 234]);
  expect(await links('// ours\nstrict digraph { edge [weight=2]; a -> {b c} -> d; a -> b }')).toBe(
    'a-b:2 a-c:2 b-d:2 c-d:2',
  );
});

it('refuses a tar or a workbook that is cut short', async () => {
  expect((await refusal(gunzipSync(written('gnu-tar.tar.gz')).subarray(0, 1100))).message).toMatch(
    /cut short/,
  );
  expect((await refusal(written('libreoffice.xls').subarray(0, 3000))).message).toMatch(/damaged/);
});
