// Merging, levels and measures word for word, on dense matrices with a row per node.
import { equal } from '../core/numbers.ts';
import type { CorrelationMethod } from '../recipe.ts';
import { columnOf, type Matrix, range, total } from './matrices.ts';

const modulesOf = (strengths: Matrix) => range(strengths[0].length);

function meanRanks(values: number[]): number[] {
  return values.map((x) => {
    const tied = values.filter((y) => equal(x, y)).length;
    return values.filter((y) => y < x && !equal(x, y)).length + (tied + 1) / 2;
  });
}

function pearson(a: number[], b: number[]): number {
  if ([a, b].some((values) => values.every((x) => equal(x, values[0])))) return 0;
  const centred = (values: number[], mean = total(values) / values.length) => values.map((x) => x - mean);
  const dot = (x: number[], y: number[]) => total(x.map((value, i) => value * y[i]));
  const [x, y] = [centred(a), centred(b)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

export function naiveCorrelations(strengths: Matrix, method: CorrelationMethod): Matrix {
  const columns = modulesOf(strengths).map((k) => columnOf(strengths, k));
  const vectors = method === 'spearman' ? columns.map(meanRanks) : columns;
  return vectors.map((a) => vectors.map((b) => pearson(a, b)));
}

/** The group of each module, numbered in the order of their lowest modules. */
export function naiveGroups(correlations: Matrix, threshold: number): number[] {
  const groupOf = correlations.map(() => -1);
  for (const first of groupOf.keys()) {
    if (groupOf[first] >= 0) continue;
    const group = new Set([first]);
    for (const a of group)
      for (const [b, r] of correlations[a].entries()) if (r > threshold + 1e-10) group.add(b);
    const number = Math.max(...groupOf) + 1;
    for (const a of group) groupOf[a] = number;
  }
  return groupOf;
}

export function naiveMerge(strengths: Matrix, groupOf: number[]): Matrix {
  const groups = range(Math.max(...groupOf) + 1);
  return strengths.map((row) => groups.map((group) => total(row.filter((_, k) => groupOf[k] === group))));
}

/** The links of the next level as [a, b, weight], in order. */
export function naiveNextLinks(strengths: Matrix, y: number): Matrix {
  const rows = strengths.map((row) => row.map((h) => (100 * h < y * total(row) ? 0 : h))).filter(total);
  const modules = modulesOf(strengths);
  return modules
    .flatMap((a) =>
      modules.slice(a + 1).map((b) => [a, b, total(rows.map((row) => (2 * row[a] * row[b]) / total(row)))]),
    )
    .filter(([, , weight]) => weight > 0);
}

export function naiveProjection([first, ...above]: Matrix[]): Matrix {
  return above.reduce((left, level) => {
    const right = level.map((row) => row.map((h) => h / (total(row) || 1)));
    return left.map((row) => modulesOf(level).map((k) => total(row.map((h, j) => h * right[j][k]))));
  }, first);
}

export function naiveEffective(values: number[]): number {
  const shares = values.filter((x) => x > 0).map((x) => x / total(values));
  return shares.length === 0 ? 0 : Math.exp(-total(shares.map((p) => p * Math.log(p))));
}

export function naiveBridgeness(strengths: Matrix): number[] {
  const bridgeness = strengths.map(() => 0);
  for (const a of modulesOf(strengths)) {
    for (const b of modulesOf(strengths)) {
      const overlaps = strengths.map((row) => Math.min(row[a], row[b]));
      const whole = total(overlaps);
      if (a !== b && whole > 0)
        for (const [v, overlap] of overlaps.entries()) bridgeness[v] += overlap / whole;
    }
  }
  return bridgeness;
}
