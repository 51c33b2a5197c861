import type { Grouping } from '../../engine/analysis.ts';
import { type Chunks, chunked } from './chunks.ts';

/** A group of module numbers a line, as `modmerge` reads them. `full` also lists modules that stay alone. */
export function mergeList({ groupCount, groupOf }: Grouping, full = false): Chunks {
  const groups = Array.from({ length: groupCount }, (): number[] => []);
  for (const [module, group] of groupOf.entries()) groups[group].push(module);
  return chunked(groupCount, (i) => (full || groups[i].length > 1 ? `${groups[i].join(' ')}\n` : ''));
}
