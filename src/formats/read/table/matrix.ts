// Adjacency matrices, with or without names, and the rectangular matrices of two-mode networks.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isNumeric, readWeight } from '../numerals.ts';
import { loosely, type Matrix } from './matrix-shape.ts';
import { isTick, isZero } from './profile.ts';
import { fraction, isNumbering } from './shape.ts';
import type { Table } from './table.ts';

const TOTALS = /^(?:(?:grand|row|column) )?totals?$/i;

interface Nodes {
  rows: number[];
  columns: number[];
  twoMode: boolean;
}

function numbered(count: number, prefix = ''): string[] {
  return Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`);
}

function squareNodes({ heads, rowCount }: Matrix, labels: string[] | undefined, draft: Draft): Nodes {
  // Row numbers from R or pandas say less than the names of the columns.
  const byHeads = heads && (!labels || (isNumbering(labels) && !heads.map(loosely).every(isNumeric)));
  const rows = (byHeads ? heads : (labels ?? numbered(rowCount))).map((name) => draft.addNode(name));
  // The columns may be in another order than the rows.
  const orders = [String, loosely].map((spell) => {
    const rowOf = new Map(labels?.map((label, row) => [spell(label), row]));
    return heads?.map((head) => rowOf.get(spell(head)) ?? -1) ?? [];
  });
  const columns = orders.find((order) => !order.includes(-1) && new Set(order).size === rowCount) ?? rows;
  return { rows, columns, twoMode: false };
}

function oblongNodes(
  { heads, rowCount, columnCount }: Matrix,
  labels: string[] | undefined,
  draft: Draft,
): Nodes {
  const size = `${counted(rowCount, 'row')} and ${counted(columnCount, 'column')}`;
  const known = new Set(heads);
  const shared = labels?.filter((label) => known.has(label) && !isNumeric(label)).length ?? 0;
  if (heads && labels && !(draft.options.twoMode ?? shared <= Math.min(rowCount, columnCount) / 2)) {
    draft.notices.push(
      `The matrix has ${size}, but only ${counted(shared, 'name')} in both. Check that none is missing or misspelt.`,
    );
    const [rows, columns] = [labels, heads].map((names) => names.map((name) => draft.node(name)));
    return { rows, columns, twoMode: false };
  }
  draft.notices.push(`The ${size} are not the same nodes, so they were taken as two kinds of node.`);
  const rows = (labels ?? numbered(rowCount, 'Row ')).map((name) => draft.addNode(name));
  const columns = (heads ?? numbered(columnCount, 'Column ')).map((name) => draft.addNode(name));
  draft.markModes((node) => node < rowCount, ['rows', 'columns']);
  return { rows, columns, twoMode: true };
}

/** Spreadsheets and pivot tables end in a row and a column of totals, which are no nodes. */
function withoutTotals(matrix: Matrix, labels: string[] | undefined, draft: Draft): Matrix {
  const [lastColumn, lastRow] = [matrix.heads, labels].map((names) =>
    Number(TOTALS.test(names?.at(-1) ?? '')),
  );
  if (!labels || lastColumn + lastRow === 0) return matrix;
  draft.notices.push('Left out the totals at the edge of the matrix.');
  const [rowCount, columnCount] = [matrix.rowCount - lastRow, matrix.columnCount - lastColumn];
  const heads = matrix.heads?.slice(0, columnCount);
  const rowNames = new Set(labels.map(loosely));
  const square = rowCount === columnCount && (heads ?? []).every((head) => rowNames.has(loosely(head)));
  return { ...matrix, heads, rowCount, columnCount, square };
}

export function readMatrix(table: Table, matrix: Matrix, draft: Draft): string {
  const { named, body, columnCount, pick = (cells: string[]): string[] => cells } = matrix;
  const offset = Number(named);
  const firstLine = body[0]?.line ?? Infinity;
  const decimal = table.decimal(firstLine, (cells) => pick(cells).slice(offset), draft.notices);
  draft.preview.settings.decimal = decimal;
  const labels: string[] | undefined = named ? [] : undefined;
  if (labels) table.each(firstLine, (cells) => labels.push(pick(cells)[0]));
  const inner = withoutTotals(matrix, labels, draft);
  const { rows, columns, twoMode } = (inner.square ? squareNodes : oblongNodes)(
    inner,
    labels?.slice(0, inner.rowCount),
    draft,
  );
  // Where zeros are written out, a row that stops early has been cut.
  const full =
    fraction(body, ({ cells }) => cells.length - offset === columnCount && !cells.includes('')) > 0.5;

  let row = 0;
  table.each(firstLine, (all, line) => {
    if (row === rows.length) return;
    const cells = pick(all);
    const count = cells.length - offset;
    if (count > columnCount) {
      throw new ReadError(
        `The row has ${counted(count, 'value')}, but the matrix has ${counted(columnCount, 'column')}.`,
        { line },
      );
    }
    if (count < columnCount && full) draft.count('Filled up', 'row', 'with too few values by zeros', line);
    for (let i = 0; i < Math.min(count, columns.length); i++) {
      const cell = cells[i + offset];
      if (cell === '0' || cell === '-' || cell === '.' || isZero(cell)) continue;
      const weight = isTick(cell) && !isNumeric(cell) ? 1 : readWeight(draft, cell, decimal, line);
      if (weight) draft.link(rows[row], columns[i], weight, !twoMode);
    }
    row++;
  });
  if (matrix.pick)
    draft.notices.push('Left out the columns beside the matrix that hold neither its names nor its values.');
  draft.preview.settings.twoMode = twoMode;
  return twoMode ? 'the matrix of a two-mode network' : 'an adjacency matrix';
}
