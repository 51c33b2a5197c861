import { type SparseRows, transpose } from '../../engine/core/sparse.ts';
import { type Chunks, chunked } from './chunks.ts';
import { csvCell } from './csv.ts';
import type { LevelData } from './level-data.ts';

/** A row per module and a value per node, after whatever `start` gives. Only one row is ever dense. */
export function matrixRows(strengths: SparseRows, start: (module: number) => string = () => ''): Chunks {
  const { rowCount, columnCount, offset, column, value } = transpose(strengths);
  return chunked(rowCount, (module) => {
    let text = '';
    let next = 0;
    for (let i = offset[module]; i < offset[module + 1]; i++) {
      text += `${',0'.repeat(column[i] - next)},${value[i]}`;
      next = column[i] + 1;
    }
    return `${start(module)}${(text + ',0'.repeat(columnCount - next)).slice(1)}\n`;
  });
}

export function* matrixCsv({ dataset, strengths, exactNames }: LevelData): Chunks {
  yield `${['module', ...dataset.names.map((name) => csvCell(name, exactNames))].join(',')}\n`;
  yield* matrixRows(strengths, (module) => `${module},`);
}
