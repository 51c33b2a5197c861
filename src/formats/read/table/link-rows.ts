// Reads the rows of a table of links, once its columns are settled.
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { type Decimal, isMissing, isNumeric, readWeight } from '../numerals.ts';
import { quoted } from '../wording.ts';
import { namesIn } from './cell-lists.ts';
import { dictWeight, timedWeight } from './dicts.ts';
import { findEnds } from './header.ts';
import type { Layout } from './layout.ts';
import type { LinkColumns } from './link-columns.ts';
import { type Namer, namers } from './link-ends.ts';
import { isTick, isZero } from './profile.ts';
import type { Rows } from './rows.ts';
import { column, greatestWidth, isDict, numericPart, usualWidth } from './shape.ts';
import type { Table } from './table.ts';
import { plainName } from './words.ts';

const TOTAL = /^(?:grand |sub)?(?:totals?|sum|summe|gesamt)\b/i;
/** "Source: our survey", "(12 rows)" or a sentence. */
const NOTE = /: |^\(|\.$|^(?:\S+ ){4}/;

function columnsChosen({ options }: Draft): boolean {
  return (
    (options.sourceColumn ?? options.targetColumn ?? options.weightColumn ?? options.table) !== undefined
  );
}

/** The most cells that a row may have. With more, a stray separator has shifted them into the wrong columns. */
function widthLimit(
  { header, body }: Layout,
  { source, target, weight, names }: LinkColumns,
  table: Table,
  draft: Draft,
): number {
  if (columnsChosen(draft)) return Infinity;
  const spaced = table.separator === 'whitespace';
  if (header && !header.marked && !spaced) return Math.max(names.length, header.width, weight + 1);
  const numbered = numericPart(body, source) === 1 && numericPart(body, target) === 1;
  const width = Math.max(names.length, usualWidth(body), weight + 1);
  return numbered || (!spaced && width > 2) ? Infinity : width;
}

export class LinkRows {
  private readonly table: Table;
  private readonly draft: Draft;
  private readonly columns: LinkColumns;
  private readonly namers: Namer[];
  private readonly firstLine: number;
  private readonly widthLimit: number;
  private readonly decimal: Decimal = 'point';
  private readonly dicts: boolean;
  /** NetworkX puts only the two ends before a dict, so any further cell there is part of a name. */
  private readonly split: boolean;
  private readonly directed: boolean;
  /** In a bare list of pairs, a weight may first turn up below the sample. */
  private readonly bare: boolean;
  /** Whether each row is one link and no more, which is read the quickest way. */
  private readonly plain: boolean;
  /** Whether the header names the numbered ends, whose names then stay as they are. */
  private readonly keepsIds: boolean;
  /** The column of ids in the rows that describe a node, as in Neo4j's exports, or −1. */
  private readonly key: number;
  /** Whether rows of bare numbers can be taken as they stand. */
  private readonly numbered: boolean;
  private readonly numbers = new Float64Array(3);
  private above = '';

  constructor(table: Table, layout: Layout, columns: LinkColumns, twoMode: boolean, draft: Draft) {
    const { body } = layout;
    const { weight, names } = columns;
    this.table = table;
    this.draft = draft;
    this.columns = columns;
    this.namers = namers(body, columns, twoMode, draft);
    this.firstLine = body[0]?.line ?? Infinity;
    this.widthLimit = widthLimit(layout, columns, table, draft);
    this.bare =
      names.length === 0 &&
      greatestWidth(body) <= 2 &&
      (draft.options.weightColumn ?? draft.options.weight) === undefined;
    this.plain = columns.splits.every((split) => split === 'none') && !columns.apart && !columns.labels;
    this.keepsIds = findEnds(names)?.source === columns.source;
    this.key = names.findIndex((name) => plainName(name) === 'id');
    this.directed = /^% ?asym\b|^# ?directed\b/im.test(table.remarks);
    this.dicts = column(body, weight).some(isDict);
    this.split = weight > 2 && names.length === 0 && !columnsChosen(draft);
    if (weight >= 0 && !this.dicts) {
      this.decimal = table.decimal(this.firstLine, (cells) => [cells[weight] ?? ''], draft.notices);
      draft.preview.settings.decimal = this.decimal;
    }
    const { source, target, direction, fillDown } = columns;
    const usual = source === 0 && target === 1 && (weight === 2 || weight < 0) && direction < 0 && !fillDown;
    this.numbered = usual && this.plain && !twoMode && this.decimal === 'point' && numericPart(body, 0) > 0.5;
  }

  readAll(): void {
    this.table.each(
      this.firstLine,
      (cells, line) => this.read(cells, line),
      (line) => this.draft.count('Took as comments', 'row', 'starting with # or %', line),
      this.numbered ? (rows) => this.readNumbers(rows) : undefined,
    );
  }

  private readNumbers(rows: Rows): void {
    const { draft, numbers, directed } = this;
    const weighted = this.columns.weight === 2;
    while (rows.nextNumbers(weighted ? 3 : 2, numbers))
      draft.link(
        draft.numberedNode(numbers[0]),
        draft.numberedNode(numbers[1]),
        weighted ? numbers[2] : 1,
        directed,
      );
  }

  private read(cells: string[], line: number): void {
    const { draft, columns } = this;
    const { source, target, direction, names } = columns;
    if (cells[source] === names[source] && cells.join() === names.join() && !isNumeric(cells[source] ?? '')) {
      draft.count('Skipped', 'line', 'with the header again', line);
      return;
    }
    if (cells.length > 2) this.checkWidth(cells, line);
    let from = this.namers[0](cells[source] ?? '');
    const to = this.namers[1](cells[target] ?? '');
    if (columns.fillDown) from = this.above = from || (to && this.above);
    if (from === '' && to === '' && cells[this.key] && cells.filter(Boolean).length > 1) this.readNode(cells);
    else if (from === '' || to === '') this.readShort(cells, from || to, line);
    else if (line === this.firstLine && this.holdsUnits(cells))
      draft.count('Skipped', 'line', 'of units', line);
    else {
      const weight = this.weight(cells, line);
      const directed = direction < 0 ? this.directed : /^(?:directed|true)$/i.test(cells[direction] ?? '');
      if (!this.plain) {
        this.readSeveral(cells, from, to, weight, directed);
        return;
      }
      const u = draft.node(from);
      const v = draft.node(to);
      if (weight !== null) draft.link(u, v, weight, directed);
    }
  }

  private readSeveral(
    cells: string[],
    from: string,
    to: string,
    weight: number | null,
    directed: boolean,
  ): void {
    const { draft } = this;
    const { splits, apart, labels } = this.columns;
    const sources = namesIn(from, splits[0]).map((name) => draft.node(name));
    const targets = namesIn(to, splits[1]).map((name) => (apart ? draft.secondNode(name) : draft.node(name)));
    if (labels) {
      this.name(sources[0], cells[labels.source.index]);
      this.name(targets[0], cells[labels.target.index]);
    }
    if (weight !== null) for (const u of sources) for (const v of targets) draft.link(u, v, weight, directed);
  }

  private name(node: number, label = ''): void {
    if (this.keepsIds) this.draft.set(node, 'name', label);
    else if (label) this.draft.labels[node] ??= label;
  }

  private readNode(cells: string[]): void {
    const { draft, key } = this;
    const node = draft.node(cells[key]);
    for (const [i, name] of this.columns.names.entries()) {
      if (i === key || !cells[i]) continue;
      if (/^(?:name|label|title)$/i.test(name) && !draft.labels[node]) draft.labels[node] = cells[i];
      else draft.set(node, name, cells[i]);
    }
  }

  private holdsUnits(cells: string[]): boolean {
    const cell = cells[this.columns.weight] ?? '';
    return this.columns.names.length > 0 && /^[([].*[)\]]$/.test(cell) && !isNumeric(cell);
  }

  /** Cuts off a comment at the end of the row, and refuses a row that is still too long. */
  private checkWidth(cells: string[], line: number): void {
    const { separator } = this.table;
    const { source, target, weight } = this.columns;
    for (let i = Math.max(source, target) + 1; separator === 'whitespace' && i < cells.length; i++) {
      if ((cells[i][0] === '#' || cells[i][0] === '%') && !isMissing(cells[i])) cells.length = i;
    }
    if (this.bare && isNumeric(cells[2] ?? '') && cells.length === 3) this.columns.weight = 2;
    const shifted =
      this.dicts &&
      cells.length > weight &&
      (this.split || !(isDict(cells[weight]) || isNumeric(cells[weight])));
    if (!shifted && cells.length <= Math.max(this.widthLimit, this.columns.weight + 1)) return;
    const advice =
      separator === 'whitespace'
        ? 'Names with spaces need quotes, or another separator.'
        : `A name or number with a ${separator} in it needs quotes.`;
    throw new ReadError(
      `The row has ${cells.length} cells, which is more than the table has columns. ${advice}`,
      { line, option: 'separator' },
    );
  }

  private weight(cells: string[], line: number): number | null {
    const { weight } = this.columns;
    if (weight < 0) return 1;
    const cell = cells[weight] ?? '';
    if (this.columns.ticks && (isTick(cell) || isZero(cell))) return Number(isTick(cell));
    if (cell[0] === '<' && Number.isFinite(timedWeight(cell))) {
      this.draft.count('Added up the weights of', 'link', 'with weights at several times', line);
      return timedWeight(cell);
    }
    try {
      return readWeight(this.draft, this.dicts && isDict(cell) ? dictWeight(cell) : cell, this.decimal, line);
    } catch (error) {
      if (error instanceof ReadError) error.details.option ??= 'weightColumn';
      throw error;
    }
  }

  /** A row with fewer than two ends is a node without links, a note, or a fault. */
  private readShort(cells: string[], name: string, line: number): void {
    const { draft } = this;
    const isNew = cells.length === 1 && draft.find(name) < 0;
    const [first, second] = name.split(/[\t,; ]+/, 2);
    if (isNew && NOTE.test(name)) draft.count('Skipped', 'line', 'of text among the links', line);
    else if (isNew && second !== undefined && (draft.find(first) >= 0 || draft.find(second) >= 0)) {
      throw new ReadError(`${quoted(name)} is not separated like the other rows.`, {
        line,
        option: 'separator',
      });
    } else if (name !== '' && cells.filter(Boolean).length === 1 && !TOTAL.test(name)) {
      draft.node(name);
      draft.count('Made no link from', 'row', 'with only one node', line);
    } else draft.count('Left out', 'row', 'without both a source and a target', line);
  }
}
