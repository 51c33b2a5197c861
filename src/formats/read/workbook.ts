// Excel workbooks. A sheet becomes tab-separated text, and so follows every rule for tables.
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { sum } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import type { Member } from './archive/member.ts';
import type { Draft } from './draft.ts';
import { RESAVE } from './foreign.ts';
import { checkLimit } from './limits.ts';
import { isNumeric, parseNumber } from './numerals.ts';
import { findEnds } from './table/header.ts';

type Sheet = { sheet: string; data: unknown[][] };

function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace('T00:00:00.000Z', '');
  // A line break inside a cell would put the line numbers out of step with the rows.
  const text = String(cell ?? '')
    .replace(/[\r\n]+/g, ' ')
    .normalize();
  return /["\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The library fills a whole rectangle, which one stray cell far away makes vast. */
function checkExtent(sheet: Uint8Array): void {
  let rows = 0;
  let columns = 0;
  for (const [, letters = 'A', row, end] of new TextDecoder()
    .decode(sheet)
    .matchAll(/\sr="([A-Z]+)?(\d+)"[^<>]*?(\/?)>/g)) {
    rows = Math.max(rows, Number(row));
    if (end === '')
      columns = Math.max(
        columns,
        [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
      );
  }
  checkLimit('cells', rows * Math.max(columns, 1));
}

/** Where some numbers were typed as text with a decimal comma, the true numbers are written so too. */
function commaColumns(data: Sheet['data']): Set<number> {
  const columns = new Set<number>();
  for (const row of data) {
    for (const [i, cell] of row.entries()) {
      if (typeof cell === 'string' && Number.isNaN(parseNumber(cell, 'point')) && isNumeric(cell))
        columns.add(i);
    }
  }
  return columns;
}

async function readSheets(members: Member[]): Promise<Sheet[]> {
  const parts = members.filter(({ path }) => /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(path));
  checkLimit('unpackedBytes', sum(parts.map(({ size }) => size)));
  // Handed over unpacked, the library needs no workers of its own and cannot exceed our limits.
  const files = Object.fromEntries(parts.map(({ path, read }) => [path, read()]));
  for (const [path, bytes] of Object.entries(files)) if (path.includes('worksheets')) checkExtent(bytes);
  const stored = zipSync(files, { level: 0 });
  try {
    return await readWorkbook(stored.buffer as ArrayBuffer);
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(0, 120) : 'unknown fault';
    throw new ReadError(`The workbook is damaged (${cause}). ${RESAVE}`);
  }
}

/** The sheet whose header names two ends, or failing that one named like links, or the longest. */
function likeliestForLinks(sheets: Sheet[]): number {
  const scores = sheets.map(({ sheet, data }) => {
    const headed = data.slice(0, 10).some((row) => findEnds(row.map(cellText))?.sure);
    const named = /edge|link|interaction|matrix|network/i.test(sheet);
    const unlikely = /node|vert|note|read ?me|info|about|meta/i.test(sheet) || data[0].length < 2;
    return 4 * Number(headed) + 2 * Number(named) - Number(unlikely) + data.length / (data.length + 1);
  });
  return scores.indexOf(Math.max(...scores));
}

export async function sheetText(members: Member[], draft: Draft, wanted: 'links' | 'nodes'): Promise<string> {
  const sheets = (await readSheets(members)).filter(({ data }) => data.length > 0);
  if (sheets.length === 0) throw new ReadError('The workbook is empty.');
  const forLinks = likeliestForLinks(sheets);
  const likeliest =
    wanted === 'links'
      ? forLinks
      : Math.max(
          0,
          sheets.findIndex(({ sheet }) => /node|vert/i.test(sheet)),
        );
  const { data } =
    sheets[
      draft.choosePart(
        sheets.map(({ sheet }) => sheet),
        'sheet',
        likeliest,
      )
    ];
  // A table need not start in column A.
  const margin = data.reduce((least, row) => {
    const first = row.findIndex((cell) => cell !== null);
    return first < 0 ? least : Math.min(least, first);
  }, Infinity);
  for (const [i, row] of data.entries()) {
    // Excel turns gene names such as SEPT2 into dates.
    const dateAmongNames = (cell: unknown, j: number): boolean =>
      cell instanceof Date && j < margin + 2 && typeof data[i + 1]?.[j] === 'string';
    if (row.some(dateAmongNames))
      draft.count('Found', 'row', 'with a date where Excel may have changed a name', i + 1);
  }
  const commas = commaColumns(data);
  const write = (cell: unknown, i: number): string => {
    const comma =
      typeof cell === 'number' && (draft.options.decimal ? draft.options.decimal === 'comma' : commas.has(i));
    return comma ? String(cell).replace('.', ',') : cellText(cell);
  };
  return data.map((row) => row.map(write).slice(margin).join('\t')).join('\n');
}
