import type { Pieces } from './chunks.ts';
import { type Column, nodeColumns, positionsOf } from './columns.ts';
import { csvTable } from './csv.ts';
import type { LevelData } from './level-data.ts';

export function* nodesCsv(results: LevelData): Pieces {
  const { names } = results.dataset;
  const positions = positionsOf(results);
  const place = positions
    ? ['x', 'y'].map((name, axis): Column => ({ name, type: 'number', at: (v) => positions[2 * v + axis] }))
    : [];
  const columns = yield* nodeColumns(results, ['node', ...place.map(({ name }) => name)]);
  yield* csvTable(
    names.length,
    [{ name: 'node', type: 'text', at: (v) => names[v] }, ...columns, ...place],
    results.exactNames,
  );
}
