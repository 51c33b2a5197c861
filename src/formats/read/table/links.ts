// A table with a link in each row.
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isMissing, isNumeric, isWhole, readWeight } from '../numerals.ts';
import { quoted } from '../wording.ts';
import type { Layout } from './layout.ts';
import { CYTOSCAPE_NAME, findLinkColumns, type LinkColumns, title } from './link-columns.ts';
import { column, greatestWidth, isDict, numericPart, usualWidth } from './shape.ts';
import type { Table } from './table.ts';

const TOTAL = /^(?:grand |sub)?(?:totals?|sum|summe|gesamt)\b/i;
const DICT_WEIGHT = /[{,]\s*(['"])(?:weight|value)\1\s*:\s*(?:[\w.]+\()?['"]?([^,)}'"]*)/gi;

/** The weight in a NetworkX attribute dict, which newer NumPy writes as np.float64(0.5). */
function dictWeight(dict: string): string | undefined {
  const found = [...dict.matchAll(DICT_WEIGHT)];
  return (found.find(([match]) => /weight/i.test(match)) ?? found[0])?.[2].trim();
}

/** Undoes the apostrophe with which exports keep a spreadsheet from running a name as a formula. */
export function unguarded(name: string): string {
  return /^'['\s]*[=+\-@]/.test(name) ? name.slice(1) : name;
}

/** How a cell becomes the id of a node, for the source and the target column. */
function namers(
  { body }: Layout,
  columns: LinkColumns,
  twoMode: boolean,
  draft: Draft,
): ((cell: string) => string)[] {
  const { source, target, names } = columns;
  if (source === target) return [1, 2].map((end) => (cell) => CYTOSCAPE_NAME.exec(cell)?.[end] ?? '');
  if (twoMode) {
    draft.notices.push(
      'The two columns number different kinds of node, so their names start with A and with B.',
    );
    return ['A', 'B'].map((kind) => (cell) => cell && kind + cell);
  }
  if (names.join() === 'source,target,weight,height') return [unguarded, unguarded];
  // BioGRID writes a dash for a name that it does not have.
  if (/^official.symbol/i.test(names[source] ?? ''))
    return [0, 1].map(() => (cell) => (cell === '-' ? '' : cell));
  // One gap in a column of whole numbers makes pandas write the whole column as 1.0, 2.0…
  const cells = [column(body, source), column(body, target)];
  const pointed = cells.map((side) => side.every((cell) => /^\d+\.0$/.test(cell)));
  return [0, 1].map((end) => {
    if (!pointed[end] || pointed[1 - end] || !cells[1 - end].every(isWhole)) return (cell) => cell;
    draft.notices.push(
      `Took names such as ${quoted(cells[end][0] ?? '')} in ${title(names, [source, target][end])} as whole numbers.`,
    );
    return (cell) => cell.replace(/\.0$/, '');
  });
}

function tooManyCells(cells: string[], line: number, width: number, table: Table): ReadError {
  const cause =
    table.separator === 'whitespace'
      ? 'Names with spaces need quotes, or another separator.'
      : `A name or number with a ${table.separator} in it needs quotes.`;
  return new ReadError(`The row has ${cells.length} cells, where the table has ${width} columns. ${cause}`, {
    line,
    option: 'separator',
  });
}

/** Rows with fewer than two ends: a node without links, a note below the table, or a fault. */
function readShortRow(cells: string[], line: number, name: string, table: Table, draft: Draft): void {
  const filled = cells.filter(Boolean);
  const lone = filled.length === 1 && name !== '' && !TOTAL.test(name);
  if (lone && cells.length === 1 && draft.find(name) < 0) {
    const parts = name.split(/[\t,; ]+/);
    if (
      parts.length > 1 &&
      parts.length < 5 &&
      parts.slice(0, 2).some((part) => draft.find(part) >= 0) &&
      table.sample[0].line < line &&
      (/[\t,;]/.test(name) || draft.find(parts[0]) >= 0)
    ) {
      throw new ReadError(`${quoted(name)} is not separated like the other rows.`, {
        line,
        option: 'separator',
      });
    }
    if (/: |^\(|\.$|(?: .*){3}/.test(name)) {
      draft.count('Skipped', 'line', 'of text among the links', line);
      return;
    }
  }
  if (lone) draft.node(name);
  if (lone) draft.count('Made no link from', 'row', 'with only one node', line);
  else draft.count('Left out', 'row', 'without both a source and a target', line);
}

export function readLinks(table: Table, layout: Layout, draft: Draft): string {
  const { header, body } = layout;
  const { options, preview } = draft;
  const columns = findLinkColumns(layout, draft);
  const { source, target, direction, names } = columns;
  const firstLine = body[0]?.line ?? Infinity;
  const comments = table.preamble.map(({ cells }) => cells.join(' ')).join('\n');
  const twoMode = /^% ?bip\b/.test(comments);
  const directed = /^% ?asym\b|^# ?directed\b/im.test(comments);
  const [nameOfSource, nameOfTarget] = namers(layout, columns, twoMode, draft);

  // In a bare list of pairs, a weight may first turn up below the sample.
  const bare = names.length === 0 && greatestWidth(body) <= 2 && options.weightColumn === undefined;
  const weightAt = bare ? 2 : columns.weight;
  const dicts = weightAt >= 0 && column(body, weightAt).some(isDict);
  const decimal =
    weightAt < 0 || dicts
      ? 'point'
      : table.decimal(firstLine, (cells) => [cells[weightAt] ?? ''], draft.notices);
  if (columns.weight >= 0 && !dicts) preview.settings.decimal = decimal;
  const chosen = options.sourceColumn ?? options.targetColumn ?? options.weightColumn ?? options.table;
  // With names in them, stray separators shift cells into the wrong columns.
  const checked = chosen === undefined && (names.length > 0 || table.separator === 'whitespace');
  const width = Math.max(names.length, usualWidth(body), bare ? 3 : weightAt + 1);
  const numericEnds = numericPart(body, source) === 1 && numericPart(body, target) === 1;

  const weightOf = (cells: string[], line: number): number | null => {
    const cell = cells[weightAt];
    if (weightAt < 0 || (bare && cell === undefined)) return 1;
    if (dicts && cell !== undefined && !isDict(cell) && !isNumeric(cell))
      throw tooManyCells(cells, line, width, table);
    if (bare) preview.settings.weightColumn = 3;
    const text = dicts && isDict(cell) ? (dictWeight(cell) ?? '1') : (cell ?? '');
    try {
      return readWeight(draft, text, decimal, line);
    } catch (error) {
      if (error instanceof ReadError) error.details.option ??= 'weightColumn';
      throw error;
    }
  };

  const readRow = (cells: string[], line: number): void => {
    if (
      header &&
      cells[source] === names[source] &&
      cells[target] === names[target] &&
      !isNumeric(cells[source]) &&
      cells.join() === names.join()
    ) {
      draft.count('Skipped', 'line', 'with the header again', line);
      return;
    }
    if (cells.length > width) {
      const comment = cells.findIndex((cell, i) => i > 1 && /^[#%]/.test(cell));
      if (comment > 0) cells.length = comment;
      if (checked && cells.length > width && (!numericEnds || names.length > 0))
        throw tooManyCells(cells, line, width, table);
    }
    if (
      cells.length > 2 &&
      table.separator === 'whitespace' &&
      weightAt === 2 &&
      cells[2][0] === '#' &&
      !isMissing(cells[2])
    )
      cells.length = 2;
    const from = nameOfSource(cells[source] ?? '');
    const to = nameOfTarget(cells[target] ?? '');
    if (from === '' || to === '') {
      readShortRow(cells, line, from || to, table, draft);
      return;
    }
    if (
      line === firstLine &&
      header &&
      /^[([].*[)\]]$/.test(cells[weightAt] ?? '') &&
      !isNumeric(cells[weightAt])
    ) {
      draft.count('Skipped', 'line', 'of units', line);
      return;
    }
    const u = draft.node(from);
    const v = draft.node(to);
    const weight = weightOf(cells, line);
    const isArc = direction < 0 ? directed : /^(?:directed|true)$/i.test(cells[direction] ?? '');
    if (weight !== null) draft.link(u, v, weight, isArc);
  };
  table.each(firstLine, readRow, (line) =>
    draft.count('Took as comments', 'row', 'starting with # or %', line),
  );
  if (twoMode)
    for (const [node, id] of draft.ids.entries()) draft.set(node, 'mode', id[0] === 'A' ? 'first' : 'second');

  const weighted = preview.settings.weightColumn !== 0;
  const ends =
    source === target
      ? `named in ${title(names, source)}`
      : `from ${title(names, source)} to ${title(names, target)}`;
  return `a list of links ${ends}, ${weighted ? `with weights in ${title(names, weightAt)}` : 'without weights'}`;
}
