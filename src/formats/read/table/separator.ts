import { isNumeric } from '../numerals.ts';
import { type Row, type Separator, sampleRows } from './rows.ts';
import { column, fraction, greatestWidth, isDict, usualWidth } from './shape.ts';

/** On a tie the earlier wins: names hold commas more often than semicolons, and tabs hardly ever. */
const DELIMITERS = ['tab', 'semicolon', 'comma', 'bar'] as const;

type Splits = Record<Separator, Row[]>;

function mostly(rows: Row[], test: (cells: string[]) => boolean): boolean {
  return fraction(rows, ({ cells }) => test(cells)) > 0.9;
}

/** The rows that tell something about the separator: no comments, and not the titles at the top. */
function tellingRows(text: string, separator: Separator, skip: number): Row[] {
  const all = sampleRows(text, separator, skip);
  const plain = all.filter(({ marked }) => !marked);
  const rows = plain.length > 0 ? plain : all;
  return rows.slice(Math.min(60, Math.floor(rows.length / 3)));
}

/** Tabs that only line up columns, or that are mixed with spaces. */
function tabsAreBlanks({ tab: rows, whitespace: words }: Splits): boolean {
  const numbers = words.every(({ cells }) => cells.every(isNumeric));
  if (numbers && rows.some(({ cells }) => cells.slice(0, 2).some((cell) => cell.includes(' ')))) return true;
  const width = usualWidth(words);
  if (words.some(({ cells }) => cells.length !== width) || rows.every(({ cells }) => cells.length === width))
    return false;
  if (rows.some(({ cells }) => cells.length === 1)) return true;
  if (rows.every(({ cells }) => cells.filter(Boolean).length === width)) {
    // An empty column leaves its gap in the same place in every row, and a matrix has many gaps.
    const gaps = new Set(rows.map(({ cells }) => cells.indexOf('')));
    return width <= 3 && gaps.size > 1 && greatestWidth(rows) <= 2 * width - 1;
  }
  const firsts = new Set(column(words, 0));
  const pairThenWeight = width === 3 && rows.every(({ cells }) => cells.length === 2 && isNumeric(cells[1]));
  return pairThenWeight && column(words, 1).some((cell) => firsts.has(cell));
}

/** Commas that are only the decimal marks of the numbers after two names. */
function commasAreDecimal(words: Row[]): boolean {
  const inNumbers = mostly(
    words,
    (cells) =>
      cells.length > 2 &&
      cells.every((cell) => !cell.includes(',') || (isNumeric(cell) && !cell.endsWith(','))),
  );
  return (
    inNumbers && (usualWidth(words) > 3 || mostly(words, (cells) => !(cells[0] + cells[1]).includes(',')))
  );
}

/** Commas that give every row the same columns, with lists of varying length after the first of them. */
function holdsLists({ comma, semicolon }: Splits): boolean {
  const width = usualWidth(comma);
  const even = width > 1 && mostly(comma, (cells) => cells.length === width && !cells[0].includes(';'));
  const usual = usualWidth(semicolon);
  const uneven = !mostly(semicolon, (cells) => cells.length === usual);
  // After the comma of "Doe, J" comes a space.
  return (
    even &&
    (uneven || mostly(semicolon, ([first]) => /,[^\s\d]/.test(first))) &&
    mostly(semicolon, ([first]) => /,\S/.test(first))
  );
}

/** Whether a delimiter that is on most lines is nonetheless part of the cells. */
function isInsideCells(delimiter: Separator, splits: Splits): boolean {
  const rows = splits[delimiter];
  const words = splits.whitespace;
  if (delimiter === 'semicolon' && mostly(rows, ([first]) => /,\S.*,\S/.test(first.slice(0, 500))))
    return true;
  if (delimiter === 'semicolon' && holdsLists(splits)) return true;
  const isTuple = (cell: string): boolean => /^\([^()]*,[^()]*\)$/.test(cell);
  if (delimiter === 'comma' && mostly(words, (cells) => cells.slice(0, 2).every(isTuple))) return true;
  if (!mostly(words, (cells) => cells.length > 1)) return false;
  if (delimiter === 'tab') return tabsAreBlanks(splits);
  const hasDicts = (some: Row[]): boolean =>
    some.some(({ cells }) => cells.length > 2 && isDict(cells.at(-1)));
  if (hasDicts(words) && !hasDicts(rows)) return true;
  // The names of sequences, such as sp|P04637|P53_HUMAN.
  if (delimiter === 'bar') return mostly(words, (cells) => cells[0].includes('|') && cells[1]?.includes('|'));
  return delimiter === 'comma' && commasAreDecimal(words);
}

/** The part of the rows whose quotes are cut through, which the right separator never does. */
function cutQuotes(rows: Row[]): number {
  return fraction(rows, ({ cells }) => cells.some((cell) => cell.startsWith('"') || cell.endsWith('"')));
}

/** The delimiter that splits the most rows, if it splits most of them; otherwise blanks. */
export function detectSeparator(text: string, skip: number): Separator {
  const split = (separator: Separator): Row[] => tellingRows(text, separator, skip);
  const splits: Splits = {
    whitespace: split('whitespace'),
    tab: split('tab'),
    semicolon: split('semicolon'),
    comma: split('comma'),
    bar: split('bar'),
  };
  const lone = fraction(splits.whitespace, ({ cells }) => cells.length === 1);
  let best: Separator = 'whitespace';
  let bestScore = 0;
  for (const delimiter of DELIMITERS) {
    const divided = fraction(splits[delimiter], ({ cells }) => cells.length > 1);
    const cut = cutQuotes(splits[delimiter]);
    // Nodes without links, each alone in its row, do not count against a delimiter.
    if (divided < 0.5 && divided + lone < 1) continue;
    if (cut >= divided && lone === 0 && cutQuotes(splits.whitespace) === 0) continue;
    const score = divided * (1 - cut / 2);
    if (score > bestScore && !isInsideCells(delimiter, splits)) [best, bestScore] = [delimiter, score];
  }
  return best;
}
