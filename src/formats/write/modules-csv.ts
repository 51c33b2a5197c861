import { moduleMeasures } from '../../engine/measures/index.ts';
import type { Pieces } from './chunks.ts';
import { type Column, numberColumn } from './columns.ts';
import { csvTable, type Table } from './csv.ts';
import { type LevelData, membersOf } from './level-data.ts';

export function modulesTable(results: LevelData): Table {
  const { dataset, level, strengths, moduleNames, moduleColours } = results;
  const { size, effectiveSize, centre } = moduleMeasures(strengths);
  const lists = membersOf(results);
  const columns: Column[] = [
    { name: 'level', type: 'integer', at: () => level },
    { name: 'module', type: 'integer', at: (module) => module },
    { name: 'name', type: 'text', at: (module) => moduleNames[module] },
    { name: 'centre', type: 'text', at: (module) => dataset.names[centre[module]] ?? null },
    { name: 'members', type: 'integer', at: (module) => lists[module].length },
    numberColumn('size', size),
    numberColumn('effective_size', effectiveSize),
  ];
  if (moduleColours) columns.push({ name: 'colour', type: 'text', at: (module) => moduleColours[module] });
  return { rowCount: strengths.columnCount, columns };
}

export function modulesCsv(results: LevelData): Pieces {
  const { rowCount, columns } = modulesTable(results);
  return csvTable(rowCount, columns, results.exactNames);
}
