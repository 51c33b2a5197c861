// Splits a table a row at a time. A CSV library would not do: none splits at runs of blanks, keeps
// NetworkX's {…} together, or tells on which line of the file a row stands.
import { ReadError, type ReadOptions } from '../../dataset.ts';

export type Separator = NonNullable<ReadOptions['separator']> | 'bar';

export const SEPARATORS: Record<Separator, string> = {
  tab: '\t',
  semicolon: ';',
  comma: ',',
  bar: '|',
  whitespace: ' ',
};

const LF = 10;
const QUOTE = 34;
const BRACKET = 40;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const BRACE = 123;
/** Whole numbers of this many digits are exact. */
const MOST_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MOST_DIGITS }, (_, power) => Number(`1e${power}`));
/** NetworkX's nodes may be tuples, such as the (0, 1) of a grid. */
const TUPLE = /\((?:[-\d.]{1,30}|'[^'\n]{0,99}')(?:, ?(?:[-\d.]{1,30}|'[^'\n]{0,99}')){1,9}\)/y;

function isBlank(code: number): boolean {
  return code === 32 || code === 9;
}

export class Rows {
  /** The line on which the last row started. */
  line = 0;
  /** Whether that row starts with a comment mark, outside quotes. */
  marked = false;
  /** Whether it starts with a quote. */
  quoted = false;
  /** Its number of cells, with the empty ones at its end. */
  width = 0;
  /** Takes faulty quotes as plain text, for a first look at a file. */
  lenient = false;
  private readonly text: string;
  /** A character code, or −1 for runs of blanks. */
  private readonly separator: number;
  private at = 0;
  private nextLine = 1;
  /** Keeps a long line from being searched to its end for every brace. */
  private noDictBefore = 0;

  constructor(text: string, separator: Separator, skip = 0) {
    this.text = text;
    this.separator = separator === 'whitespace' ? -1 : SEPARATORS[separator].charCodeAt(0);
    for (; this.nextLine <= skip && this.at < text.length; this.nextLine++)
      this.at = this.lineEnd(this.at) + 1;
  }

  /** The next row that is not empty, as trimmed cells without the empty ones at its end. */
  next(): string[] | null {
    const { text } = this;
    while (this.at < text.length) {
      this.line = this.nextLine++;
      const cells = this.split();
      this.width = cells.length + Number(this.text.charCodeAt(this.at - 2) === this.separator);
      while (cells.length > 0 && cells[cells.length - 1] === '') cells.pop();
      if (cells.length > 0) return cells;
    }
    return null;
  }

  /**
   * Takes the next line if it is just `count` plain numbers, of which the first two are ids such as 7 and not 007.
   * Most very large files are all such lines, and are read in half the time without making strings of them.
   */
  nextNumbers(count: number, into: Float64Array): boolean {
    const { text, separator } = this;
    let at = this.at;
    for (let i = 0; i < count; i++) {
      const start = at;
      let value = 0;
      let point = -1;
      let code = text.charCodeAt(at);
      for (
        ;
        (code >= ZERO && code <= NINE) || (code === POINT && i > 1 && point < 0);
        code = text.charCodeAt(++at)
      ) {
        if (code === POINT) point = at;
        else value = 10 * value + code - ZERO;
      }
      const length = at - start;
      if (
        length <= Number(point >= 0) ||
        length > MOST_DIGITS ||
        (length > 1 && i < 2 && text.charCodeAt(start) === ZERO)
      )
        return false;
      if (i === count - 1 ? code !== LF : separator < 0 ? !isBlank(code) : code !== separator) return false;
      // Both numbers are exact, so their quotient is the nearest to what is written.
      into[i] = point < 0 ? value : value / POWERS_OF_TEN[at - point - 1];
      at++;
    }
    this.at = at;
    this.line = this.nextLine++;
    return true;
  }

  private lineEnd(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  private skipBlanks(from: number): number {
    let at = from;
    while (isBlank(this.text.charCodeAt(at)) && this.text.charCodeAt(at) !== this.separator) at++;
    return at;
  }

  private endsCell(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    return code === LF || (this.separator < 0 ? isBlank(code) : code === this.separator);
  }

  private split(): string[] {
    const { text, separator } = this;
    const cells: string[] = [];
    let at = this.skipBlanks(this.at);
    const first = text[at];
    this.quoted = first === '"';
    this.marked = first === '#' || first === '%' || (first === '/' && text[at + 1] === '/');
    while (at < text.length && text.charCodeAt(at) !== LF) {
      const code = text.charCodeAt(at);
      let end = code === QUOTE ? this.readQuoted(at, cells) : -1;
      if (end < 0) {
        end = code === BRACE ? this.dictEnd(at) : code === BRACKET ? this.tupleEnd(at) : at;
        while (!this.endsCell(end)) end++;
        const cell = text.slice(at, end);
        const last = text.charCodeAt(end - 1);
        // Trimming is a large part of the cost of a row, and is seldom needed.
        cells.push(code > 32 && code < 127 && last > 32 && last < 127 ? cell : cell.trim());
      }
      at = this.skipBlanks(text.charCodeAt(end) === separator ? end + 1 : end);
    }
    this.at = at + 1;
    return cells;
  }

  private tupleEnd(open: number): number {
    TUPLE.lastIndex = open;
    return TUPLE.test(this.text) ? TUPLE.lastIndex : open;
  }

  /** A dict is the last cell of its line. Any other brace is plain text. */
  private dictEnd(open: number): number {
    if (!`'"`.includes(this.text[open + 1]) || open < this.noDictBefore) return open;
    let end = this.lineEnd(open);
    this.noDictBefore = end;
    while (isBlank(this.text.charCodeAt(end - 1))) end--;
    return this.text[end - 1] === '}' ? end : open;
  }

  /** Adds the cell and returns where it ends, or −1 if the quote is part of a name: "Weird Al" Yankovic. */
  private readQuoted(open: number, cells: string[]): number {
    const { text } = this;
    const endAfter = (close: number): number => (this.separator < 0 ? close + 1 : this.skipBlanks(close + 1));
    let close = text.indexOf('"', open + 1);
    while (close >= 0) {
      // R escapes a quote with a backslash, and spreadsheets by doubling it.
      const backslashed = text[close - 1] === '\\' && !this.endsCell(close + 1);
      const doubled =
        text[close + 1] === '"' && !(backslashed && this.endsCell(close + 2) && text[close - 2] !== '\\');
      if (!doubled && !backslashed) break;
      close = text.indexOf('"', close + (doubled ? 2 : 1));
    }
    const raw = close < 0 ? '' : text.slice(open + 1, close);
    const breaks = raw.includes('\n') ? raw.split('\n').length - 1 : 0;
    if (
      close >= 0 &&
      this.endsCell(endAfter(close)) &&
      (breaks === 0 || (this.separator >= 0 && !this.marked))
    ) {
      this.nextLine += breaks;
      cells.push((raw.includes('"') ? raw.replace(/""|\\"(?!")/g, '"') : raw).trim());
      return endAfter(close);
    }
    if ((close >= 0 && breaks === 0) || this.marked || this.lenient) return -1;
    throw new ReadError('A quote is opened but never closed.', { line: this.nextLine - 1 });
  }
}

export interface Row extends Pick<Rows, 'line' | 'marked' | 'quoted' | 'width'> {
  cells: string[];
}

const SAMPLE = { rows: 1000, cells: 100_000, leastRows: 8 };

/** The first rows, from which the layout of a table is worked out. */
export function sampleRows(text: string, separator: Separator, skip = 0): Row[] {
  const rows = new Rows(text, separator, skip);
  rows.lenient = true;
  const sample: Row[] = [];
  let plain = 0;
  let cellCount = 0;
  while (
    plain < SAMPLE.rows &&
    sample.length < 20 * SAMPLE.rows &&
    (cellCount < SAMPLE.cells || plain < SAMPLE.leastRows)
  ) {
    const cells = rows.next();
    if (!cells) break;
    sample.push({ cells, line: rows.line, marked: rows.marked, quoted: rows.quoted, width: rows.width });
    if (rows.marked) continue;
    plain++;
    cellCount += cells.length;
  }
  return sample;
}
