import { type Chunks, chunked } from './chunks.ts';
import { csvCell } from './csv.ts';
import type { LevelData } from './level-data.ts';

/** Given a generator, only one level's projection need be in memory at a time. */
export function* membershipCsv(levels: Iterable<Pick<LevelData, 'dataset' | 'level' | 'strengths'>>): Chunks {
  yield 'level,node,module,strength\n';
  for (const { dataset, level, strengths } of levels) {
    const { rowCount, columnCount, offset, column, value } = strengths;
    const modules = Array.from({ length: columnCount }, (_, module) => `${module},`);
    yield* chunked(rowCount, (node) => {
      const numbers: number[] = [];
      for (let i = offset[node]; i < offset[node + 1]; i++) numbers.push(value[i]);
      if (numbers.length === 0) return '';
      // JSON spells a list of numbers as `String` does each of them, in half the time.
      const texts = JSON.stringify(numbers).slice(1, -1).split(',');
      const start = `${level},${csvCell(dataset.names[node])},`;
      return `${start}${texts.map((text, i) => modules[column[offset[node] + i]] + text).join(`\n${start}`)}\n`;
    });
  }
}
