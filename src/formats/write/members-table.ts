import { entryAt, rowSums } from '../../engine/core/sparse.ts';
import type { Table } from './csv.ts';
import { type LevelData, membersOf } from './level-data.ts';

/** A row for each member of each module, strongest first. */
export function membersTable(results: LevelData): Table {
  const { dataset, strengths, moduleNames } = results;
  const lists = membersOf(results);
  const nodes = lists.flat();
  const modules = lists.flatMap((list, module) => list.map(() => module));
  const totals = rowSums(strengths);
  const strength = (row: number): number => entryAt(strengths, nodes[row], modules[row]);
  return {
    rowCount: nodes.length,
    columns: [
      { name: 'module', type: 'integer', at: (row) => modules[row] },
      { name: 'module_name', type: 'text', at: (row) => moduleNames[modules[row]] },
      { name: 'node', type: 'text', at: (row) => dataset.names[nodes[row]] },
      { name: 'strength', type: 'number', at: strength },
      { name: 'share', type: 'number', at: (row) => strength(row) / totals[nodes[row]] },
    ],
  };
}
