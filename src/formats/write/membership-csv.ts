import { type Chunks, chunked } from './chunks.ts';
import { csvCell } from './csv.ts';
import type { Results } from './results.ts';

/** Given a generator, only one level's projection need be in memory at a time. */
export function* membershipCsv(levels: Iterable<Pick<Results, 'dataset' | 'level' | 'strengths'>>): Chunks {
  yield 'level,node,module,strength\n';
  for (const { dataset, level, strengths } of levels) {
    const { rowCount, offset, column, value } = strengths;
    yield* chunked(rowCount, (node) => {
      const start = `${level},${csvCell(dataset.names[node])},`;
      let text = '';
      for (let i = offset[node]; i < offset[node + 1]; i++) text += `${start}${column[i]},${value[i]}\n`;
      return text;
    });
  }
}
