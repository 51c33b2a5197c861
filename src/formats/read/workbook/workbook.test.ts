import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FRIENDS } from '../testing/forms.ts';
import { type Cell, makeWorkbook } from '../testing/make-workbook.ts';
import { bytesOf, links, read, refusal } from '../testing/read-text.ts';
import { sheetParts } from './sheets.ts';

const HEADER = ['Source', 'Target', 'Weight'];
const ROWS: Cell[][] = [
  ['Ann', 'Bob', 1.5],
  ['Bob', 'Cy', 2],
  ['Cy', 'Ann', 1],
  ['Cy', 'Zoë', 1],
];

describe('a workbook', () => {
  it.each<[string, Cell[][]]>([
    ['a header', [HEADER, ...ROWS]],
    ['no header', ROWS],
    ['a title and a margin', [['Friends'], [], ...[HEADER, ...ROWS].map((row) => [null, null, ...row])]],
    ['a title and a margin without a header', [['Friends'], [], ...ROWS.map((row) => [null, ...row])]],
    [
      'numbers as text with decimal commas',
      [HEADER, ...ROWS.map(([a, b, w]) => [a, ` ${b} `, String(w).replace('.', ',')])],
    ],
    ['numbers both as such and as text', [HEADER, ROWS[0], ['Bob', 'Cy', '2,0'], ...ROWS.slice(2)]],
    [
      'a matrix',
      [
        [null, 'Ann', 'Bob', 'Cy', 'Zoë'],
        ['Ann', null, 1.5, 1],
        ['Bob', null, null, 2],
        ['Cy', null, null, null, 1],
        ['Zoë'],
      ],
    ],
  ])('is read with %s', async (_, rows) => {
    expect(await links(makeWorkbook({ Sheet1: rows }))).toBe(FRIENDS);
  });

  it('never takes the point of a number in a cell for a mark of thousands', async () => {
    const bytes = makeWorkbook({ Sheet1: [HEADER, ['a', 'b', 1.234], ['b', 'c', '2,5']] });
    expect(await links(bytes)).toBe('a-b:1.234 b-c:2.5');
  });

  it('opens the sheet with the links, and offers the others', async () => {
    const bytes = makeWorkbook({
      About: [['Our survey']],
      Empty: [],
      Nodes: [
        ['Id', 'Label'],
        [1, 'Ann'],
      ],
      Data: [HEADER, ...ROWS],
      Old: [['x', 7]],
    });
    const { format, preview } = await read(bytes);
    expect([format, preview.parts, preview.settings.part]).toEqual([
      'xlsx',
      ['About', 'Nodes', 'Data', 'Old'],
      3,
    ]);
    expect(await links(bytes, { part: 4 })).toBe('7-x');
    expect(await links(zipSync({ 'book.xlsx': bytes }))).toBe(FRIENDS);
  });

  it('refuses a sheet that one far cell makes vast', async () => {
    const sheet =
      '<worksheet><sheetData><row r="999999"><c r="XFD999999"><v>1</v></c></row></sheetData></worksheet>';
    const files = { ...unzipSync(makeWorkbook({ S: [] })), 'xl/worksheets/sheet1.xml': bytesOf(sheet) };
    expect((await refusal(zipSync(files))).message).toMatch(/limit of 50,000,000 cells/);
  });

  it('names the row of a fault, and refuses a damaged or empty workbook', async () => {
    expect(
      (await refusal(makeWorkbook({ S: [[], HEADER, ['a\nb', 'c', 1], ['c', 'd', 'much']] }))).details.line,
    ).toBe(4);
    expect((await refusal(zipSync({ 'xl/workbook.xml': bytesOf('<workbook') }))).message).toMatch(/damaged/);
    expect((await refusal(makeWorkbook({ S: [] }))).message).toMatch(/empty/);
  });
});

it('joins a full sheet with the next if that has its header', () => {
  const more = { sheet: 'Links 2', data: [HEADER, ROWS[0]] };
  const sizes = (rows) =>
    sheetParts([{ sheet: 'Links', data: Array(rows).fill(HEADER) }, more], 'xlsx').map(({ size }) => size);
  expect([sizes(2 ** 20), sizes(9)]).toEqual([[2 ** 20 + 1], [9, 2]]);
});
