import type { Level } from './analysis.ts';
import { findHills, type HillOptions } from './hills/index.ts';
import { createNetwork, type Network } from './network.ts';
import { TOLERANCE } from './numbers.ts';
import { Overlaps } from './overlaps/index.ts';
import { exactProjectionLimit, PROJECTION_TRIM } from './projection.ts';
import { columnSums, fitted, resized, type SparseRows, sortTouched } from './sparse.ts';
import { inStretches } from './stretches.ts';
import { type Task, within } from './task.ts';
import { describeTrim } from './trim.ts';

export { project } from './projection.ts';

/** Drops the strengths under Y percent of their node's total, and scales rows so that W(a, b) = Σ a·b. */
function* overlapFactors(strengths: SparseRows, y: number): Task<SparseRows> {
  const { rowCount, offset: from, column: modules, value: values } = strengths;
  const offset = new Int32Array(rowCount + 1);
  const column = new Int32Array(
    y > 0 ? Math.min(values.length, rowCount * Math.ceil(100 / y + 1)) : values.length,
  );
  const value = new Float64Array(column.length);
  yield* inStretches(rowCount, (first, end) => {
    for (let r = first; r < end; r++) {
      let total = 0;
      for (let at = from[r]; at < from[r + 1]; at++) total += values[at];
      const least = total * (y / 100) * (1 - TOLERANCE);
      let to = offset[r];
      let kept = 0;
      for (let at = from[r]; at < from[r + 1]; at++) {
        if (values[at] < least) continue;
        column[to] = modules[at];
        kept += value[to++] = values[at];
      }
      const factor = Math.SQRT2 / Math.sqrt(kept);
      for (let at = offset[r]; at < to; at++) value[at] *= factor;
      offset[r + 1] = to;
    }
  });
  return {
    ...strengths,
    offset,
    column: column.subarray(0, offset[rowCount]),
    value: value.subarray(0, offset[rowCount]),
  };
}

/** The network of the modules, linked by their overlaps. `y` is a percentage. */
export function* nextNetwork(strengths: SparseRows, y: number): Task<Network> {
  let source = new Int32Array(0);
  let target = new Int32Array(0);
  let weight = new Float64Array(0);
  let size = 0;
  const factors = yield* within(overlapFactors(strengths, y), 0, 0.1);
  const visits = Overlaps.visit(factors, 'product', ({ partners, sums }, a, count) => {
    if (size + count > source.length) {
      const capacity = Math.ceil(1.5 * (size + count));
      source = resized(source, capacity);
      target = resized(target, capacity);
      weight = resized(weight, capacity);
    }
    sortTouched(partners, count, sums);
    for (let i = 0; i < count; i++, size++) {
      source[size] = a;
      target[size] = partners[i];
      weight[size] = sums[partners[i]];
    }
  });
  yield* within(visits, 0.1, 1);
  const links = { source: fitted(source, size), target: fitted(target, size), weight: fitted(weight, size) };
  return createNetwork(strengths.columnCount, { ...links, arcs: null });
}

/** The number of links that `nextNetwork` would give, without storing them. */
export function* countNextLinks(strengths: SparseRows, y: number): Task<number> {
  let links = 0;
  const factors = yield* within(overlapFactors(strengths, y), 0, 0.1);
  const visits = Overlaps.visit(factors, 'product', (_overlaps, _module, count) => {
    links += count;
  });
  yield* within(visits, 0.1, 1);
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
}

/** Builds levels on the first until no modules overlap. Any link makes fewer modules than nodes, so this ends. */
export function* climb(first: Level, options: LevelOptions): Task<{ levels: Level[]; notices: string[] }> {
  const levels = [first];
  const notices: string[] = [];
  const coarse = { above: exactProjectionLimit(first.network.nodeCount), trim: PROJECTION_TRIM };
  // Each level is far smaller than the one below, so it gets a part of the progress that is left.
  for (let left = 1; levels.length < (options.limit ?? Infinity); left *= 0.2) {
    const below = levels[levels.length - 1].strengths;
    const network = yield* within(nextNetwork(below, options.y), 1 - left, 1 - 0.4 * left);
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
