// Finds the matrix in a table that may also have row numbers or attributes beside it.
import type { ReadOptions } from '../../dataset.ts';
import { isNumeric } from '../numerals.ts';
import type { Layout } from './layout.ts';
import { asMatrix, isEmpty, isValue, loosely, type Matrix, mayBeMatrix } from './matrix-shape.ts';
import { isTick } from './profile.ts';
import type { Row } from './rows.ts';
import { allDistinct, column } from './shape.ts';
import type { Table } from './table.ts';

/** The column of names and then those of values. Undefined where the table has no others. */
function innerColumns(table: Table, rows: Row[], headed: boolean): number[] | undefined {
  const [{ cells: top }, ...below] = rows;
  const indices = [...top.keys()];
  if (below.length < 3 || top.length < 5) return undefined;
  const holdsValues = (i: number): boolean => below.every(({ cells }) => isValue(cells[i] ?? ''));
  const key = indices.slice(0, 4).find((i) => !holdsValues(i) && allDistinct(column(below, i)));
  if (key === undefined) return undefined;
  const after = indices.slice(key + 1);
  const namedBy = (names: string[]): number[] => {
    const known = new Set(names.map(loosely));
    return after.filter((i) => known.has(loosely(top[i])));
  };
  const ifInner = (values: number[]): number[] | undefined =>
    values.length + 1 < top.length ? [key, ...values] : undefined;

  // With values all across, a head that names no row is a node whose row is missing.
  if (key === 0 && after.every(holdsValues)) return undefined;
  if (namedBy([...column(below, 0), ...column(below, key)]).length > below.length / 2) {
    // A large matrix has more rows than were sampled.
    const names: string[] = [];
    table.each(below[0].line, (cells) => names.push(cells[0], cells[key] ?? ''));
    const named = namedBy(names);
    return 2 * named.length === names.length && named.every(holdsValues) ? ifInner(named) : undefined;
  }
  if (!headed || mayBeMatrix(rows)) return undefined;
  const values = after.slice(after.findLastIndex((i) => !holdsValues(i)) + 1);
  const isBinary = (i: number): boolean => below.every(({ cells }) => isEmpty(cells[i]) || isTick(cells[i]));
  return values.length >= below.length || (values.length > 2 && values.every(isBinary))
    ? ifInner(values)
    : undefined;
}

/** The table as a matrix, if it could be one or is said to be. */
export function findMatrix(table: Table, { header, body }: Layout, options: ReadOptions): Matrix | undefined {
  const headed = header !== undefined && !header.marked;
  const all = headed ? [header, ...body] : body;
  if (all.length === 0) return undefined;
  const inner = innerColumns(table, all, headed);
  const pick = (cells: string[]): string[] => {
    const picked = inner?.map((index) => cells[index] ?? '') ?? cells;
    return picked.slice(0, picked.findLastIndex(Boolean) + 1 || 1);
  };
  const rows = inner ? all.map((row) => ({ ...row, cells: pick(row.cells) })) : all;
  if (options.table !== 'matrix' && !mayBeMatrix(rows)) return undefined;
  const numbered = headed && !isValue(header.cells[0]) && header.cells.slice(1).every(isNumeric);
  const matrix = asMatrix(table, rows, options.header ?? (numbered || inner !== undefined || undefined));
  const even = matrix.rowCount === matrix.columnCount;
  const square = options.twoMode === undefined ? matrix.square : !options.twoMode && even;
  return { ...matrix, square, ...(inner && { pick }) };
}
