import { type Chunks, chunked } from './chunks.ts';
import { csvCell } from './csv.ts';
import type { LevelData } from './level-data.ts';

export function* linksCsv({ dataset, heights }: LevelData): Chunks {
  const { linkCount, source, target, weight } = dataset.network;
  const names = dataset.names.map(csvCell);
  yield 'source,target,weight,height\n';
  yield* chunked(linkCount, (e) => `${names[source[e]]},${names[target[e]]},${weight[e]},${heights[e]}\n`);
}
