// Adjacency matrices, with or without names, and the rectangular matrices of two-mode networks.
import { counted } from '../../../engine/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isMissing, isNumeric, parseNumber, readWeight } from '../numerals.ts';
import { findEnds, isNamedWeight } from './header.ts';
import type { Row } from './rows.ts';
import { allDistinct, column, fraction, greatestWidth, isNumbering, numericPart } from './shape.ts';
import type { Table } from './table.ts';

export interface Matrix {
  /** The names of the columns, if the first row gives them. */
  heads: string[] | undefined;
  /** Whether each row starts with its name. */
  named: boolean;
  body: Row[];
  rowCount: number;
  columnCount: number;
  /** Whether rows and columns are the same nodes. */
  square: boolean;
}

const TRUTH = new Map([
  ['true', '1'],
  ['false', '0'],
  ['x', '1'],
]);

function isValue(cell: string): boolean {
  return cell === '' || isNumeric(cell) || isMissing(cell) || TRUTH.has(cell.toLowerCase());
}

function isZero(cell: string | undefined): boolean {
  return !cell || /^(?:-?0(?:[.,]0*)?(?:e[-+]0+)?|false)$/i.test(cell) || isMissing(cell);
}

/** R turns the column names "1" and "Mr Hi" into "X1" and "Mr.Hi", or makes up "V1". */
function loosely(name: string): string {
  return name.replace(/^[XV](?=\d)/, '').replace(/[^\p{L}\d]/gu, '');
}

function valuesOf({ body, named }: Matrix): string[] {
  return body.flatMap(({ cells }) => cells.slice(named ? 1 : 0));
}

/** The way to read these rows as a matrix, whether or not they are one. */
export function asMatrix(table: Table, rows: Row[], header: boolean | undefined): Matrix {
  const [first, ...below] = rows;
  const cells = first.cells;
  const total = table.countRows(first.line);
  const width = greatestWidth(below);
  const labels = below.map((row) => row.cells[0]);
  const repeatsLabels = (heads: string[]): boolean => {
    const known = new Set(heads.map(loosely));
    return (
      heads.length === total - 1 && allDistinct(labels) && labels.every((label) => known.has(loosely(label)))
    );
  };
  const textHeads =
    cells.slice(1).some((cell) => !isValue(cell)) || (cells[0] === '' && labels.every(Boolean));
  const numberHeads = width > 3 && isNumbering(cells) && cells.length === total - 1;
  const headed =
    header ??
    (textHeads ||
      numberHeads ||
      (width > 3 && !isValue(cells[0]) && repeatsLabels(cells.slice(1))) ||
      (width === total && width > 3 && repeatsLabels(cells)));
  const body = headed ? below : rows;
  const rowCount = headed ? total - 1 : total;
  const short =
    headed &&
    (cells.length === width - 1 || (cells[0] !== '' && repeatsLabels(cells) && !labels.every(isValue)));
  const named =
    short ||
    (headed && (cells[0] === '' || repeatsLabels(cells.slice(1)))) ||
    body.some((row) => !isValue(row.cells[0]));
  const heads = headed ? cells.slice(named && !short ? 1 : 0) : undefined;
  const columnCount = heads?.length ?? greatestWidth(body) - (named ? 1 : 0);
  const square =
    rowCount === columnCount &&
    (!heads || !named || repeatsLabels(heads) || isNumbering(labels) || isNumbering(heads.map(loosely)));
  return { heads, named, body, rowCount, columnCount, square };
}

/** A quick test that spares most lists of links the counting of their rows. */
export function mayBeMatrix(rows: Row[]): boolean {
  const width = greatestWidth(rows);
  const valuesOnly = rows.slice(1).every(({ cells }) => cells.every((cell, i) => i === 0 || isValue(cell)));
  const namedRows = numericPart(rows.slice(1), 0) < 1 || rows[0].cells[0] === '';
  return rows.length > 1 && width > 2 && valuesOnly && (rows.length <= width + 1 || namedRows || width > 4);
}

/** True or false where the rows show which, and undefined where only the user can tell. */
export function isMatrix(matrix: Matrix): boolean | undefined {
  const { heads, named, body, columnCount, square } = matrix;
  const offset = named ? 1 : 0;
  const labels = column(body, 0);
  if (named && !allDistinct(labels)) return square && columnCount > 3;
  if (square && heads && named && labels.every((label) => heads.map(loosely).includes(loosely(label))))
    return true;
  if (heads && (findEnds(heads)?.sure || heads.some(isNamedWeight))) return false;
  if (
    !named &&
    !heads &&
    body.some(({ cells }) => cells.length !== columnCount) &&
    !body.some(({ cells }) => cells.includes(''))
  )
    return false;
  const values = valuesOf(matrix);
  const zeros = fraction(values, isZero);
  const binary =
    zeros > 0 && values.every((cell) => isZero(cell) || /^(?:1(?:[.,]0*)?(?:e\+0+)?|true|x)$/i.test(cell));
  if (square) {
    const at = (i: number, j: number): string | undefined => body[i]?.cells[j + offset];
    const hollow = body.every((_, i) => isZero(at(i, i)));
    const mirrored = body.every(
      (_, i) => at(i, i) === at(0, 0) && body.every((_, j) => at(i, j) === at(j, i)),
    );
    const fractional =
      !named && [0, 1].some((j) => column(body, j).some((cell) => parseNumber(cell, 'point') % 1 > 0));
    if (columnCount > 2 && (hollow || mirrored || binary || fractional || columnCount > 4)) return true;
  }
  // Two or three columns of numbers after the first are a list of links, perhaps with its rows numbered.
  if (named && columnCount < 3) return false;
  if (named && heads && numericPart(body, 0) === 1)
    return columnCount > 3 && (binary || zeros > 0.3) ? true : false;
  if (named)
    return (
      binary ||
      zeros > 0.3 ||
      body[0].line === 0 ||
      (heads && matrix.named && body.length > 1 && undefined) ||
      undefined
    );
  return columnCount > 3 && binary
    ? true
    : columnCount > 5 && zeros > 0.3 && !(heads && findEnds(heads))
      ? undefined
      : false;
}

export function readMatrix(table: Table, matrix: Matrix, draft: Draft): string {
  const { heads, named, body, rowCount, columnCount, square } = matrix;
  const offset = named ? 1 : 0;
  const firstLine = body[0]?.line ?? Infinity;
  const decimal = table.decimal(firstLine, (cells) => cells.slice(offset), draft.notices);
  draft.preview.settings.decimal = decimal;

  const labels: string[] = [];
  if (named) table.each(firstLine, (cells) => labels.push(cells[0]));
  const numbered = (count: number, prefix: string): string[] =>
    Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`);
  // Row numbers from R or pandas say less than the names of the columns.
  const byHeads =
    square &&
    heads &&
    (!named ||
      (isNumbering(labels) &&
        !isNumbering(heads.map(loosely)) &&
        !heads.every((head) => labels.includes(head))));
  const rowNames = byHeads ? heads : named ? labels : numbered(rowCount, square ? '' : 'Row ');
  const rowNodes = rowNames.map((name) => draft.addNode(name));
  let columnNodes = rowNodes;
  if (!square) {
    columnNodes = (heads ?? numbered(columnCount, 'Column ')).map((name) => draft.addNode(name));
    for (const node of draft.ids.keys()) draft.set(node, 'mode', node < rowCount ? 'first' : 'second');
  } else if (heads && named) {
    // The columns may be in another order than the rows.
    for (const spell of [loosely, String]) {
      const rowOf = new Map(labels.map((label, row) => [spell(label), row]));
      const found = heads.map((head) => rowOf.get(spell(head)) ?? -1);
      if (!found.includes(-1) && new Set(found).size === rowCount) columnNodes = found;
    }
  }

  let row = 0;
  table.each(firstLine, (cells, line) => {
    if (cells.length - offset > columnCount) {
      throw new ReadError(
        `The row has ${counted(cells.length - offset, 'value')}, but the matrix has ${counted(columnCount, 'column')}.`,
        { line },
      );
    }
    for (let i = offset; i < cells.length; i++) {
      const cell = cells[i];
      if (cell === '0' || cell === '' || cell === '-' || cell === '.') continue;
      const weight = readWeight(draft, TRUTH.get(cell.toLowerCase()) ?? cell, decimal, line);
      if (weight) draft.link(rowNodes[row], columnNodes[i - offset], weight, square);
    }
    row++;
  });
  if (square) return `an adjacency matrix of ${counted(rowCount, 'node')}`;
  const shared = heads ? labels.filter(Set.prototype.has, new Set(heads)).length : 0;
  draft.notices.push(
    `The ${counted(rowCount, 'row')} and ${counted(columnCount, 'column')} are not the same nodes, so they were taken as two kinds of node.${shared > 0 ? ` If they should be the same, look for a missing or misspelt row or column.` : ''}`,
  );
  return 'the matrix of a two-mode network';
}
