// Whether a table is a matrix, and where its names are.

import { isMissing, isNumeric, parseNumber } from '../numerals.ts';
import { findEnds } from './header.ts';
import { isTick, isZero } from './profile.ts';
import type { Row } from './rows.ts';
import { allDistinct, column, fraction, greatestWidth, isNumbering, numericPart, rises } from './shape.ts';
import type { Table } from './table.ts';
import { isNamedWeight } from './words.ts';

export interface Matrix {
  /** The names of the columns, if the first row gives them. */
  heads: string[] | undefined;
  /** Whether each row starts with its name. */
  named: boolean;
  /** The sampled rows of values. */
  body: Row[];
  rowCount: number;
  columnCount: number;
  /** Whether rows and columns are the same nodes. */
  square: boolean;
  /** Leaves out of a row the columns that are no part of the matrix. */
  pick?(cells: string[]): string[];
}

export function isEmpty(cell = ''): boolean {
  return isZero(cell) || isMissing(cell);
}

export function isValue(cell: string): boolean {
  return isNumeric(cell) || isEmpty(cell) || isTick(cell);
}

/** R turns the column names "1" and "Mr Hi" into "X1" and "Mr.Hi", or makes up "V1". */
export function loosely(name: string): string {
  return name.replace(/^[XV](?=\d)/, '').replace(/[^\p{L}\d]/gu, '');
}

/** The part of the rows whose first cell is among the heads. */
function headedPart(rows: Row[], heads: string[]): number {
  const known = new Set(heads.map(loosely));
  return fraction(rows, ({ cells }) => known.has(loosely(cells[0])));
}

/** A quick test that spares most lists of links the counting of their rows. */
export function mayBeMatrix(rows: Row[]): boolean {
  const [first, ...below] = rows;
  const width = greatestWidth(rows);
  if (below.length === 0 || width < 3) return false;
  const values = below.flatMap(({ cells }) => cells.slice(1));
  // A matrix with a stray word in it is still one, and is then refused for that word.
  if (fraction(values, isValue) < (headedPart(below, first.cells) === 1 ? 0.75 : 1)) return false;
  return rows.length <= width + 1 || width > 4 || numericPart(below, 0) < 1;
}

/** The way to read these rows as a matrix, whether or not they are one. */
export function asMatrix(table: Table, rows: Row[], header: boolean | undefined): Matrix {
  const [{ cells: top, line }, ...below] = rows;
  const rowsBelow = table.countRows(line) - 1;
  const width = greatestWidth(below);
  const labels = below.map(({ cells }) => cells[0]);
  const namesRows = (heads: string[]): boolean =>
    heads.length === rowsBelow &&
    (labels.every((label, i) => label === heads[i]) ||
      (allDistinct(labels) && headedPart(below, heads) === 1));

  const emptyCorner = top[0] === '' && labels.filter(Boolean).length >= labels.length - 1;
  const wordsOnTop = top.slice(1).some((cell) => !isValue(cell));
  // Numbers that rise along a whole side of a larger matrix are the nodes' ids.
  const areIds = (cells: string[]): boolean => width > 6 && rises(cells);
  const numbersOnTop = width > 3 && top.length === rowsBelow && (isNumbering(top) || areIds(top));
  const sparse = (): boolean =>
    fraction(
      below.flatMap(({ cells }) => cells),
      isZero,
    ) > 0.3;
  const cornerAndNames =
    width > 3 && (!isValue(top[0]) || (areIds(top.slice(1)) && sparse())) && namesRows(top.slice(1));
  const headed = header ?? (emptyCorner || wordsOnTop || numbersOnTop || cornerAndNames);

  const body = headed ? below : rows;
  const wordsBeside = body.some(({ cells }) => !isValue(cells[0]));
  const cornerless = headed && top[0] !== '' && (top.length === width - 1 || (wordsBeside && namesRows(top)));
  const idsBeside = !headed && width === rowsBelow + 2 && areIds(column(rows, 0));
  const named =
    wordsBeside || idsBeside || cornerless || (headed && (top[0] === '' || namesRows(top.slice(1))));
  const heads = headed ? top.slice(named && !cornerless ? 1 : 0) : undefined;
  const rowCount = headed ? rowsBelow : rowsBelow + 1;
  const columnCount = heads?.length ?? greatestWidth(body) - Number(named);
  const sameNames =
    !heads || !named || namesRows(heads) || isNumbering(labels) || isNumbering(heads.map(loosely));
  const matrix = { heads, named, body, rowCount, columnCount, square: rowCount === columnCount };
  return {
    ...matrix,
    square: matrix.square && (sameNames || isMirrored(matrix) || abbreviates(heads, labels)),
  };
}

/** Rows and columns of two kinds would not give the same values on both sides of the diagonal. */
function isMirrored({ body, named }: Matrix): boolean {
  const at = (i: number, j: number): string => {
    const cell = body[i].cells[j + Number(named)];
    return isEmpty(cell) ? '' : cell;
  };
  const mirrored = body.every((_, i) => body.every((_, j) => at(i, j) === at(j, i)));
  return body.length > 3 && mirrored && body.some((_, i) => body.some((_, j) => i !== j && at(i, j) !== ''));
}

/** Whether nearly every head is short for the name of its row, as "JS" is for "John Smith". */
function abbreviates(heads: string[] = [], labels: string[]): boolean {
  const shortens = ([i, label]: [number, string]): boolean => {
    const [first, ...rest] = loosely(heads[i] ?? '').toLowerCase();
    const name = loosely(label).toLowerCase();
    let at = 0;
    for (const letter of rest) at = at < 0 ? at : name.indexOf(letter, at + 1);
    return name[0] === first && at >= 0;
  };
  return labels.length > 3 && fraction([...labels.entries()], shortens) > 0.8;
}

/** A square of numbers may also be a few links with their weights, which show none of these signs. */
function hasMatrixPattern({ body, named }: Matrix): boolean {
  const at = (i: number, j: number): string | undefined => body[i].cells[j + Number(named)];
  const hollow = body.every((_, i) => isEmpty(at(i, i)));
  const mirrored = body.every((_, i) => at(i, i) === at(0, 0) && body.every((_, j) => at(i, j) === at(j, i)));
  const fractionalEnds = body.some((_, i) =>
    [0, 1].some((j) => parseNumber(at(i, j) ?? '', 'point') % 1 > 0),
  );
  return hollow || mirrored || (fractionalEnds && !named);
}

/** True or false where the rows show which, and undefined where only the user can tell. */
export function isMatrix(matrix: Matrix): boolean | undefined {
  const { heads, named, body, columnCount, square } = matrix;
  if (square && heads && named && headedPart(body, heads) === 1) return true;
  if (heads && (findEnds(heads)?.sure || heads.some(isNamedWeight))) return false;
  if (named && !allDistinct(column(body, 0))) return false;
  const ragged = body.some(({ cells }) => cells.length !== columnCount + Number(named));
  if (ragged && !heads && !body.some(({ cells }) => cells.includes(''))) return false;

  const values = body.flatMap(({ cells }) => cells.slice(Number(named)));
  const gaps = 1 - values.filter((cell) => !isEmpty(cell)).length / (body.length * columnCount);
  const binary = gaps > 0 && values.every((cell) => isEmpty(cell) || isTick(cell));
  if (columnCount < 3) return false;
  if (square && (columnCount > 4 || binary || hasMatrixPattern(matrix))) return true;

  // What is left can only be the matrix of a two-mode network.
  const sparse = binary || gaps > 0.3;
  if (!named)
    return columnCount > 3 && binary
      ? true
      : columnCount > 5 && sparse && !findEnds(heads ?? [])
        ? undefined
        : false;
  // Numbered rows with a few columns are links, as written by R or pandas.
  if (numericPart(body, 0) === 1) return columnCount > 3 && sparse;
  if (sparse || (heads && headedPart(body, heads) > 0.5)) return true;
  return heads ? undefined : false;
}
