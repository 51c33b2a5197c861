import { SIGNIFICANT } from '../engine/meaning/statistics.ts';
import { isKnown, MEASURE_IDS, MEASURES } from '../engine/measures/table.ts';
import { NO_COLOUR } from '../graph/colours.ts';
import { type Field, fieldOf, listedMeasures, plainAttributes } from './fields.ts';
import type { Layer } from './layer.ts';
import { choicesOf } from './meaning/choices.ts';
import { usedSources } from './meaning/enrichment.ts';
import { meansOf, numericAttributes, standing } from './meaning/means.ts';
import { bestTerms } from './meaning/terms.ts';
import { ATTRIBUTE, brief, MODULE_MEASURES } from './measure-names.ts';
import { mainOf } from './module-summary.ts';

export type TableKind = 'modules' | 'nodes';

export interface TableQuery {
  kind: TableKind;
  /** A column's place, or null for the table's own choice. */
  sort: number | null;
  descending: boolean;
  filter: string;
  /** The means of the attribute that colours the drawing are not minor. */
  colourBy?: string;
}

export interface TablePage {
  /** A narrow table leaves out the minor ones. */
  columns: { label: string; help?: string; numeric: boolean; minor?: boolean }[];
  sort: number;
  total: number;
  first: number;
  /** `id` is the node, or the module's key. */
  rows: { id: number; colour: string; cells: string[] }[];
}

type Column = Field & { help?: string; minor?: boolean; marks?: string[] };

const MARKS = { high: '▲ ', low: '▼ ', neither: '' };

interface Table {
  columns: Column[];
  sort: number;
  order: number[];
}

const collator = new Intl.Collator('en', { numeric: true });

async function moduleColumns(layer: Layer, colourBy?: string): Promise<Column[]> {
  const { summary, names, hierarchy } = layer;
  const { effectiveSize } = await layer.moduleMeasures();
  const values = { members: Float64Array.from(summary.memberCount), effectiveSize, size: summary.size };
  const [members, ...sizes] = (['members', 'effectiveSize', 'size'] as const).map((id): Column => {
    const { label, help } = MODULE_MEASURES[id];
    return { name: label, help, kind: 'number', values: values[id], minor: id !== 'members' };
  });
  const columns: Column[] = [{ name: 'Module', kind: 'text', values: names }, members];
  if (usedSources(hierarchy.context).length > 0 && !choicesOf(hierarchy.context).terms.naming) {
    const terms = (await bestTerms(layer)).map((term) => term?.name ?? null);
    columns.push({ name: 'Best term', kind: 'text', values: terms, minor: true });
  }
  columns.push(...sizes);
  for (const attribute of numericAttributes(hierarchy.context)) {
    const means = await meansOf(layer, attribute);
    columns.push({
      name: attribute.name,
      help: `The members’ mean of ${attribute.name}. ▲ and ▼ mark modules that rank above or below the other nodes (q ≤ ${SIGNIFICANT}).`,
      kind: 'number',
      values: Float64Array.from(means, ({ mean }) => mean),
      marks: means.map((mean) => MARKS[standing(mean) ?? 'neither']),
      minor: ATTRIBUTE + attribute.name !== colourBy,
    });
  }
  return columns;
}

async function nodeColumns(layer: Layer): Promise<Column[]> {
  const { summary, dataset, names } = layer;
  const columns: Column[] = [{ name: 'Node', kind: 'text', values: dataset.names }];
  for (const { label, help, values } of await listedMeasures(layer))
    columns.push({ name: label, help, kind: 'number', values });
  columns.push({
    name: 'Main module',
    kind: 'text',
    values: dataset.names.map((_, v) => names[mainOf(summary, v)] ?? null),
  });
  for (const { name } of plainAttributes(dataset)) {
    const field = await fieldOf(layer, ATTRIBUTE + name);
    if (field) columns.push(field);
  }
  return columns;
}

/** Missing values go last in either direction. */
function comparison(column: Column, descending: boolean): (a: number, b: number) => number {
  const sign = descending ? -1 : 1;
  if (column.kind === 'number') {
    const { values } = column;
    return (a, b) =>
      sign * (values[a] - values[b]) || Number(Number.isNaN(values[a])) - Number(Number.isNaN(values[b]));
  }
  const { values } = column;
  return (a, b) => {
    const [x, y] = [values[a], values[b]];
    return x === null || y === null ? Number(x === null) - Number(y === null) : sign * collator.compare(x, y);
  };
}

/** Sorts and filters here and hands out a page at a time, since a table can have a million rows. */
export class Tables {
  private kept: { key: string; table: Table } | null = null;

  /** To be called when names, attributes or measures change. */
  forget(): void {
    this.kept = null;
  }

  async page(layer: Layer, query: TableQuery, first: number, count: number): Promise<TablePage> {
    const { columns, sort, order } = await this.table(layer, query);
    const rows = order.slice(first, first + count).map((i) => ({
      id: query.kind === 'modules' ? layer.keys[i] : i,
      colour: layer.colours[query.kind === 'modules' ? i : mainOf(layer.summary, i)] ?? NO_COLOUR,
      cells: columns.map((column) =>
        column.kind === 'text'
          ? (column.values[i] ?? '–')
          : (column.marks?.[i] ?? '') + brief(column.values[i]),
      ),
    }));
    const heads = columns.map(({ name, help, kind, minor }) => ({
      label: name,
      help,
      minor,
      numeric: kind === 'number',
    }));
    return { columns: heads, sort, total: order.length, first, rows };
  }

  async rowOf(layer: Layer, query: TableQuery, id: number): Promise<number> {
    return (await this.table(layer, query)).order.indexOf(
      query.kind === 'modules' ? layer.keys.indexOf(id) : id,
    );
  }

  private async table(layer: Layer, query: TableQuery): Promise<Table> {
    const known = MEASURE_IDS.filter((id) => MEASURES[id].slow && isKnown(id, layer.dataset.network));
    const key = `${layer.id}:${known}:${JSON.stringify(query)}`;
    if (this.kept?.key === key) return this.kept.table;
    const columns = await (query.kind === 'modules'
      ? moduleColumns(layer, query.colourBy)
      : nodeColumns(layer));
    const sort =
      query.sort !== null && query.sort < columns.length
        ? query.sort
        : columns.findIndex(({ kind }) => kind === 'number');
    const wanted = query.filter.trim().toLowerCase();
    const texts = columns.filter((column) => column.kind === 'text');
    const order = [...columns[0].values.keys()]
      .filter((i) => !wanted || texts.some(({ values }) => values[i]?.toLowerCase().includes(wanted)))
      .sort(comparison(columns[sort], query.descending));
    this.kept = { key, table: { columns, sort, order } };
    return this.kept.table;
  }
}
