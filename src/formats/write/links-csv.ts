import { inPieces } from './bytes.ts';
import type { Pieces } from './chunks.ts';
import { numberColumn } from './columns.ts';
import { COMMA, LINE_END, nameCells, type Table } from './csv.ts';
import type { LevelData } from './level-data.ts';

export function linksTable({ dataset: { network, names }, heights }: LevelData): Table {
  return {
    rowCount: network.linkCount,
    columns: [
      { name: 'source', type: 'text', at: (e) => names[network.source[e]] },
      { name: 'target', type: 'text', at: (e) => names[network.target[e]] },
      numberColumn('weight', network.weight),
      numberColumn('height', heights),
    ],
  };
}

/** The same table, but with each name spelled once, since links can be many millions. */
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
