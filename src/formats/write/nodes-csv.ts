import type { Chunks, Pieces } from './chunks.ts';
import { type Column, nodeColumns, positionsOf } from './columns.ts';
import { csvTable, type Table } from './csv.ts';
import type { LevelData } from './level-data.ts';

export function* nodesTable(results: LevelData): Chunks<Table> {
  const { names } = results.dataset;
  const positions = positionsOf(results);
  const place = positions
    ? ['x', 'y'].map((name, axis): Column => ({ name, type: 'number', at: (v) => positions[2 * v + axis] }))
    : [];
  const columns = yield* nodeColumns(results, ['node'], undefined, place);
  return {
    rowCount: names.length,
    columns: [{ name: 'node', type: 'text', at: (v) => names[v] }, ...columns],
  };
}

export function* nodesCsv(results: LevelData): Pieces {
  const { rowCount, columns } = yield* nodesTable(results);
  yield* csvTable(rowCount, columns, results.exactNames);
}
