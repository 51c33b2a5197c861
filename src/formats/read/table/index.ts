// Delimited text of any kind: lists of links, adjacency matrices and lists, and SIF.
import { counted } from '../../../engine/core/numbers.ts';
import { ReadError, type ReadOptions } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isNumeric } from '../numerals.ts';
import { refuseOwnExport } from '../own-exports.ts';
import { isSif, readSif } from '../sif.ts';
import { quoted } from '../wording.ts';
import { findMatrix } from './find-matrix.ts';
import { findEnds } from './header.ts';
import { findLayout, hasRowNames, type Layout } from './layout.ts';
import { columnAt, findLinkColumns, joinedEnds } from './link-columns.ts';
import { readLinks } from './links.ts';
import { readList } from './list.ts';
import { readMatrix } from './matrix.ts';
import { noteDoubtfulNames } from './names.ts';
import { isNeighbourLines, readNeighbourLines } from './neighbour-lines.ts';
import { findNominations, type Nominations, readNominations } from './nominations.ts';
import { type Profile, profileColumns } from './profile.ts';
import { isProse } from './prose.ts';
import { PLAIN_EVIDENCE, weighReadings } from './readings.ts';
import type { Row, Separator } from './rows.ts';
import { greatestWidth } from './shape.ts';
import { Table } from './table.ts';
import { readTransposed } from './transposed.ts';
import { isThing } from './words.ts';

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
    if (!ends?.sure && !isThing(ends?.stem ?? '') && !header.cells.slice(0, 2).every(isThing))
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

/** Choosing the ends, or a weight, says that the rows are links. */
function kindChosen(options: ReadOptions): ReadOptions['table'] {
  const { table, sourceColumn, targetColumn, weightColumn, targetColumns } = options;
  if (table || targetColumns) return table ?? 'nominations';
  return (sourceColumn ?? targetColumn ?? weightColumn) === undefined ? undefined : 'links';
}

function nominationsOf(
  columns: Profile[],
  { sourceColumn, targetColumns }: ReadOptions,
): Omit<Nominations, 'sure'> {
  const found = sourceColumn && targetColumns ? undefined : findNominations(columns);
  const source = sourceColumn
    ? columnAt(columns, sourceColumn, 'sourceColumn')
    : (found?.source ?? columns[0]);
  const usual = found?.source === source ? found.targets : columns.slice(source.index + 1);
  return {
    source,
    targets: targetColumns?.map((number) => columnAt(columns, number, 'targetColumns')) ?? usual,
  };
}

function readKind(table: Table, layout: Layout, draft: Draft): string {
  const { options } = draft;
  const { settings } = draft.preview;
  const { header, body } = layout;
  const names = header && hasRowNames(header, body) ? ['', ...header.cells] : (header?.cells ?? []);
  const columns = profileColumns([...body.map(({ cells }) => cells), ...table.further()], names);
  const kind = kindChosen(options) ?? (joinedEnds(columns) && 'links');
  const best = kind ? undefined : weighReadings(table, layout, columns, options);
  const reading = { ...options, table: kind, ...best?.options };
  draft.evidence = best?.points ?? draft.evidence;
  settings.table = reading.table;
  const matrix = reading.table === 'matrix' && findMatrix(table, layout, reading);
  if (matrix) {
    settings.header = matrix.heads !== undefined;
    return readMatrix(table, matrix, draft);
  }
  if (reading.table === 'list') return readList(table, body, draft);
  if (reading.table === 'transposed') return readTransposed(table, draft);
  if (reading.table === 'nominations')
    return readNominations(table, body[0]?.line ?? Infinity, nominationsOf(columns, reading), columns, draft);
  const description = readLinks(
    table,
    layout,
    findLinkColumns(columns, names, header?.line, reading, draft),
    draft,
  );
  noteFirstRow(layout, draft);
  return description;
}

/** `sheet` says that the text stands for a sheet of a workbook, whose cells are separated by tabs.
 * `header` is given where the format itself names the columns. */
export function readTable(
  text: string,
  name: string,
  draft: Draft,
  sheet = false,
  header?: boolean,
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
  if (!kindChosen(options)) refuseOwnExport(text, name);
  if (!sheet && !kindChosen(options) && isProse(text, table)) {
    throw new ReadError('This is running text, not a network. A list of links has two names in each row.', {
      line: sample[0].line,
      option: 'table',
    });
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
  const layout = findLayout(table, { header, ...options });
  // SIF has no header, and its name says more than a guess at one.
  const named = /\.sif$/i.test(name);
  if (!kindChosen(options) && !options.header && (named || !layout.header) && isSif(table, named)) {
    if (!named) draft.evidence = PLAIN_EVIDENCE;
    return result('sif', readSif(table, draft));
  }
  const rows = layout.header ? [layout.header, ...layout.body] : layout.body;
  Object.assign(settings, { skip: rows[0].line - 1, header: layout.header !== undefined });
  show(rows, draft);
  noteTitles(layout, draft);
  return result('table', readKind(table, layout, draft));
}
