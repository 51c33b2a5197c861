import { NO_COLOUR } from '../graph/colours.ts';
import { type Field, fieldOf, listedMeasures, plainAttributes } from './fields.ts';
import type { Layer } from './layer.ts';
import { ATTRIBUTE, brief, MODULE_MEASURES } from './measure-names.ts';
import { mainOf } from './module-summary.ts';

export type TableKind = 'modules' | 'nodes';

export interface TableQuery {
  kind: TableKind;
  /** A column's place, or null for the table's own choice. */
  sort: number | null;
  descending: boolean;
  filter: string;
}

export interface TablePage {
  columns: { label: string; help?: string; numeric: boolean }[];
  sort: number;
  total: number;
  first: number;
  /** `id` is the node, or the module's key. */
  rows: { id: number; colour: string; cells: string[] }[];
}

type Column = Field & { help?: string };

interface Table {
  columns: Column[];
  sort: number;
  order: number[];
}

const collator = new Intl.Collator('en', { numeric: true });

async function columnsOf(layer: Layer, kind: TableKind): Promise<Column[]> {
  const { summary, dataset, names } = layer;
  if (kind === 'modules') {
    const { effectiveSize } = await layer.moduleMeasures();
    const values = { members: Float64Array.from(summary.memberCount), size: summary.size, effectiveSize };
    const measures = (['members', 'size', 'effectiveSize'] as const).map((id): Column => {
      const { label, help } = MODULE_MEASURES[id];
      return { name: label, help, kind: 'number', values: values[id] };
    });
    return [{ name: 'Module', kind: 'text', values: names }, ...measures];
  }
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
        column.kind === 'text' ? (column.values[i] ?? '–') : brief(column.values[i]),
      ),
    }));
    const heads = columns.map(({ name, help, kind }) => ({ label: name, help, numeric: kind === 'number' }));
    return { columns: heads, sort, total: order.length, first, rows };
  }

  async rowOf(layer: Layer, query: TableQuery, id: number): Promise<number> {
    return (await this.table(layer, query)).order.indexOf(
      query.kind === 'modules' ? layer.keys.indexOf(id) : id,
    );
  }

  private async table(layer: Layer, query: TableQuery): Promise<Table> {
    const key = `${layer.id}:${JSON.stringify(query)}`;
    if (this.kept?.key === key) return this.kept.table;
    const columns = await columnsOf(layer, query.kind);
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
