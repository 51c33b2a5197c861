import type { Forest } from '../analysis.ts';
import { risingOrder } from '../core/order.ts';
import type { SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { Overlaps } from '../levels/overlaps.ts';
import type { CorrelationMethod } from '../recipe.ts';
import { ForestBuilder } from './forest.ts';
import { type Standardised, standardise } from './standardise.ts';

type CorrelatedPair = [a: number, b: number, correlation: number];

export interface Correlations {
  standardised: Standardised;
  /** The highest correlation of any pair; -1 without pairs. */
  closest: number;
  /** The tree of merges by single linkage. */
  singleLinkage(): Task<Forest>;
  /** The pairs above each of these rising edges and up to the next. */
  countPairs(edges: number[]): Task<number[]>;
  between(a: number, b: number): number;
  /** Up to `limit` pairs a < b that correlate above `low` and at most `high`. A `low` of −1 includes −1. */
  pairsIn(low: number, high: number, limit: number): CorrelatedPair[];
}

const GRAIN = 1e11;

/** Rounding off the noise lets a correlation of exactly 0.5 or 0 fall on the same side of every edge. */
export function rounded(correlation: number): number {
  return Math.max(-1, Math.min(1, Math.round(correlation * GRAIN) / GRAIN)) + 0;
}

/** The pairs that would be high enough if no two modules shared a node. The leans must rise. */
function countApart(leans: Float64Array, isHigh: (correlation: number) => boolean): number {
  let count = 0;
  for (let i = 0, j = leans.length - 1; i < j; ) {
    if (isHigh(rounded(-leans[i] * leans[j]))) count += j - i++;
    else j--;
  }
  return count;
}

export function* comparePairs(strengths: SparseRows, method: CorrelationMethod): Task<Correlations> {
  const moduleCount = strengths.columnCount;
  const { matrix, lean } = yield* within(standardise(strengths, method), 0, 0.3);
  const byLean = risingOrder(lean);
  let closest = moduleCount > 1 ? -lean[byLean[0]] * lean[byLean[1]] : -1;
  // With each module's best correlation to a higher one, a search can pass over most modules.
  const best = new Float64Array(moduleCount);
  const visits = Overlaps.visit(matrix, 'product', ({ partners, sums }, a, count) => {
    let most = -1;
    for (let i = 0; i < count; i++) most = Math.max(most, sums[partners[i]] - lean[a] * lean[partners[i]]);
    best[a] = Math.max(0, rounded(most));
    closest = Math.max(closest, most);
  });
  const overlaps = yield* within(visits, 0.3, 1);

  /** Every pair a < b that shares a node. */
  function eachSharing(visit: (a: number, b: number, correlation: number) => void): Task<void> {
    const { partners, sums } = overlaps;
    return inStretches(moduleCount, (first, end) => {
      for (let a = first; a < end; a++) {
        for (let i = 0, count = overlaps.load(a); i < count; i++)
          visit(a, partners[i], rounded(sums[partners[i]] - lean[a] * lean[partners[i]]));
      }
    });
  }

  function* singleLinkage(): Task<Forest> {
    const forest = new ForestBuilder(moduleCount);
    // Shared nodes only raise a correlation above −lean·lean, and that bound is highest with the module of
    // least lean. So of all the pairs that share nothing, the forest needs only those with this module.
    const hub = byLean[0];
    for (const k of byLean.subarray(1))
      forest.add(Math.min(hub, k), Math.max(hub, k), rounded(-lean[hub] * lean[k]));
    yield* eachSharing((a, b, correlation) => forest.add(a, b, correlation));
    return forest.build();
  }

  function between(a: number, b: number): number {
    if (a === b) return lean[a] > 0 ? 1 : 0;
    return rounded(overlaps.product(Math.min(a, b), Math.max(a, b)) - lean[a] * lean[b]);
  }

  /** The first place in `byLean` whose module, sharing no node with a, correlates at most `high` with it. */
  function firstApart(a: number, high: number): number {
    let first = 0;
    for (let end = moduleCount; first < end; ) {
      const middle = (first + end) >>> 1;
      if (rounded(-lean[a] * lean[byLean[middle]]) > high) first = middle + 1;
      else end = middle;
    }
    return first;
  }

  function* countPairs(edges: number[]): Task<number[]> {
    const limits = edges.map((edge) => (edge <= -1 ? -Infinity : rounded(edge)));
    const leans = Float64Array.from(byLean, (k) => lean[k]);
    // Pairs above each edge, first as if no two modules shared a node.
    const above = limits.map((limit) => countApart(leans, (correlation) => correlation > limit));
    yield* eachSharing((a, b, correlation) => {
      const apart = rounded(-lean[a] * lean[b]);
      for (let edge = 0; limits[edge] < correlation; edge++) if (limits[edge] >= apart) above[edge]++;
    });
    return above.slice(1).map((count, bin) => above[bin] - count);
  }

  function pairsIn(from: number, to: number, limit: number): CorrelatedPair[] {
    const low = from <= -1 ? -Infinity : rounded(from);
    const high = rounded(to);
    const { partners, sums } = overlaps;
    const pairs: CorrelatedPair[] = [];
    for (let a = 0; a < moduleCount && pairs.length < limit; a++) {
      if (best[a] <= low) continue;
      const offer = (b: number): void => {
        const correlation = rounded(sums[b] - lean[a] * lean[b]);
        if (correlation > low && correlation <= high && pairs.length < limit) pairs.push([a, b, correlation]);
      };
      partners.subarray(0, overlaps.load(a)).forEach(offer);
      for (const b of byLean.subarray(firstApart(a, high), firstApart(a, low)))
        if (b > a && sums[b] === 0) offer(b);
    }
    return pairs;
  }

  return {
    standardised: { matrix, lean },
    closest: rounded(closest),
    singleLinkage,
    countPairs,
    between,
    pairsIn,
  };
}

/** The correlations with their tree of single linkage, as the published method has it. */
export function* correlate(
  strengths: SparseRows,
  method: CorrelationMethod,
): Task<Correlations & { forest: Forest }> {
  const correlations = yield* within(comparePairs(strengths, method), 0, 0.8);
  return { ...correlations, forest: yield* within(correlations.singleLinkage(), 0.8, 1) };
}
