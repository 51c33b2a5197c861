// Where a table starts, and whether its first row names the columns.
import type { ReadOptions } from '../../dataset.ts';
import { isMissing, isNumeric, isWhole } from '../numerals.ts';
import { isCountLine } from './count-line.ts';
import { findEnds } from './header.ts';
import type { Row } from './rows.ts';
import { column, fraction, isDict, isNumbering, numericPart, rises, usualWidth } from './shape.ts';
import { type Table, unmarked } from './table.ts';
import { isNamedWeight, isThing, plainName, RELATED } from './words.ts';

/** Older BioGRID files have some 35 lines of text above their header. */
const MOST_TITLES = 60;

export interface Layout {
  /** Rows above the table. */
  titles: Row[];
  header: Row | undefined;
  /** The sampled rows below the header. */
  body: Row[];
}

function namesIn(rows: Row[], columns = [0, 1]): Set<string> {
  return new Set(columns.flatMap((index) => column(rows, index)));
}

/** R's write.table gives the column of row names no heading, so its header is one cell short. */
export function hasRowNames(header: Row, body: Row[]): boolean {
  const first = column(body, 0);
  if (header.marked || header.cells.length !== usualWidth(body) - 1) return false;
  if (header.quoted && body.every(({ quoted }) => quoted) && new Set(first).size === first.length)
    return true;
  return rises(first) && (numericPart(body, 1) < 1 || (isNumbering(first) && body.length > 9));
}

/** Whether a row names the two ends of a link, rather than being a link between nodes so called. */
function namesEnds(cells: string[], below: Row[], isFirst: boolean): boolean {
  const ends = findEnds(cells);
  if (!ends) return false;
  const [source, target] = [cells[ends.source], cells[ends.target]];
  const others = below.filter(
    (row) => row.cells[ends.source] !== source || row.cells[ends.target] !== target,
  );
  const nodes = namesIn(others, [ends.source, ends.target]);
  const recurring = [source, target].filter((name) => nodes.has(name)).length;
  const hasWeight = isNumeric(cells[2] ?? '') || cells.some(isDict);
  if (ends.sure && isFirst)
    return recurring < 2 ? !(hasWeight && cells.length === 3) : cells.some(isNamedWeight);
  if (recurring > 0 || hasWeight || cells.some(isNumeric)) return false;
  if (ends.sure) return true;
  // "node1, node2" above "node3, node4" is a link, and so is "a, b" above "c, d".
  const pattern = (name: string): string => plainName(name).replace(/\b(?:\d+|\p{L})$/u, '·');
  if ([...nodes].some((name) => pattern(name) === pattern(source))) return false;
  // "CDK1, CDK2" is a link too, while "V1, V2" is R's header and "hero1, hero2" a typed one.
  const worded = below.length > 9 && /^\p{L}\p{Ll}{3,}[ _.]?[1Aa]$/u.test(source);
  return (
    isThing(ends.stem) ||
    (isFirst && (worded || (below.length > 0 && /^(?:|v|x|col|column)$/.test(ends.stem))))
  );
}

/** "Name, Friend 1, Friend 2" above the answers to a survey. */
function namesNominations(cells: string[], below: Row[]): boolean {
  const series = cells.slice(1, 60).filter((cell) => /\d$/.test(cell) && RELATED.test(plainName(cell)));
  return series.length > 1 && !below.some((row) => row.cells.some((cell) => series.includes(cell)));
}

/** The row that names the ends of the links, or −1. */
function findNamedHeader({ sample, separator }: Table, searched: number): number {
  return sample.slice(0, searched + 1).findIndex(({ cells }, at) => {
    const below = sample.slice(at + 1);
    if (!namesEnds(cells, below, at === 0) && !namesNominations(cells, below)) return false;
    // A title such as "Flights from Oslo to Rome" has more words than the table has columns.
    if (separator === 'whitespace' && below.length > 0 && cells.length > usualWidth(below) + 1) return false;
    const nodes = namesIn(below);
    return !sample.slice(0, at).some((above) => nodes.has(above.cells[0]) && nodes.has(above.cells[1]));
  });
}

/** Whether a row cannot be one of those below it, and so is a title or a header. */
function isForeign({ cells }: Row, below: Row[]): boolean {
  // Further down there are no more titles.
  const model = below.slice(Math.min(MOST_TITLES, Math.floor(below.length / 2)));
  const width = usualWidth(model);
  const even = width > 1 && fraction(model, (row) => row.cells.length === width) >= 0.8;
  const numeric = (index: number): boolean => numericPart(model, index) > 0.9;
  if (cells.length === 1 && isWhole(cells[0])) return even && model.length > 1;
  if (cells.every(isNumeric)) {
    // The column names that pandas makes up.
    return cells[0] === '0' && isNumbering(cells) && numericPart(below, 0) + numericPart(below, 1) === 0;
  }
  const nodes = namesIn(below);
  const ends = cells.slice(0, 2);
  if (ends.some((cell) => nodes.has(cell) && (!isNumeric(cell) || cells.length === width))) return false;
  const wordAboveNumbers = (cell: string, i: number): boolean =>
    cell !== '' && !isNumeric(cell) && !isMissing(cell) && numeric(i);
  if (ends.some(wordAboveNumbers)) return true;
  if (!ends.some(isNumeric) && cells.slice(0, 20).some(wordAboveNumbers)) return true;
  if (cells.length === width) return cells[0].endsWith(':') && !model.at(-1)?.cells[0].endsWith(':');
  return even && (cells.length === 1 || cells.length > width + 1);
}

/** Whether the last of the foreign rows reaches across the table, as a header does and a title does not. */
function spans(row: Row, body: Row[], { separator }: Table): boolean {
  const spare = row.cells.length - usualWidth(body);
  if (row.cells.length < 2) return false;
  if (spare === -1) return row.cells.length > 2 || hasRowNames(row, body);
  return spare === 0 || (spare > 0 && separator !== 'whitespace');
}

/** A header that only its wording gives away, such as "Person, Friend", or an empty corner. */
function readsLikeHeader({ cells }: Row, below: Row[]): boolean {
  if (cells[0] === '') return cells[1] === '' || below.every((row) => row.cells[0] !== '');
  const nodes = namesIn(below);
  // pandas calls the values of a stacked matrix 0.
  if (
    cells.length === 3 &&
    cells[2] === '0' &&
    below.length > 9 &&
    !cells.slice(0, 2).some((cell) => nodes.has(cell) || isNumeric(cell))
  )
    return !column(below, 2).every(isWhole);
  const things = cells.length > 1 && cells.slice(0, 2).every((cell) => isThing(cell) && !nodes.has(cell));
  return things && !cells.some(isNumeric) && fraction([...nodes], isThing) < 0.2;
}

/** A first row is a header in unknown words if it would be the only link that touches no other. */
function standsAlone(table: Table, { cells }: Row, below: Row[]): boolean {
  const madeUp = cells[0] === '0' && isNumbering(cells);
  if (below.length < 10 || cells.length < 2 || cells.length !== usualWidth(below)) return false;
  // Codes such as CDK1 and ATM are names.
  if (!madeUp && cells.slice(0, 2).some((cell) => /\d|^\p{Lu}{3,5}$/u.test(cell))) return false;
  if (!madeUp && cells.some(isNumeric)) return false;
  const counts = new Map<string, number>();
  for (const row of below)
    for (const cell of new Set(row.cells)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const ends = cells.slice(0, 2);
  const isNode = (row: string[]): boolean =>
    (madeUp ? row.slice(0, 2) : row).some((cell) => ends.includes(cell));
  // Nodes numbered from 0 go on with 2.
  if (below.some((row) => isNode(row.cells)) || (madeUp && namesIn(below).has('2'))) return false;
  const isLone = (row: Row): boolean => row.cells.slice(0, 2).every((cell) => counts.get(cell) === 1);
  // Among more columns, words that are found nowhere else are the more telling.
  const wide = cells.length > 2 && cells.every((cell) => !counts.has(cell)) && numericPart(below, 2) === 0;
  if (!madeUp && !wide && below.some(isLone)) return false;
  let recurs = false;
  table.each(below[below.length - 1].line, (row) => {
    recurs ||= isNode(row);
  });
  return !recurs;
}

/** A matrix may have years or numbers for heads, which count up, or rise and go past all of its values. */
function numbersColumns({ cells }: Row, below: Row[]): boolean {
  const heads = cells.slice(1);
  if (heads.length < 3 || isNumeric(cells[0]) || !rises(heads) || below.length < 2) return false;
  const highest = below
    .flatMap((row) => row.cells.slice(1))
    .reduce((most, cell) => Math.max(most, Number(cell) || 0), 0);
  return (
    (highest < Number(heads.at(-1)) || (heads.length > 3 && isNumbering(heads))) &&
    !namesIn(below).has(cells[0]) &&
    usualWidth(below) === cells.length
  );
}

/** SNAP, STRING and BioGRID put their header in a comment. */
function commentedHeader({ sample, preamble, separator }: Table): Row | undefined {
  const width = usualWidth(sample);
  return preamble
    .slice(-3)
    .map((row) => ({ ...row, cells: unmarked(row, separator) }))
    .findLast(({ cells }) => {
      const ends = findEnds(cells);
      // "# from Smith to Jones" is prose.
      const prose =
        separator === 'whitespace' &&
        ends &&
        (cells.length > width || Math.abs(ends.source - ends.target) > 1);
      return cells.length >= width - 1 && !prose && namesEnds(cells, sample, true);
    });
}

export function findLayout(table: Table, { header, skip }: ReadOptions): Layout {
  const { sample } = table;
  const from = (at: number, headed: boolean): Layout => ({
    titles: sample.slice(0, at),
    header: headed ? sample[at] : undefined,
    body: sample.slice(headed ? at + 1 : at),
  });
  // Whoever says how many rows to skip has dealt with the titles.
  const searched = skip === undefined ? Math.min(MOST_TITLES, sample.length - 1) : 0;
  const named = findNamedHeader(table, searched);
  if (named >= 0) return from(named, header ?? true);

  let start = 0;
  while (start < searched && isForeign(sample[start], sample.slice(start + 1))) start++;
  if (start > 0 && spans(sample[start - 1], sample.slice(start), table))
    return from(start - 1, header ?? true);

  const commented = start === 0 && header !== false ? commentedHeader(table) : undefined;
  if (commented) return { titles: [], header: commented, body: sample };
  const [first, ...below] = sample.slice(start);
  if (!header && start < searched && isCountLine(table, first, below)) return from(start + 1, false);
  if (header !== undefined || below.length === 0) return from(start, header ?? false);
  return from(
    start,
    readsLikeHeader(first, below) ||
      (isForeign(first, below) && spans(first, below, table)) ||
      numbersColumns(first, below) ||
      standsAlone(table, first, below),
  );
}
