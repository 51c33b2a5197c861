import { type Chunks, chunked } from './chunks.ts';
import { csvCell } from './csv.ts';
import type { Results } from './results.ts';

export function* linksCsv({ dataset, heights }: Results): Chunks {
  const { linkCount, source, target, weight } = dataset.network;
  const names = dataset.names.map(csvCell);
  yield 'source,target,weight,height\n';
  yield* chunked(linkCount, (e) => `${names[source[e]]},${names[target[e]]},${weight[e]},${heights[e]}\n`);
}
