import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { looksLikeAttributes, readAttributes, readNetwork } from '../read.ts';
import { isAnnotation, isCategorical, setsOf, termName } from './categories.ts';
import { SHIPPED_SETS } from './shipped.ts';

const bytes = (text) => new TextEncoder().encode(text);
const ring = async (names) =>
  (await readNetwork(bytes(names.map((name, i) => `${name}\t${names.at(i - 1)}\n`).join('')), 'links.tsv'))
    .dataset;
const GENES = ['TP53', 'MDM2', 'ATM', 'CHEK2', 'VPS28', 'TSG101'];

async function read(name, content, names = GENES) {
  const dataset = await ring(names);
  const data = typeof content === 'string' ? bytes(content) : content;
  const added = await readAttributes(data, name, dataset);
  const sets = setsOf(added.attributes[0]);
  const terms = sets.members.map((nodes, s) => [
    termName(sets, s),
    nodes
      .map((v) => dataset.names[v])
      .sort()
      .join(' '),
  ]);
  return {
    ...added,
    sets,
    terms: Object.fromEntries(terms),
    likely: await looksLikeAttributes(data, name, dataset),
  };
}

describe('GMT', () => {
  it('takes the words from whichever cell has them', async () => {
    const { terms, sets } = await read(
      'a.gmt',
      [
        'GO:0000813\tESCRT I complex\tVPS28\tTSG101\tTSG101\tVPS37A',
        'HALLMARK_P53\thttp://example.org/p53\tTP53\tmdm2\t',
        'DNA repair (GO:0006281)\t\tATM,1.0\tCHEK2,1.0',
        'P2\tna\tATM',
        'Elsewhere\tna\tINS',
      ].join('\r\n'),
    );
    expect(terms).toEqual({
      'ESCRT I complex': 'TSG101 VPS28',
      HALLMARK_P53: 'MDM2 TP53',
      'DNA repair (GO:0006281)': 'ATM CHEK2',
      P2: 'ATM',
    });
    expect(sets.descriptions).toEqual(['ESCRT I complex', 'http://example.org/p53', '', 'na']);
  });

  it('keeps sets of the same name apart, and says so', async () => {
    const { terms, notices } = await read('a.gmt', 'A\t\tATM\tTP53\nA\t\tMDM2\n');
    expect(terms).toEqual({ A: 'ATM TP53', 'A (2)': 'MDM2' });
    expect(notices[0]).toMatch(/1 set has the name of an earlier one/);
  });

  it('names the line without tabs, and the nodes when nothing matches', async () => {
    await expect(read('a.gmt', 'A\t\tATM\nB x ATM TP53\n')).rejects.toThrow(/^Line 2: .*separated by tabs/);
    await expect(read('a.gmt', 'A\t\t7157\t472\n')).rejects.toThrow(/None of the file's names.*TP53/);
  });
});

describe('GAF', () => {
  const line = (id, symbol, qualifier, term, evidence = 'IDA', synonyms = '') =>
    [
      'UniProtKB',
      id,
      symbol,
      qualifier,
      term,
      'PMID:1',
      evidence,
      '',
      'P',
      '',
      synonyms,
      'protein',
      'taxon:9606',
      '20220101',
      'UniProt',
    ].join('\t');

  it('matches by symbol, identifier or synonym, and leaves out what is denied or unknown', async () => {
    const rows = [
      '!gaf-version: 2.2',
      line('P04637', 'TP53', 'involved_in', 'GO:0006281'),
      line('P04637', 'TP53', 'involved_in', 'GO:0006281', 'IMP'),
      line('Q13315', 'ATM', 'involved_in', 'GO:0006281'),
      line('Q00987', 'MDM2', 'NOT|involved_in', 'GO:0006281'),
      line('Q00987', 'MDM2', 'involved_in', 'GO:0008150', 'ND'),
      line('S0001', 'CDC28', 'involved_in', 'GO:0007049', 'IDA', 'CDK1|YBR160W'),
      line('P00001', 'OTHER', 'involved_in', 'GO:0007049', 'IDA', 'TP53'),
    ];
    const { terms, notices, likely } = await read('goa', rows.join('\n'), [
      'TP53',
      'Q13315',
      'MDM2',
      'YBR160W',
    ]);
    expect(terms).toEqual({ 'GO:0006281': 'Q13315 TP53', 'GO:0007049': 'YBR160W' });
    expect(notices).toContain('Left out 2 annotations marked NOT or ND.');
    expect(likely).toBe(true);
  });

  it('names a line that is cut short', async () => {
    await expect(read('a.gaf', '!gaf-version: 2.2\nUniProtKB\tP04637\tTP53\n')).rejects.toThrow(
      /^Line 2: .*has 3/,
    );
  });
});

describe('a table of node and term', () => {
  const expected = { repair: 'ATM CHEK2 TP53', apoptosis: 'MDM2 TP53' };
  const pairs = Object.entries(expected).flatMap(([term, genes], i) =>
    genes.split(' ').map((gene) => [gene, term, `GO:000000${i}`]),
  );

  it.each([
    ['without a header', '', ([gene, term]) => `${gene}\t${term}`],
    ['under a title', 'Annotations of May\n\ngene,term\n', ([gene, term]) => `${gene},${term}`],
    ['with the term first', 'gs_name,gene_symbol\n', ([gene, term]) => `${term},${gene}`],
    [
      'with identifiers and names',
      'Gene name\tGO term accession\tGO term name\n',
      ([gene, term, id]) => `${gene}\t${id}\t${term}`,
    ],
  ])('is read %s', async (_, header, row) => {
    expect(await read('terms.txt', header + pairs.map(row).join('\n'))).toMatchObject({
      terms: expected,
      likely: true,
    });
  });

  it('is found where its first thousands of rows name no node', async () => {
    const others = Array.from({ length: 3000 }, (_, i) => `AA${i >> 1},GO:00000${10 + (i % 50)}\n`).join('');
    const { sets, likely } = await read(
      'go.csv',
      `gene,go\n${others}${pairs.map(([gene, , id]) => `${gene},${id}\n`).join('')}`,
    );
    expect([sets.ids, likely]).toEqual([['GO:0000000', 'GO:0000001'], true]);
  });
});

it('the shipped sets carry their release, and the list of symbols is theirs', async () => {
  const symbols = new Set();
  for (const { file } of SHIPPED_SETS) {
    for (const line of gunzipSync(readFileSync(`public/sets/${file}`))
      .toString()
      .trim()
      .split('\n'))
      for (const symbol of line.split('\t').slice(2)) symbols.add(symbol);
  }
  expect(readFileSync('public/sets/human-genes.txt', 'utf8').trim().split('\n')).toEqual([...symbols].sort());
  const { file } = SHIPPED_SETS[1];
  const { attributes, terms, total } = await read(file, readFileSync(`public/sets/${file}`));
  expect([attributes[0].name, terms['ESCRT I complex'], total]).toEqual([
    'GO component (2022-07-01)',
    'TSG101 VPS28',
    6,
  ]);
  expect(isAnnotation(attributes[0])).toBe(true);
});

it('measurements and identifiers are no categories, but codes are', () => {
  const of = (value) => Array.from({ length: 131 }, (_, v) => value(v));
  const numbers = (value) =>
    isCategorical({ name: 'a', kind: 'number', values: Float64Array.from(of(value)) });
  const texts = (value) => isCategorical({ name: 'a', kind: 'text', values: of(value) });
  expect([numbers((v) => v), numbers((v) => (v % 3) / 2), texts((v) => `id${v}`)]).toEqual([
    false,
    false,
    false,
  ]);
  expect([numbers((v) => v % 3), texts((v) => `class ${v % 40}`)]).toEqual([true, true]);
});

it('an ontology names a GAF’s terms and passes their nodes upwards, but not along regulation', async () => {
  const obo = `format-version: 1.2\n\n${[
    'id: GO:0000001\nname: whole',
    'id: GO:0000002\nname: kind\nalt_id: GO:0000009\nis_a: GO:0000001 ! whole',
    'id: GO:0000003\nname: part\nrelationship: part_of GO:0000002 ! kind',
    'id: GO:0000004\nname: control\nrelationship: regulates GO:0000001 ! whole',
  ]
    .map((stanza) => `[Term]\n${stanza}\n\n`)
    .join('')}[Typedef]\nid: part_of\nname: part of\n`;
  const dataset = await ring(GENES);
  await expect(readAttributes(bytes(obo), 'go.obo', dataset)).rejects.toThrow(/Add a GAF/);
  const gaf = Object.entries({ TP53: 9, ATM: 3, MDM2: 4 }).map(
    ([gene, n]) => `DB\tx\t${gene}\t\tGO:000000${n}\tref\tIDA\t\tP\t\t\n`,
  );
  dataset.attributes.push(...(await readAttributes(bytes(gaf.join('')), 'genes.gaf', dataset)).attributes);
  const { name, descriptions, members } = setsOf(
    (await readAttributes(bytes(obo), 'go.obo', dataset)).attributes[0],
  );
  expect(name).toBe('genes with ontology');
  expect(descriptions.map((term, s) => `${term}: ${members[s].map((v) => dataset.names[v])}`)).toEqual([
    'part: ATM',
    'control: MDM2',
    'kind: TP53,ATM',
    'whole: TP53,ATM',
  ]);
});
