// Average linkage by nearest-neighbour chains, without a matrix of all pairs. The mean correlation of two
// groups is the mean of their modules' products, which few pairs have, less the product of their mean leans.
import type { Forest } from '../analysis.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { UnionFind } from '../core/union-find.ts';
import { MOST_CHILDREN } from '../levels/constants.ts';
import { listByGroup } from '../levels/module-network.ts';
import { Overlaps } from '../levels/overlaps.ts';
import { rounded } from './correlations.ts';
import type { Standardised } from './standardise.ts';

/** A join that had to wait lies this part below the last, so that a threshold can part them. Many would drift too far. */
const WAITING_STEP = 0.04;

interface Group {
  /** Its lowest module, which stands for it. */
  module: number;
  /** The sum of its modules' weights in the mean. */
  weight: number;
  lean: number;
  /** The correlation of its last join. */
  height: number;
  /** Modules that it shares nodes with, and the sums of products with their groups. A group may come twice. */
  partners: number[];
  products: number[];
}

/**
 * A large module correlates a little with all its neighbours, and in a plain mean would draw them in one by one.
 * So small ones count for more.
 */
function weightOf(size: number): number {
  return 1 / Math.sqrt(Math.max(1, size));
}

class Joiner {
  readonly joins: [a: number, b: number, correlation: number][] = [];
  /** By the module that stands for them. */
  readonly groups: Group[];
  readonly sets: UnionFind;
  private readonly sums: Float64Array;

  constructor(leans: Float64Array, weights: Float64Array) {
    this.groups = Array.from(leans, (lean, module) => ({
      module,
      weight: weights[module],
      lean,
      height: 1,
      partners: [],
      products: [],
    }));
    this.sets = new UnionFind(leans.length);
    this.sums = new Float64Array(leans.length);
  }

  /** Joins these groups into one. They share no nodes with others, as far as their partners say. */
  *joinAll(block: Group[]): Task<void> {
    // Of the groups that share nothing with another, the one of least lean correlates best with it.
    const byLean = block.sort((a, b) => b.lean - a.lean || b.module - a.module);
    const step = block.length <= MOST_CHILDREN ? WAITING_STEP : 0;
    const chain: Group[] = [];
    while (byLean.length > 1) {
      const last = chain.pop() ?? byLean[byLean.length - 1];
      const before = chain.at(-1);
      const leanest = byLean[byLean.length - (byLean.at(-1) === last ? 2 : 1)];
      const [nearest, correlation] = this.nearest(last, before ? [before, leanest] : [leanest]);
      if (nearest !== before) {
        chain.push(last, nearest);
        continue;
      }
      chain.pop();
      for (const group of [last, nearest]) byLean.splice(byLean.lastIndexOf(group), 1);
      const joined = this.join(last, nearest, correlation, step);
      byLean.splice(byLean.findLastIndex(({ lean }) => lean >= joined.lean) + 1, 0, joined);
      if (this.joins.length % 64 === 0) yield 1;
    }
  }

  /** The best among the group's partners and `others`, whose first wins a tie so that chains end. */
  private nearest(group: Group, others: Group[]): [Group, number] {
    const { sums, groups, sets } = this;
    const partners: number[] = [];
    group.partners.forEach((partner, i) => {
      const module = sets.find(partner);
      if (module === group.module) return;
      if (sums[module] === 0) partners.push(module);
      sums[module] += group.products[i];
    });
    let best: [Group, number] = [others[0], -Infinity];
    const offer = (other: Group): void => {
      const correlation = rounded(
        sums[other.module] / (group.weight * other.weight) - group.lean * other.lean,
      );
      if (correlation > best[1]) best = [other, correlation];
    };
    others.forEach(offer);
    for (const module of partners) offer(groups[module]);
    group.partners = partners;
    group.products = partners.map((module) => sums[module]);
    for (const module of partners) sums[module] = 0;
    return best;
  }

  private join(a: Group, b: Group, correlation: number, step: number): Group {
    const weight = a.weight + b.weight;
    // Siblings come first even when they are less alike than cousins, and a tree's joins must not rise.
    const lowest = Math.min(a.height, b.height);
    const below = Math.max(-1, lowest - step * (Math.abs(lowest) + 1 / this.groups.length));
    const height = correlation > lowest + TOLERANCE ? rounded(below) : Math.min(correlation, lowest);
    const [low, high] = a.module < b.module ? [a, b] : [b, a];
    this.joins.push([low.module, high.module, height]);
    this.sets.join(low.module, high.module);
    const lean = (a.lean * a.weight + b.lean * b.weight) / weight;
    const [partners, products] = [a.partners.concat(b.partners), a.products.concat(b.products)];
    Object.assign(high, { partners: [], products: [] });
    return Object.assign(low, { weight, lean, height, partners, products });
  }
}

/** The columns weighted and added up by group, and of each row only the entries that have a sibling in it. */
function* siblingEntries(
  matrix: SparseRows,
  weights: Float64Array,
  groupOf: Int32Array,
  parentOf: Int32Array,
): Task<SparseRows> {
  const { rowCount, offset, column, value } = matrix;
  const builder = new RowBuilder(parentOf.length);
  const [seenIn, firstChild, sharedIn] = [0, 1, 2].map(() => new Int32Array(parentOf.length).fill(-1));
  yield* inStretches(rowCount, (first, end) => {
    for (let r = first; r < end; r++) {
      let hasSiblings = false;
      for (let at = offset[r]; at < offset[r + 1]; at++) {
        const group = groupOf[column[at]];
        const parent = parentOf[group];
        if (seenIn[parent] !== r) {
          seenIn[parent] = r;
          firstChild[parent] = group;
        } else if (firstChild[parent] !== group) {
          sharedIn[parent] = r;
          hasSiblings = true;
        }
      }
      if (!hasSiblings) continue;
      for (let at = offset[r]; at < offset[r + 1]; at++) {
        const group = groupOf[column[at]];
        if (sharedIn[parentOf[group]] === r) builder.add(group, value[at] * weights[column[at]]);
      }
      builder.endRow();
    }
  });
  return builder.build();
}

/**
 * The tree of merges by average linkage, for modules of `sizes` nodes. Given the `parents` of nested levels, siblings join before cousins, so
 * that each level's modules are branches of the tree. Only the pairs of one tier's siblings are held at a time.
 */
export function* averageLinkage(
  { matrix, lean }: Standardised,
  sizes: Float64Array,
  parents: Int32Array[] = [],
): Task<Forest> {
  const weights = sizes.map(weightOf);
  const joiner = new Joiner(lean, weights);
  let groups = joiner.groups.slice();
  let groupOf: Int32Array = Int32Array.from(lean, (_, module) => module);
  const tiers = parents.length + 1;
  for (let tier = 0; tier < tiers && groups.length > 1; tier++) {
    const [from, to] = [tier / tiers, (tier + 1) / tiers];
    const parentOf = parents[tier] ?? new Int32Array(groups.length);
    const columns = yield* within(siblingEntries(matrix, weights, groupOf, parentOf), from, from);
    const visits = Overlaps.visit(columns, 'product', ({ partners, sums }, a, count) => {
      for (let i = 0; i < count; i++) {
        const b = partners[i];
        if (parentOf[a] !== parentOf[b]) continue;
        groups[a].partners.push(groups[b].module);
        groups[a].products.push(sums[b]);
        groups[b].partners.push(groups[a].module);
        groups[b].products.push(sums[b]);
      }
    });
    yield* within(visits, from, to);
    const count = parentOf.reduce((most, parent) => Math.max(most, parent + 1), 0);
    const { start, items } = listByGroup(parentOf, count);
    const joined: Group[] = [];
    for (let parent = 0; parent < count; parent++) {
      const block = Array.from(items.subarray(start[parent], start[parent + 1]), (child) => groups[child]);
      yield* within(joiner.joinAll(block), to, to);
      joined.push(Object.assign(block[0], { partners: [], products: [] }));
    }
    groups = joined;
    groupOf = groupOf.map((group) => parentOf[group]);
  }
  const joins = joiner.joins.sort((x, y) => y[2] - x[2]);
  return {
    moduleCount: lean.length,
    a: Int32Array.from(joins, ([a]) => a),
    b: Int32Array.from(joins, ([, b]) => b),
    correlation: Float64Array.from(joins, ([, , correlation]) => correlation),
  };
}
