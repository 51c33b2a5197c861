// What the values of each column are like, judged on a sample of rows.
import { isMissing, isNumeric, parseNumber } from '../numerals.ts';
import { quoted } from '../wording.ts';
import { fraction, isDict, isUnixTime } from './shape.ts';

export type ValueKind = 'empty' | 'text' | 'whole' | 'real' | 'flag' | 'year' | 'time' | 'date' | 'dict';

export interface Profile {
  /** Counted from 0. */
  index: number;
  /** Empty without a header. */
  heading: string;
  kind: ValueKind;
  /** One for each row, and empty where the value is blank or marked as missing. */
  cells: string[];
  /** The cells that are not empty. */
  values: string[];
  counts: Map<string, number>;
  /** The values that are numbers. */
  numbers: number[];
  /** No value comes twice. */
  unique: boolean;
  /** Numbers that never fall. */
  sorted: boolean;
  /** Whole numbers that come in steps of 5 or more, while those of the other columns do not. */
  stepped: boolean;
}

/** With fewer rows than this, patterns such as "only 0 and 1" come about by chance. */
export const TELLING_ROWS = 6;
/** Leaves room for a row of units or totals. */
const MOST = 0.85;
const MOST_COLUMNS = 200;

const YES = /^(?:1(?:[.,]0*)?(?:e\+0+)?|true|x|yes|y|ja|oui|s[ií]|sim|igen|tak|wahr|vrai|present|[✓✔])$/i;
const NO = /^(?:|-?0(?:[.,]0*)?(?:e[-+]0+)?|false|no|n|nein|nee|nej|non|não|nem|nie|falsch|faux|absent)$/i;
const DATE =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2}(?:\d\d)?|\d{4}-[01]\d|\d\d?:\d\d(?::\d\d)?)(?:$|[ T]\d| ?[ap]m)|^(?:\d\d?[ -])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ -](?:\d\d?,? )?\d{4}$/i;

export function isTick(cell: string): boolean {
  return YES.test(cell);
}

export function isZero(cell: string): boolean {
  return NO.test(cell);
}

function numberIn(cell: string): number {
  const number = parseNumber(cell, 'point');
  return Number.isNaN(number) ? parseNumber(cell, 'comma') : number;
}

function hasSteps(numbers: number[]): boolean {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const step = numbers.reduce((common, number) => divisor(number - numbers[0], common), 0);
  return step >= 5 && new Set(numbers).size >= TELLING_ROWS;
}

function kindOf({ values, counts, numbers, cells }: Omit<Profile, 'kind' | 'stepped'>): ValueKind {
  if (values.length === 0) return 'empty';
  if (values.some(isDict)) return 'dict';
  const distinct = [...counts.keys()];
  const telling = cells.length >= TELLING_ROWS;
  // A column of nothing but 1 may be the hub of a star.
  const varies = counts.size > 1 || values.length < cells.length;
  if (telling && varies && counts.size <= 4 && distinct.every((cell) => isTick(cell) || isZero(cell)))
    return 'flag';
  if (fraction(distinct, (cell) => DATE.test(cell)) >= MOST) return 'date';
  const years = numbers.length > 0 && numbers.every((n) => Number.isInteger(n) && n >= 1700 && n <= 2100);
  // A period that has not ended is often closed by a word.
  if (telling && years && numbers.length > values.length / 2) return 'year';
  if (numbers.length < MOST * values.length) return 'text';
  if (values.every(isUnixTime)) return 'time';
  return numbers.every(Number.isInteger) ? 'whole' : 'real';
}

function profileOf(rows: string[][], index: number, heading: string): Profile {
  const cells = rows.map((row) => (isMissing(row[index] ?? '') ? '' : (row[index] ?? '')));
  const values = cells.filter(Boolean);
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const numbers = values.filter(isNumeric).map(numberIn);
  const sorted = numbers.length === values.length && numbers.every((n, i) => i === 0 || n >= numbers[i - 1]);
  const profile = {
    index,
    heading,
    cells,
    values,
    counts,
    numbers,
    sorted,
    unique: counts.size === values.length,
  };
  const kind = kindOf(profile);
  return { ...profile, kind, stepped: kind === 'whole' && hasSteps(numbers) };
}

export function profileColumns(rows: string[][], headings: string[]): Profile[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), headings.length);
  const columns = Array.from({ length: Math.min(Math.max(width, 2), MOST_COLUMNS) }, (_, i) =>
    profileOf(rows, i, headings[i] ?? ''),
  );
  // Ids such as 10, 20 and 30 have their steps at both ends of the links.
  const several = columns.filter(({ stepped }) => stepped).length > 1;
  return several ? columns.map((column) => ({ ...column, stepped: false })) : columns;
}

export function holdsNumbers({ numbers, values }: Profile): boolean {
  return numbers.length > 0 && numbers.length >= values.length / 2;
}

/** Row numbers, also after some rows were taken out. */
export function isRunning({ kind, unique, sorted, values, cells }: Profile): boolean {
  return kind === 'whole' && unique && sorted && values.length === cells.length;
}

/** Also a clock that ticks in steps from any start, as the 20 seconds of contact sensors. */
export function isClock({ kind, sorted, stepped }: Profile): boolean {
  return kind === 'time' || (sorted && stepped);
}

/** Probabilities that spread over many orders of magnitude. */
export function holdsPValues({ kind, numbers, heading }: Profile): boolean {
  if (kind !== 'real' || numbers.length < TELLING_ROWS || numbers.some((n) => n < 0 || n > 1)) return false;
  return /^[qe]$/i.test(heading) || fraction(numbers, (n) => n > 0 && n < 1e-4) > 0.2;
}

/** Whether each value of `keys` always comes with the same one of `values`, and that is no accident. */
export function determines(keys: string[], values: string[]): boolean {
  const seen = new Map<string, string>();
  let repeats = 0;
  let clashes = 0;
  for (const [i, key] of keys.entries()) {
    if (key === '' || values[i] === '') continue;
    if (!seen.has(key)) seen.set(key, values[i]);
    else if (seen.get(key) === values[i]) repeats++;
    else clashes++;
  }
  return repeats >= 3 && clashes <= repeats / 50;
}

export function title({ heading, index }: Pick<Profile, 'heading' | 'index'>): string {
  return heading ? `column ${quoted(heading)}` : `column ${index + 1}`;
}

/** For the titles of choices, where "column" would only be in the way. */
export function shortTitle(column: Profile): string {
  return column.heading ? quoted(column.heading) : title(column);
}
