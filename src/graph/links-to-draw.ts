import type { Links } from '../engine/core/network.ts';

/** More links than this only darken the picture and slow it down. */
export const LINK_BUDGET = 20_000;
/** A map of more modules than this is too fine to read. */
export const MOST_MODULES = 1500;

const BANDS = 1 << 15;

/** The value that the `count` greatest reach. Only the band of bit patterns in which it lies is sorted. */
function reachedBy(count: number, values: Float32Array): number {
  const bits = new Uint32Array(values.buffer, 0, values.length);
  const sizes = new Int32Array(BANDS);
  for (let i = 0; i < bits.length; i++) sizes[bits[i] >>> 16]++;
  let [band, left] = [BANDS - 1, count];
  while (sizes[band] < left) left -= sizes[band--];
  const inBand = new Float32Array(sizes[band]);
  for (let i = 0, at = 0; i < bits.length; i++) if (bits[i] >>> 16 === band) inBand[at++] = values[i];
  return inBand.sort()[inBand.length - left];
}

/**
 * Of the links `among`, those worth drawing, in the same order: all if they fit the budget, and otherwise each
 * node's most important one, so that no node looks isolated, and then the most important of the rest.
 */
export function linksToDraw(
  { nodeCount, source, target }: Pick<Links, 'source' | 'target'> & { nodeCount: number },
  among: Int32Array,
  importance: Float64Array,
  budget: number,
): Int32Array {
  if (among.length <= budget) return among;
  const best = new Int32Array(nodeCount).fill(-1);
  const most = new Float64Array(nodeCount).fill(-1);
  let greatest = Number.MIN_VALUE;
  for (let i = 0; i < among.length; i++) {
    const value = importance[among[i]];
    const u = source[among[i]];
    const v = target[among[i]];
    if (value > most[u]) [most[u], best[u]] = [value, i];
    if (value > most[v]) [most[v], best[v]] = [value, i];
    if (value > greatest) greatest = value;
  }
  const kept = new Set(best.filter((i) => i >= 0));
  const room = budget - kept.size;
  if (room > 0) {
    const rest = new Float32Array(among.length);
    // Lifted off zero, which marks the links that are already kept.
    for (let i = 0; i < rest.length; i++) rest[i] = importance[among[i]] / greatest + 1e-30;
    for (const i of kept) rest[i] = 0;
    const least = reachedBy(room, rest);
    const tied: number[] = [];
    for (let i = 0; i < rest.length; i++) {
      if (rest[i] > least) kept.add(i);
      else if (rest[i] === least) tied.push(i);
    }
    // Ties are taken at even steps: the first ones would all lie in one corner of the network.
    const wanted = budget - kept.size;
    for (let i = 0; i < wanted; i++) kept.add(tied[Math.floor((i * tied.length) / wanted)]);
  }
  return Int32Array.from(kept)
    .sort()
    .map((i) => among[i]);
}
