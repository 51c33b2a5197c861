// A text seen as rows of cells, with its comments set aside.
import type { ReadOptions } from '../../dataset.ts';
import { lineAt } from '../lines.ts';
import type { Decimal } from '../numerals.ts';
import { DecimalEvidence } from './decimal.ts';
import { findEnds, OWN_HEADER } from './header.ts';
import { type Row, Rows, SEPARATORS, type Separator, sampleRows } from './rows.ts';
import { detectSeparator } from './separator.ts';
import { usualWidth } from './shape.ts';

/** The first line by which Excel is told the separator. */
function declaredSeparator(text: string): Separator | undefined {
  const mark = /^"?sep=(.)"?\s*?\n/i.exec(text)?.[1];
  return (Object.keys(SEPARATORS) as Separator[]).find((separator) => SEPARATORS[separator] === mark);
}

/** A comment without its mark, as cells. */
export function unmarked({ cells: [first, ...rest] }: Row, separator: Separator): string[] {
  const bare = first.replace(/^(?:[#%]+|\/\/)\s*/, '');
  return bare === '' && separator === 'whitespace' ? rest : [bare, ...rest];
}

/** The rule under a Markdown or SQL header. */
function isRule(cells: string[]): boolean {
  return cells.every((cell) => /^(?::?[-=+]{2,}:?)?$/.test(cell));
}

const WINDOWS = 10;
const WINDOW_LENGTH = 4000;

/** What the caller may know about a table beforehand. */
interface Known {
  separator?: Separator;
  /** Tells a name that starts with # or % from a comment. */
  isName?(cell: string): boolean;
}

export class Table {
  readonly separator: Separator;
  /** The first rows that are not comments. */
  readonly sample: Row[];
  /** The comments above the first of them. */
  readonly preamble: Row[];
  /** The comments at the very top of the file, in which SNAP and KONECT describe the network. */
  readonly remarks: string;
  private readonly text: string;
  private readonly options: ReadOptions;
  private readonly width: number;
  private readonly names: Set<string>;
  private readonly isName: Known['isName'];
  /** Whether names that start like a comment, such as hashtags, are to be expected. */
  private readonly markedNames: boolean;

  constructor(text: string, options: ReadOptions, { separator, isName }: Known = {}) {
    const declared = declaredSeparator(text);
    const skip = options.skip ?? (declared ? 1 : 0);
    this.text = text;
    this.remarks = /^(?:[#%].*\n){0,20}/.exec(text)?.[0] ?? '';
    this.options = options;
    // Our own lists of links have no comments.
    this.isName = text.startsWith(`${OWN_HEADER}\n`) ? () => true : isName;
    this.separator = separator ?? options.separator ?? declared ?? detectSeparator(text, skip);
    const rows = sampleRows(text, this.separator, skip);
    const plain = rows.filter(({ marked }) => !marked);
    this.width = usualWidth(plain.length > 1 ? plain : rows);
    this.names = new Set(plain.flatMap(({ cells }) => cells.slice(0, 3)));
    const headed =
      this.separator !== 'whitespace' && findEnds(plain[0]?.cells ?? [])?.sure === true && !rows[0].marked;
    this.markedNames =
      headed || rows.some(({ cells }) => cells.length === this.width && /^[#%][^\s#%]/.test(cells[1] ?? ''));
    this.sample = rows.filter(({ cells, marked }) => !this.isComment(cells, marked));
    this.preamble = rows.filter(({ line, marked }) => marked && line < (this.sample[0]?.line ?? Infinity));
  }

  private isComment(cells: string[], marked: boolean): boolean {
    if (!marked) return (cells[0] === '' || cells[0][1] === '-' || cells[0][1] === '=') && isRule(cells);
    if (this.isName?.(cells[0])) return false;
    if (!this.markedNames || !this.looksLikeRow(cells)) return true;
    return !this.names.has(cells[0]) && this.names.has(cells[0].slice(1));
  }

  private looksLikeRow(cells: string[]): boolean {
    return cells.length === this.width && /^[#%][^\s#%]/.test(cells[0]);
  }

  /**
   * Visits every row from a line on. `onDoubt` hears of comments that have the form of a row, and after each row
   * `takeQuickly` may take further ones itself.
   */
  each(
    firstLine: number,
    visit: (cells: string[], line: number) => void,
    onDoubt?: (line: number) => void,
    takeQuickly?: (rows: Rows) => void,
  ): void {
    const rows = new Rows(this.text, this.separator, firstLine - 1);
    for (let cells = rows.next(); cells; cells = rows.next()) {
      if (!this.isComment(cells, rows.marked)) visit(cells, rows.line);
      else if (rows.marked && cells.length === this.width && cells[0].length > 1) onDoubt?.(rows.line);
      takeQuickly?.(rows);
    }
  }

  /** Whether the sample and the rows of `further` are all that there are. */
  get sampledWhole(): boolean {
    return this.text.length - this.sampleEnd() <= WINDOWS * WINDOW_LENGTH;
  }

  private sampleEnd(): number {
    let at = 0;
    for (let line = this.sample.at(-1)?.line ?? 0; line > 0; line--) at = this.afterLine(at);
    return at;
  }

  private afterLine(at: number): number {
    return this.text.indexOf('\n', at) + 1 || this.text.length;
  }

  /** Rows from all over the rest of the text, since the first rows of a sorted file are not like the others. */
  further(): string[][] {
    const start = this.sampleEnd();
    const step = Math.ceil((this.text.length - start) / WINDOWS);
    const found: string[][] = [];
    for (let at = start - 1; step > 0 && at < this.text.length; at += step) {
      const end = this.afterLine(at + Math.min(step, WINDOW_LENGTH));
      const rows = new Rows(this.text.slice(this.afterLine(at), end), this.separator);
      rows.lenient = true;
      for (let cells = rows.next(); cells; cells = rows.next())
        if (!this.isComment(cells, rows.marked)) found.push(cells);
    }
    return found;
  }

  countLines(): number {
    return lineAt(this.text, this.text.length);
  }

  countRows(firstLine: number): number {
    let count = 0;
    this.each(firstLine, () => count++);
    return count;
  }

  /** The decimal mark of the numbers that `pick` takes from each row. */
  decimal(firstLine: number, pick: (cells: string[]) => string[], notices: string[]): Decimal {
    const { text, separator, options } = this;
    if (options.decimal) return options.decimal;
    // Most tables have no comma in any number, and are spared a pass over their rows.
    const commaInNumber = separator === 'comma' ? /"[^",\n]{0,20}\d,\d/ : /\d,\d/;
    if (separator !== 'semicolon' && !commaInNumber.test(text)) return 'point';
    const evidence = new DecimalEvidence();
    this.each(firstLine, (cells, line) => {
      for (const cell of pick(cells)) evidence.add(cell, line);
    });
    return evidence.settle(separator === 'semicolon', notices);
  }
}
