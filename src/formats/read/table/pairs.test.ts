import { describe, expect, it } from 'vitest';
import { links, read, refusal } from '../testing/read-text.ts';

const PAIRS = Array.from({ length: 24 }, (_, i) => [1 + (i % 12), 1 + ((i + (i < 12 ? 1 : 5)) % 12)]);
const table = (row: (u: number, v: number, i: number) => string) =>
  PAIRS.map(([u, v], i) => row(u, v, i)).join('\n');

describe('a table that does not name its ends', () => {
  it.each<[string, (u: number, v: number, i: number) => string, number[]]>([
    ['row numbers first', (u, v, i) => `${i},g${u},g${v}`, [2, 3, 0]],
    ['a score first', (u, v, i) => `0.${i + 1},g${u},g${v}`, [2, 3, 1]],
    ['a score between the ends', (u, v, i) => `g${u}\t0.${i + 1}\tg${v}`, [1, 3, 2]],
    ['an interaction and then a score', (u, v) => `${u} pp ${v} 0.5`, [1, 3, 4]],
    ['a second id for each end', (u, v) => `g${u}\t${u}\tg${v}\t${v}\t0.5`, [1, 3, 5]],
    ['times first', (u, v, i) => `${1385982020 + 20 * i} ${u} ${v}`, [2, 3, 0]],
    ['a clock that ticks first', (u, v, i) => `${28820 + 20 * i} ${u} ${v}`, [2, 3, 0]],
    ['one source, numbered 1', (_, __, i) => `1 ${i + 2} ${1 + (i % 5)}`, [1, 2, 3]],
    ['a row for each node of a tree', (_, __, i) => `${i + 2} ${1 + (i >> 1)} ${1 + (i % 7)}`, [1, 2, 3]],
    ['ids in steps of ten', (_, __, i) => `${10 * (i >> 1)} ${500 + 10 * (i % 7)} ${1 + (i % 5)}`, [1, 2, 3]],
    ['references last', (u, v, i) => `g${u}\tg${v}\tActivation\t${22909821 + i}`, [1, 2, 0]],
    ['two kinds of node and a rating', (u, v, i) => `${u},film ${v},${1 + (i % 5)}`, [1, 2, 3]],
  ])('is read from the right columns with %s', async (_, row, columns) => {
    const { dataset, preview } = await read(table(row));
    const { sourceColumn, targetColumn, weightColumn } = preview.settings;
    expect([sourceColumn, targetColumn, weightColumn]).toEqual(columns);
    expect(dataset.network.linkCount).toBe(PAIRS.length);
  });

  it('is asked about when two pairs of columns agree as well', async () => {
    const text = table((u, v, i) => `r${i},s${i % 7},g${u},g${v},h${i % 9},h${(i + 1 + (i % 4)) % 9}`);
    expect((await refusal(text)).details.option).toBe('sourceColumn');
    expect(await links(text, { sourceColumn: 3, targetColumn: 4 })).toBe(
      await links(table((u, v) => `g${u} g${v}`)),
    );
  });

  it('has a header if its first row is a word with 1 and 2', async () => {
    const text = table((u, v) => `g${u},g${v}`);
    expect(await links(`hero1,hero2\n${text}`)).toBe(await links(text));
    expect(await links(`CDKN1,CDKN2\n${text}`)).toContain('CDKN1-CDKN2');
  });
});
