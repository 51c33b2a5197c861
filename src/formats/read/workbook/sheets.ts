// A sheet of any workbook becomes tab-separated text, and so follows every rule for tables.
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isNumeric, parseNumber } from '../numerals.ts';
import type { Part } from '../parts.ts';

export interface Sheet {
  sheet: string;
  /** Rows of strings, numbers, truth values and dates, with null for an empty cell. */
  data: unknown[][];
}

const FULL_SHEET = 1_048_576;

export function cellText(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().replace('T00:00:00.000Z', '');
  // A line break inside a cell would put the line numbers out of step with the rows.
  const text = String(cell ?? '')
    .replace(/[\r\n]+/g, ' ')
    .normalize();
  return /["\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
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

function sheetText({ data }: Sheet, draft: Draft): string {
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

/** A table too long for one sheet goes on in the next, under the same header, as in our own workbooks. */
function joined(sheets: Sheet[]): Sheet[] {
  const tables: Sheet[] = [];
  for (const [i, { sheet, data }] of sheets.entries()) {
    const last = tables.at(-1);
    if (last && sheets[i - 1].data.length === FULL_SHEET && String(data[0]) === String(last.data[0]))
      last.data = last.data.concat(data.slice(1));
    else tables.push({ sheet, data });
  }
  return tables;
}

export function sheetParts(sheets: Sheet[], format: string): Part[] {
  const filled = joined(sheets.filter(({ data }) => data.length > 0));
  if (filled.length === 0) throw new ReadError('The workbook is empty.');
  return filled.map((sheet) => ({
    name: sheet.sheet,
    size: sheet.data.length,
    open: async (draft) => ({ kind: 'sheet', text: sheetText(sheet, draft), name: sheet.sheet, format }),
  }));
}
