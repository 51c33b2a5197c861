// Delimited text of any kind: lists of links, adjacency matrices and lists, and SIF.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError, type ReadOptions } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isNumeric } from '../numerals.ts';
import { isSif, readSif } from '../sif.ts';
import { quoted } from '../wording.ts';
import { findEnds, isThing } from './header.ts';
import { findLayout, type Layout } from './layout.ts';
import { readLinks } from './links.ts';
import { isList, readList } from './list.ts';
import { readMatrix } from './matrix.ts';
import { asMatrix, isMatrix, mayBeMatrix } from './matrix-shape.ts';
import { noteDoubtfulNames } from './names.ts';
import { isNeighbourLines, readNeighbourLines } from './neighbour-lines.ts';
import type { Row, Separator } from './rows.ts';
import { greatestWidth } from './shape.ts';
import { Table } from './table.ts';

const SEPARATED: Record<Separator, string> = {
  whitespace: 'spaces',
  tab: 'tabs',
  comma: 'commas',
  semicolon: 'semicolons',
  bar: 'bars',
};

function show(rows: Row[], draft: Draft): void {
  draft.preview.rows = rows
    .slice(0, 20)
    .map(({ cells }) => cells.slice(0, 60).map((cell) => cell.slice(0, 200)));
}

function noteTitles({ titles }: Layout, draft: Draft): void {
  if (titles.length === 0) return;
  const [{ cells, line }] = titles;
  const text = quoted(cells.join(' ').trim());
  draft.notices.push(
    titles.length === 1 && cells.every(isNumeric)
      ? `Skipped line ${line}, ${text}, as it counts the nodes or links.`
      : `Skipped ${counted(titles.length, 'line')} above the table, starting with ${text}.`,
  );
}

/** A first row of names that are found nowhere else may be a header in words that we do not know. */
function noteFirstRow({ header, body }: Layout, draft: Draft): void {
  const { records, ids, options } = draft;
  if (options.header !== undefined || records.count < 3) return;
  if (header) {
    const ends = findEnds(header.cells);
    if (!ends?.sure && !isThing(ends?.stem ?? ''))
      draft.notices.push(
        `Took line ${header.line}, ${quoted(header.cells.join(' ').trim())}, as the header.`,
      );
    return;
  }
  if (body[0].cells.some(isNumeric)) return;
  for (let r = 1; r < records.count; r++) if (records.from[r] < 2 || records.to[r] < 2) return;
  draft.notices.push(
    `Read line ${body[0].line} as a link between ${quoted(ids[0])} and ${quoted(ids[1])}. If it names the columns, mark it as a header.`,
  );
}

/** Only a list of links has columns to choose. */
function kindChosen({ table, sourceColumn, targetColumn, weightColumn }: ReadOptions): ReadOptions['table'] {
  return table ?? ((sourceColumn ?? targetColumn ?? weightColumn) === undefined ? undefined : 'links');
}

function readKind(table: Table, layout: Layout, draft: Draft): string {
  const { options } = draft;
  const { settings } = draft.preview;
  const { header, body } = layout;
  const rows = header && !header.marked ? [header, ...body] : body;
  const kind = kindChosen(options);
  const ask = (choices: string): ReadError =>
    new ReadError(`${choices} Choose what the rows are.`, { line: rows[0].line, option: 'table' });

  if (rows.length > 0 && (kind === 'matrix' || (!kind && mayBeMatrix(rows)))) {
    const matrix = asMatrix(table, rows, options.header);
    const verdict = kind === 'matrix' || isMatrix(matrix);
    if (verdict === undefined)
      throw ask('The rows could be links, a matrix, or a table about the nodes of another file.');
    if (verdict) {
      Object.assign(settings, { table: 'matrix', header: matrix.heads !== undefined });
      return readMatrix(table, matrix, draft);
    }
  }
  const list = kind ? kind === 'list' : isList(body, table.separator, header !== undefined);
  if (list === undefined) {
    throw ask(
      'The rows are not plain pairs of nodes. They could list each node’s neighbours, hold names with spaces that need quotes, or be no network at all.',
    );
  }
  settings.table = list ? 'list' : 'links';
  if (list) return readList(table, body, draft);
  const description = readLinks(table, layout, draft);
  noteFirstRow(layout, draft);
  return description;
}

/** `sheet` says that the text stands for a sheet of a workbook, whose cells are separated by tabs. */
export function readTable(
  text: string,
  name: string,
  draft: Draft,
  sheet = false,
): { format: string; description: string } {
  const { options } = draft;
  const { settings } = draft.preview;
  const table = new Table(text, options, { separator: sheet ? 'tab' : undefined });
  const { sample, separator } = table;
  if (!sheet && separator !== 'bar') settings.separator = separator;
  Object.assign(settings, { skip: options.skip ?? 0, header: options.header ?? false });
  show(sample, draft);
  if (sample.length === 0) {
    if (options.skip)
      throw new ReadError(`Nothing is left after skipping ${counted(options.skip, 'row')}.`, {
        option: 'skip',
      });
    throw new ReadError('The file has no links, only comments or empty rows.');
  }
  if (greatestWidth(sample) === 1) {
    throw new ReadError('The file has no links: each row has a single cell, and a link needs two.', {
      line: sample[0].line,
      option: sheet ? undefined : 'separator',
    });
  }
  const result = (format: string, kind: string): { format: string; description: string } => {
    noteDoubtfulNames(draft);
    return {
      format,
      description: `Read ${sheet ? 'a sheet' : `text separated by ${SEPARATED[separator]}`} as ${kind}.`,
    };
  };

  if (!kindChosen(options) && isNeighbourLines(table))
    return result('table', readNeighbourLines(table, draft));
  const layout = findLayout(table, options);
  // SIF has no header, and its name says more than a guess at one.
  const named = /\.sif$/i.test(name);
  if (!kindChosen(options) && !options.header && (named || !layout.header) && isSif(table, named)) {
    return result('sif', readSif(table, draft));
  }
  const rows = layout.header ? [layout.header, ...layout.body] : layout.body;
  Object.assign(settings, { skip: rows[0].line - 1, header: layout.header !== undefined });
  show(rows, draft);
  noteTitles(layout, draft);
  return result('table', readKind(table, layout, draft));
}
