import type { Forest, Grouping } from '../analysis.ts';
import { equal } from '../core/numbers.ts';
import { fitted, type SparseRows, sortTouched } from '../core/sparse.ts';
import { UnionFind } from '../core/union-find.ts';

function numbered(sets: UnionFind, moduleCount: number): Grouping {
  const groupOf = new Int32Array(moduleCount);
  let groupCount = 0;
  for (let k = 0; k < moduleCount; k++) {
    const lowest = sets.find(k);
    groupOf[k] = lowest === k ? groupCount++ : groupOf[lowest];
  }
  return { groupCount, groupOf };
}

/** Joins the pairs that correlate above the threshold, so 1 joins none. */
export function groupAt({ moduleCount, a, b, correlation }: Forest, threshold: number): Grouping {
  const sets = new UnionFind(moduleCount);
  for (let i = 0; correlation[i] > threshold && !equal(correlation[i], threshold); i++) sets.join(a[i], b[i]);
  return numbered(sets, moduleCount);
}

/** Lists that share a module become one group. A module in no list stays on its own. */
export function groupsFromLists(moduleCount: number, lists: number[][]): Grouping {
  const sets = new UnionFind(moduleCount);
  for (const list of lists) {
    for (const module of list) {
      if (!Number.isInteger(module) || module < 0 || module >= moduleCount) {
        throw new RangeError(
          `There is no module ${module}: the modules are numbered 0 to ${moduleCount - 1}.`,
        );
      }
      sets.join(list[0], module);
    }
  }
  return numbered(sets, moduleCount);
}

/** Adds up the strengths of each group. With nothing to join, the same matrix comes back. */
export function mergeStrengths(strengths: SparseRows, { groupCount, groupOf }: Grouping): SparseRows {
  const { rowCount, columnCount, offset: from, column: modules, value: values } = strengths;
  if (groupOf.length !== columnCount) {
    throw new RangeError(`These groups are of ${groupOf.length} modules, but the result has ${columnCount}.`);
  }
  if (groupCount === columnCount) return strengths;
  const offset = new Int32Array(rowCount + 1);
  const column = new Int32Array(Math.min(values.length, rowCount * groupCount));
  const value = new Float64Array(column.length);
  const sums = new Float64Array(groupCount);
  const touched = new Int32Array(groupCount);
  for (let r = 0, to = 0; r < rowCount; r++) {
    let count = 0;
    for (let at = from[r], end = from[r + 1]; at < end; at++) {
      const group = groupOf[modules[at]];
      if (sums[group] === 0) touched[count++] = group;
      sums[group] += values[at];
    }
    sortTouched(touched, count, sums);
    for (let i = 0; i < count; i++, to++) {
      const group = touched[i];
      column[to] = group;
      value[to] = sums[group];
      sums[group] = 0;
    }
    offset[r + 1] = to;
  }
  const size = offset[rowCount];
  return {
    rowCount,
    columnCount: groupCount,
    offset,
    column: fitted(column, size),
    value: fitted(value, size),
  };
}
