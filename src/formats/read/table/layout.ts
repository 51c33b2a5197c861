// Where a table starts, and whether its first row names the columns.
import type { ReadOptions } from '../../dataset.ts';
import { isNumeric, isWhole } from '../numerals.ts';
import { findEnds, isNamedWeight, isThing, plainName } from './header.ts';
import type { Row } from './rows.ts';
import { column, fraction, isDict, isNumbering, numericPart, usualWidth } from './shape.ts';
import { type Table, unmarked } from './table.ts';

/** Older BioGRID files have some 35 lines of text above their header. */
const MOST_TITLES = 60;

export interface Layout {
  /** Rows above the table. */
  titles: Row[];
  header: Row | undefined;
  /** The sampled rows below the header. */
  body: Row[];
}

function namesIn(rows: Row[], columns: number[]): Set<string> {
  return new Set(columns.flatMap((index) => column(rows, index)));
}

/** Whether a row names the two ends of a link, rather than being a link between nodes so called. */
function namesEnds(cells: string[], below: Row[], surelyOnly = false): boolean {
  const ends = findEnds(cells);
  if (!ends) return false;
  const [source, target] = [cells[ends.source], cells[ends.target]];
  const others = below.filter(
    (row) => row.cells[ends.source] !== source || row.cells[ends.target] !== target,
  );
  const nodes = namesIn(others, [ends.source, ends.target]);
  const recurring = [source, target].filter((name) => nodes.has(name)).length;
  if (ends.sure && !surelyOnly)
    return recurring < 2
      ? !isWeightedLink(cells, below)
      : !cells.some(isNumeric) && cells.some(isNamedWeight);
  if (recurring > 0 || cells.some((cell) => isNumeric(cell) || isDict(cell))) return false;
  if (ends.sure) return true;
  // "node1, node2" above "node3, node4" is a link, and so is "a, b" above "c, d".
  const pattern = (name: string): string => plainName(name).replace(/\b(?:\d+|\p{L})$/u, '·');
  if ([...nodes].some((name) => pattern(name) === pattern(source))) return false;
  if (surelyOnly) return isThing(ends.stem);
  return below.length > 0 || isThing(ends.stem);
}

function isWeightedLink(cells: string[], below: Row[]): boolean {
  return cells.length === 3 && isNumeric(cells[2]) && numericPart(below, 0) < 1 && below.length > 0;
}

/** Whether a row cannot be one of those below it. */
function isForeign({ cells }: Row, below: Row[]): boolean {
  // The last half has no further titles in it.
  const model = below.slice(Math.min(MOST_TITLES, Math.floor(below.length / 2)));
  const width = usualWidth(model);
  const even = width > 1 && fraction(model, (row) => row.cells.length === width) >= 0.8;
  const numeric = (index: number): boolean => numericPart(model, index) > 0.9;
  if (cells.every(isNumeric)) {
    if (cells.length === 1)
      return (
        even &&
        model.length > 1 &&
        isWhole(cells[0]) &&
        !below.some((row) => row.cells.length === 1 && row.line > below[0].line)
      );
    // The column names that pandas makes up.
    return (
      cells[0] === '0' &&
      isNumbering(cells) &&
      cells.length === width &&
      !numeric(0) &&
      !numeric(1) &&
      numericPart(below, 0) === 0
    );
  }
  const nodes = namesIn(below, [0, 1]);
  const ends = cells.slice(0, 2);
  const recurs = ends.some((cell) => nodes.has(cell) && (!isNumeric(cell) || cells.length === width));
  if (recurs) return false;
  if (
    cells
      .slice(0, 20)
      .some((cell, i) => cell !== '' && numeric(i) && !isNumeric(cell) && (i < 2 || !ends.some(isNumeric)))
  )
    return true;
  if (cells.length === width)
    return cells[0].endsWith(':') && !below[below.length - 1].cells[0].endsWith(':');
  return (
    even &&
    (cells.length === 1 || cells.length > width + 1 || model.length > 2) &&
    (cells.length !== 2 || !even || width < 3 || !isNumeric(cells[1]) || !numeric(1))
  );
}

/** A first row such as "5242 28980" that counts the nodes and links below it. */
function isCountLine(table: Table, { cells }: Row, below: Row[]): boolean {
  if (cells.length < 2 || cells.length > 3 || !cells.every(isWhole) || below.length < 2) return false;
  const numbers = cells.map(Number);
  const links = numbers[numbers.length - 1];
  const declared =
    cells.length === 2 || numbers[0] === numbers[1]
      ? [numbers[0]]
      : [numbers[0] + numbers[1], Math.max(numbers[0], numbers[1])];
  if (2 * links < below.length || numbers[0] < 2) return false;
  const sameWidth = cells.length === usualWidth(below);
  const rows = table.countRows(below[0].line);
  if (rows !== links && rows !== 2 * links) return false;
  const nodes = new Set<string>();
  table.each(below[0].line, (row) => nodes.add(row[0]).add(row[1]));
  if (sameWidth && cells.length === 3 && numbers[0] !== numbers[1]) return false;
  if (sameWidth && rows !== links && nodes.has(cells[1])) return false;
  // A count may be higher than the nodes seen, since those without links are in no row.
  return declared.some(
    (count) =>
      count === nodes.size ||
      (count > nodes.size && (!sameWidth || !nodes.has(cells[1]) || cells[0] === cells[1])),
  );
}

/** SNAP, STRING and BioGRID put their header in a comment. */
function commentedHeader(table: Table, forced: boolean): Row | undefined {
  const width = usualWidth(table.sample);
  for (const row of table.preamble.slice(-3).reverse()) {
    const cells = unmarked(row, table.separator);
    const fits = cells.length >= width - 1 && (table.separator !== 'whitespace' || cells.length <= width);
    const ends = findEnds(cells);
    // "# from Smith to Jones" is prose.
    const leads = table.separator !== 'whitespace' || (ends && Math.abs(ends.source - ends.target) === 1);
    if (fits && leads && namesEnds(cells, table.sample)) return { ...row, cells };
    if (forced && cells.length === width && row.cells[0].length > 1) return { ...row, cells };
  }
  return undefined;
}

export function findLayout(table: Table, options: ReadOptions): Layout {
  const { sample } = table;
  const headedAt = (at: number): Layout => ({
    titles: sample.slice(0, at),
    header: sample[at],
    body: sample.slice(at + 1),
  });
  const bareFrom = (at: number): Layout => ({
    titles: sample.slice(0, at),
    header: undefined,
    body: sample.slice(at),
  });
  const searched = options.skip === undefined ? Math.min(MOST_TITLES, sample.length - 1) : 0;

  let named = -1;
  for (let at = 0; at <= searched && named < 0; at++) {
    const below = sample.slice(at + 1);
    if (!namesEnds(sample[at].cells, below, at > 0)) continue;
    const nodes = namesIn(below, [0, 1]);
    const linkAbove = sample.slice(0, at).some(({ cells }) => nodes.has(cells[0]) && nodes.has(cells[1]));
    // A title such as "Flights from Oslo to Rome" does not reach across the table.
    const reaches =
      table.separator !== 'whitespace' ||
      below.length === 0 ||
      Math.abs(sample[at].cells.length - usualWidth(below)) < 2;
    if (!linkAbove && reaches) named = at;
  }
  if (named >= 0) return options.header === false ? bareFrom(named) : headedAt(named);

  let start = 0;
  while (start < searched && isForeign(sample[start], sample.slice(start + 1))) start++;
  const width = usualWidth(sample.slice(start));
  const above = sample[start - 1]?.cells.length ?? 0;
  const heads =
    above > 1 &&
    (above === width ||
      (above === width - 1 && width > 3) ||
      (above > width && table.separator !== 'whitespace'));
  if (heads) return options.header === false ? bareFrom(start - 1) : headedAt(start - 1);
  if (options.header === false)
    return bareFrom(
      start < searched && isCountLine(table, sample[start], sample.slice(start + 1)) ? start + 1 : start,
    );

  const [first, ...below] = sample.slice(start);
  const commented = start === 0 ? commentedHeader(table, options.header === true) : undefined;
  if (commented) return { titles: [], header: commented, body: sample };
  if (options.header) return headedAt(start);
  if (below.length === 0) return bareFrom(start);
  if (start < searched && isCountLine(table, first, below)) return bareFrom(start + 1);
  const nodes = namesIn(below, [0, 1]);
  const things =
    first.cells.length > 1 && first.cells.slice(0, 2).every((cell) => isThing(cell) && !nodes.has(cell));
  const corner = first.cells[0] === '' && below.every(({ cells }) => cells[0] !== '');
  const foreign = searched === 0 && first.cells.length === width && isForeign(first, below);
  return corner || foreign || (things && !first.cells.some(isNumeric) && fraction([...nodes], isThing) < 0.2)
    ? headedAt(start)
    : bareFrom(start);
}
