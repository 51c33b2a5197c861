import { transpose } from '../../engine/sparse.ts';
import { type Chunks, chunked } from './chunks.ts';
import { csvCell } from './csv.ts';
import type { Results } from './results.ts';

/** A row per module and a column per node. Only one row is ever dense. */
export function* matrixCsv({ dataset, strengths }: Results): Chunks {
  const { rowCount, columnCount, offset, column, value } = transpose(strengths);
  yield `${['module', ...dataset.names.map(csvCell)].join(',')}\n`;
  yield* chunked(rowCount, (module) => {
    let text = String(module);
    let next = 0;
    for (let i = offset[module]; i < offset[module + 1]; i++) {
      text += `${',0'.repeat(column[i] - next)},${value[i]}`;
      next = column[i] + 1;
    }
    return `${text}${',0'.repeat(columnCount - next)}\n`;
  });
}
