// matches.csv and changes.csv. Their columns end in _a for the first network and _b for the second.
import type { Column } from '../../formats/write/columns.ts';
import type { Table } from '../../formats/write/csv.ts';
import { mainOf } from '../module-summary.ts';
import { type Difference, mostChanged } from './difference.ts';

function bothSides(
  name: string,
  type: Column['type'],
  at: (row: number, side: 0 | 1) => ReturnType<Column['at']>,
): Column[] {
  return [
    { name: `${name}_a`, type, at: (row) => at(row, 0) },
    { name: `${name}_b`, type, at: (row) => at(row, 1) },
  ];
}

function matchesTable({ first, second, members, matches }: Difference): Table {
  const moduleAt = (row: number, side: 0 | 1): number => (side ? matches[row].b : matches[row].a);
  const columns: Column[] = [
    { name: 'event', type: 'text', at: (row) => matches[row].event },
    ...bothSides('module', 'integer', (row, side) => (moduleAt(row, side) < 0 ? null : moduleAt(row, side))),
    ...bothSides('name', 'text', (row, side) => (side ? second : first).names[moduleAt(row, side)] ?? null),
    ...bothSides('members', 'integer', (row, side) => members[side][moduleAt(row, side)]?.length ?? null),
    { name: 'shared', type: 'integer', at: (row) => matches[row].shared },
    { name: 'jaccard', type: 'number', at: (row) => matches[row].jaccard },
    ...bothSides('level', 'integer', (_, side) => (side ? second : first).level),
  ];
  return { rowCount: matches.length, columns };
}

/** Nodes that only one network has come last: nothing of theirs can be compared. */
function changesTable(difference: Difference): Table {
  const { first, second, toFirst, toSecond, changes, measures } = difference;
  const rows = Array.from(mostChanged(difference, 'change'), (u) => [u, toSecond[u]]);
  for (const [u, v] of toSecond.entries()) if (v < 0) rows.push([u, v]);
  for (const [v, u] of toFirst.entries()) if (u < 0) rows.push([u, v]);
  const layers = [first, second];
  const main = (row: number, side: 0 | 1): number =>
    rows[row][side] < 0 ? -1 : mainOf(layers[side].summary, rows[row][side]);
  const change = (name: string, values: Float64Array): Column => ({
    name,
    type: 'number',
    at: (row) => values[rows[row][0]] ?? null,
  });
  const columns: Column[] = [
    {
      name: 'node',
      type: 'text',
      at: (row) => first.dataset.names[rows[row][0]] ?? second.dataset.names[rows[row][1]],
    },
    change('change', changes.change),
    change('shares_moved', changes.shares),
    change('links_moved', changes.links),
    {
      name: 'present',
      type: 'text',
      at: (row) => (rows[row][0] < 0 ? 'b' : rows[row][1] < 0 ? 'a' : 'both'),
    },
    ...bothSides('module', 'integer', (row, side) => (main(row, side) < 0 ? null : main(row, side))),
    ...bothSides('module_name', 'text', (row, side) => layers[side].names[main(row, side)] ?? null),
    ...bothSides('overlap', 'number', (row, side) => measures[side].overlap[rows[row][side]] ?? null),
    change('overlap_change', changes.overlap),
    ...bothSides('bridgeness', 'number', (row, side) => measures[side].bridgeness[rows[row][side]] ?? null),
    change('bridgeness_change', changes.bridgeness),
  ];
  return { rowCount: rows.length, columns };
}

export const DIFFERENCE_TABLES = { matches: matchesTable, changes: changesTable };
export type DifferenceTable = keyof typeof DIFFERENCE_TABLES;
