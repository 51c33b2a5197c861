import { inPieces } from './bytes.ts';
import type { Pieces } from './chunks.ts';
import { COMMA, LINE_END, nameCells } from './csv.ts';
import type { LevelData } from './level-data.ts';

export function* linksCsv(results: LevelData): Pieces {
  const { linkCount, source, target, weight } = results.dataset.network;
  const { heights } = results;
  const names = nameCells(results);
  yield 'source,target,weight,height\n';
  yield* inPieces(linkCount, (sink, e) => {
    sink.copy(names, source[e]);
    sink.copy(names, target[e]);
    sink.number(weight[e]);
    sink.byte(COMMA);
    sink.number(heights[e]);
    sink.byte(LINE_END);
  });
}
