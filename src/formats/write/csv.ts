import { type Chunks, chunked } from './chunks.ts';
import { type Cell, type Column, isEmpty } from './columns.ts';
import { NAME_RULES } from './names.ts';

// Semicolons and tabs too, as some spreadsheets split on them; and 007, so that an import can keep it as text.
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$|^0\d+$/;

export function csvCell(cell: Cell): string {
  if (isEmpty(cell)) return '';
  if (typeof cell === 'number' && cell !== -Infinity) return String(cell);
  const text = NAME_RULES.spreadsheet.clean(String(cell));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function* csvTable(rowCount: number, columns: Column[]): Chunks {
  yield `${columns.map(({ name }) => csvCell(name)).join(',')}\n`;
  yield* chunked(rowCount, (row) => `${columns.map(({ at }) => csvCell(at(row))).join(',')}\n`);
}
