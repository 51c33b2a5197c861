import type { Level } from '../analysis.ts';
import { buildNetwork, type Network } from '../core/network.ts';
import { counted, sum, TOLERANCE } from '../core/numbers.ts';
import { columnSums, RowBuilder, rowSums, rowValues, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { describeTrim } from '../core/trim.ts';
import { findHills, type HillOptions } from '../hills/index.ts';
import { Overlaps, type OverlapVisitor } from './overlaps.ts';
import { exactProjectionLimit, PROJECTION_TRIM } from './projection.ts';

export { project } from './projection.ts';

/** A level takes over 100 bytes a link while its hills are found, and a browser tab has about 2 GB. */
export const MAX_LEVEL_LINKS = 10_000_000;

/** The strengths that are at least Y percent of their node's total. */
function* strongOnly(strengths: SparseRows, y: number): Task<SparseRows> {
  if (y === 0) return strengths;
  const { rowCount, columnCount, offset, column, value } = strengths;
  const builder = new RowBuilder(columnCount);
  yield* inStretches(rowCount, (first, end) => {
    for (let r = first; r < end; r++) {
      const least = sum(rowValues(strengths, r)) * (y / 100) * (1 - TOLERANCE);
      for (let at = offset[r]; at < offset[r + 1]; at++)
        if (value[at] >= least) builder.add(column[at], value[at]);
      builder.endRow();
    }
  });
  return builder.build();
}

/** Visits each module with its links to higher ones, W(a, b) = Σ 2·H_a·H_b / ΣH over the nodes. */
function* visitLinks(strengths: SparseRows, y: number, visit: OverlapVisitor): Task<void> {
  const strong = yield* within(strongOnly(strengths, y), 0, 0.1);
  const factors = rowSums(strong).map((total) => Math.SQRT2 / Math.sqrt(total));
  yield* within(Overlaps.visit(strong, 'product', visit, factors), 0.1, 1);
}

export class TooManyLinks extends RangeError {}

/** The network of the modules, linked by their overlaps. `y` is a percentage. */
export function* nextNetwork(strengths: SparseRows, y: number, maxLinks = Infinity): Task<Network> {
  const builder = new RowBuilder(strengths.columnCount);
  let links = 0;
  const visits = visitLinks(strengths, y, ({ partners, sums }, _module, count) => {
    links += count;
    if (links > maxLinks)
      throw new TooManyLinks(`The modules overlap in more than ${counted(maxLinks, 'pair')}.`);
    for (let i = 0; i < count; i++) builder.add(partners[i], sums[partners[i]]);
    builder.endRow();
  });
  yield* within(visits, 0, 0.9);
  const { rowCount, offset, column: target, value: weight } = builder.build();
  const source = new Int32Array(target.length);
  for (let a = 0; a < rowCount; a++) source.fill(a, offset[a], offset[a + 1]);
  yield 0.9;
  return yield* within(buildNetwork(rowCount, { source, target, weight, arcs: null }), 0.9, 1);
}

/** The number of links that `nextNetwork` would give, without storing them. */
export function* countNextLinks(strengths: SparseRows, y: number): Task<number> {
  let links = 0;
  yield* visitLinks(strengths, y, (_overlaps, _module, count) => {
    links += count;
  });
  return links;
}

/** Gives each node without a module one of its own, numbered after the others, with the strength given. */
export function withLoneModules(
  strengths: SparseRows,
  strengthOf: (node: number) => number = () => 1,
): SparseRows {
  const { rowCount, offset: from } = strengths;
  const offset = new Int32Array(rowCount + 1);
  for (let v = 0; v < rowCount; v++) offset[v + 1] = offset[v] + Math.max(1, from[v + 1] - from[v]);
  if (offset[rowCount] === from[rowCount]) return strengths;
  const column = new Int32Array(offset[rowCount]);
  const value = new Float64Array(offset[rowCount]);
  let { columnCount } = strengths;
  for (let v = 0; v < rowCount; v++) {
    if (from[v] === from[v + 1]) {
      column[offset[v]] = columnCount++;
      value[offset[v]] = strengthOf(v);
    } else {
      column.set(strengths.column.subarray(from[v], from[v + 1]), offset[v]);
      value.set(strengths.value.subarray(from[v], from[v + 1]), offset[v]);
    }
  }
  return { rowCount, columnCount, offset, column, value };
}

export interface LevelOptions extends HillOptions {
  y: number;
  /** The most levels, counting the first; null for all. */
  limit: number | null;
  /** Levels end, with a notice, before one that would have more links. */
  maxLinks?: number;
}

/** Builds levels on the first until no modules overlap. Any link makes fewer modules than nodes, so this ends. */
export function* climb(first: Level, options: LevelOptions): Task<{ levels: Level[]; notices: string[] }> {
  const { y, maxLinks = MAX_LEVEL_LINKS } = options;
  const levels = [first];
  const notices: string[] = [];
  const coarse = { above: exactProjectionLimit(first.network.nodeCount), trim: PROJECTION_TRIM };
  // Each level is far smaller than the one below, so it gets a part of the progress that is left.
  for (let left = 1; levels.length < (options.limit ?? Infinity); left *= 0.2) {
    const below = levels[levels.length - 1].strengths;
    let network: Network;
    try {
      network = yield* within(nextNetwork(below, y, maxLinks), 1 - left, 1 - 0.4 * left);
    } catch (error) {
      if (!(error instanceof TooManyLinks)) throw error;
      notices.push(`Level ${levels.length} is too large to build. ${error.message} A higher Y leaves fewer.`);
      break;
    }
    if (network.linkCount === 0) break;
    const search = findHills(network, network.weight, { ...options, coarse });
    const hills = yield* within(search, 1 - 0.4 * left, 1 - 0.2 * left);
    let sizes: Float64Array | undefined;
    const strengths = withLoneModules(hills.strengths, (node) => {
      sizes ??= columnSums(below);
      return sizes[node] || 1;
    });
    const isTrimmed = strengths.columnCount > coarse.above;
    const own = isTrimmed
      ? [
          `With so many modules, each node's ${describeTrim(PROJECTION_TRIM)} are dropped, also from the projection.`,
        ]
      : hills.notices;
    notices.push(...own.map((notice) => `Level ${levels.length}: ${notice}`));
    levels.push({ network, heights: network.weight, strengths });
  }
  return { levels, notices };
}
