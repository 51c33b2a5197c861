import { type ByteSink, EncodedTexts, inPieces } from './bytes.ts';
import type { Pieces } from './chunks.ts';
import { type Cell, type Column, isEmpty } from './columns.ts';
import type { LevelData } from './level-data.ts';
import { NAME_RULES } from './names.ts';

export interface Table {
  rowCount: number;
  columns: Column[];
}

export const COMMA = 44;
export const LINE_END = 10;
const SPACE = 32;

// Semicolons and tabs too, as some spreadsheets split on them; and 007, so that an import can keep it as text.
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$|^0\d+$/;
/** Most cells, which need neither quotes nor an apostrophe. */
const PLAIN = /^(?!0\d)\w(?:[\w .-]*\w)?$/;

export function csvCell(cell: Cell, exactNames = false): string {
  if (isEmpty(cell)) return '';
  if (typeof cell === 'number' && cell !== -Infinity) return String(cell);
  const given = String(cell);
  if (PLAIN.test(given)) return given;
  const text = exactNames ? given : NAME_RULES.spreadsheet.clean(given);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Each node's name as a cell, with the comma after it. */
export function nameCells({
  dataset: { names },
  exactNames,
}: Pick<LevelData, 'dataset' | 'exactNames'>): EncodedTexts {
  return new EncodedTexts(names.length, (node) => `${csvCell(names[node], exactNames)},`);
}

function putSpaced(sink: ByteSink, numbers: number[]): void {
  for (let i = 0; i < numbers.length; i++) {
    if (i > 0) sink.byte(SPACE);
    sink.number(numbers[i]);
  }
}

export function* csvTable(rowCount: number, columns: Column[], exactNames = false): Pieces {
  yield `${columns.map(({ name }) => csvCell(name, exactNames)).join(',')}\n`;
  yield* inPieces(rowCount, (sink, row) => {
    for (let i = 0; i < columns.length; i++) {
      if (i > 0) sink.byte(COMMA);
      const numbers = columns[i].numbers?.(row);
      if (numbers) {
        putSpaced(sink, numbers);
        continue;
      }
      const cell = columns[i].at(row);
      if (typeof cell === 'number' && cell > -Infinity) sink.number(cell);
      else sink.text(csvCell(cell, exactNames));
    }
    sink.byte(LINE_END);
  });
}
