// A text seen as rows of cells, with its comments set aside.
import { ReadError, type ReadOptions } from '../../dataset.ts';
import { type Decimal, isNumeric, parseNumber } from '../numerals.ts';
import { quoted } from '../wording.ts';
import { findEnds } from './header.ts';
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
  return cells.every((cell) => /^(?::?[-=+]{3,}:?)?$/.test(cell));
}

export class Table {
  readonly separator: Separator;
  /** The first rows that are not comments. */
  readonly sample: Row[];
  /** The comments above the first of them. */
  readonly preamble: Row[];
  private readonly text: string;
  private readonly options: ReadOptions;
  private readonly width: number;
  private readonly known: Set<string>;
  /** Whether names that start like a comment, such as hashtags, are to be expected. */
  private readonly markedNames: boolean;

  constructor(text: string, options: ReadOptions, separator?: Separator) {
    const declared = declaredSeparator(text);
    const skip = options.skip ?? (declared ? 1 : 0);
    this.text = text;
    this.options = options;
    this.separator = separator ?? options.separator ?? declared ?? detectSeparator(text, skip);
    const rows = sampleRows(text, this.separator, skip);
    const plain = rows.filter(({ marked }) => !marked);
    this.width = usualWidth(plain.length > 1 ? plain : rows);
    this.known = new Set(plain.flatMap(({ cells }) => cells.slice(0, 3)));
    const headed =
      this.separator !== 'whitespace' && findEnds(plain[0]?.cells ?? [])?.sure === true && !rows[0].marked;
    this.markedNames =
      headed || rows.some(({ cells }) => cells.length === this.width && /^[#%][^\s#%]/.test(cells[1] ?? ''));
    this.sample = rows.filter(({ cells, marked }) => !this.isComment(cells, marked));
    this.preamble = rows.filter(({ line, marked }) => marked && line < (this.sample[0]?.line ?? Infinity));
  }

  private isComment(cells: string[], marked: boolean): boolean {
    if (!marked) return cells[0].length > 2 && cells[0].charCodeAt(0) < 48 && isRule(cells);
    if (!this.markedNames || !this.looksLikeRow(cells)) return true;
    return !this.known.has(cells[0]) && this.known.has(cells[0].slice(1));
  }

  private looksLikeRow(cells: string[]): boolean {
    return cells.length === this.width && /^[#%][^\s#%]/.test(cells[0]);
  }

  /** Visits every row from a line on. `onDoubt` hears of comments that have the form of a row. */
  each(
    firstLine: number,
    visit: (cells: string[], line: number) => void,
    onDoubt?: (line: number) => void,
  ): void {
    const rows = new Rows(this.text, this.separator, firstLine - 1);
    for (let cells = rows.next(); cells; cells = rows.next()) {
      if (!this.isComment(cells, rows.marked)) visit(cells, rows.line);
      else if (this.looksLikeRow(cells)) onDoubt?.(rows.line);
    }
  }

  countRows(firstLine: number): number {
    let count = 0;
    this.each(firstLine, () => count++);
    return count;
  }

  /**
   * The decimal mark of the numbers that `pick` takes from each row. It is settled for the whole table
   * at once, because 1,234 on its own can be read either way.
   */
  decimal(firstLine: number, pick: (cells: string[]) => string[], notices: string[]): Decimal {
    const { text, separator, options } = this;
    if (options.decimal) return options.decimal;
    const commas = separator === 'comma' ? /"[^",\n]{0,20}\d,\d/.test(text) : /\d,\d/.test(text);
    if (!commas && separator !== 'semicolon') return 'point';
    const seen: Partial<Record<Decimal | 'either', { cell: string; line: number }>> = {};
    this.each(firstLine, (cells, line) => {
      for (const cell of pick(cells)) {
        if (!/[.,]/.test(cell) || !isNumeric(cell)) continue;
        const [point, comma] = (['point', 'comma'] as const).map(
          (mark) => !Number.isNaN(parseNumber(cell, mark)),
        );
        const kind = point && comma ? 'either' : point ? 'point' : 'comma';
        if (!seen[kind] || (kind === 'either' && cell.includes(',') && !seen.either?.cell.includes(','))) {
          seen[kind] = { cell, line };
        }
      }
    });
    const { point, comma, either } = seen;
    if (point && comma) {
      throw new ReadError(
        `${quoted(comma.cell)} has a decimal comma, but ${quoted(point.cell)} on line ${point.line} has a decimal point.`,
        {
          line: comma.line,
          option: 'decimal',
        },
      );
    }
    if (point || comma || !either) return comma ? 'comma' : 'point';
    const mark = either.cell.includes(',') ? 'comma' : 'point';
    const doubt = `The ${mark} in ${quoted(either.cell)} could mark decimals or thousands`;
    if (mark === 'comma' && separator !== 'semicolon') {
      throw new ReadError(`${doubt}. Choose the decimal mark.`, { line: either.line, option: 'decimal' });
    }
    notices.push(`${doubt} (line ${either.line}). It was read as a decimal ${mark}.`);
    return mark;
  }
}
