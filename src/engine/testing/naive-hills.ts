// The hill methods word for word, link by link, with no thought for speed.
import type { Network } from '../core/network.ts';
import { equal } from '../core/numbers.ts';
import type { HillMethod, Norm } from '../recipe.ts';
import { type Matrix, range, total } from './matrices.ts';

/** Gauss–Jordan elimination on rows that hold the matrix and then its right-hand sides. */
function solve(rows: Matrix): Matrix {
  for (const [i, pivot] of rows.entries()) {
    const divisor = pivot[i];
    for (const k of pivot.keys()) pivot[k] /= divisor;
    for (const row of rows) {
      const factor = row[i];
      if (row !== pivot) for (const k of row.keys()) row[k] -= factor * pivot[k];
    }
  }
  return rows.map((row) => row.slice(rows.length));
}

export function naiveHills(network: Network, heights: Float64Array, method: HillMethod, norm: Norm) {
  const links = range(network.linkCount);
  const ends = (e: number) => [network.source[e], network.target[e]];
  const neighbours = links.map((e) =>
    links.filter((f) => f !== e && ends(e).some((v) => ends(f).includes(v))),
  );
  const level = (e: number, f: number) => equal(heights[e], heights[f]);
  const higher = (f: number, e: number) => heights[f] > heights[e] && !level(e, f);

  const plateaus: number[][] = [];
  for (const e of links) {
    if (plateaus.some((plateau) => plateau.includes(e))) continue;
    const plateau = new Set([e]);
    for (const f of plateau) for (const g of neighbours[f]) if (level(f, g)) plateau.add(g);
    plateaus.push([...plateau]);
  }
  plateaus.sort(([e], [f]) => (level(e, f) ? e - f : heights[f] - heights[e]));
  const tops = plateaus.filter((plateau) =>
    plateau.every((e) => heights[e] > 0 && !neighbours[e].some((f) => higher(f, e))),
  );

  const modules = range(tops.length);
  const shares = new Map(tops.flatMap((top, k) => top.map((e) => [e, modules.map((j) => +(j === k))])));
  const share = (e: number, k: number) => shares.get(e)?.[k] ?? 0;

  if (method === 'total') {
    const free = links.filter((e) => heights[e] > 0 && !shares.has(e));
    const rows = free.map((e) => [
      ...free.map((f) =>
        f === e ? total(neighbours[e].map((g) => heights[g])) : -heights[f] * +neighbours[e].includes(f),
      ),
      ...modules.map((k) => total(neighbours[e].map((f) => heights[f] * share(f, k)))),
    ]);
    for (const [i, row] of solve(rows).entries()) shares.set(free[i], row);
  }

  function meanAbove(e: number): number[] {
    let sources = neighbours[e].filter((f) => shares.has(f) && !higher(e, f));
    const isFlat = heights[e] === 0;
    if (method === 'gradient' && !isFlat)
      sources = sources.filter((f, _, all) => !all.some((g) => higher(g, f)));
    const weight = (f: number) => (isFlat || method === 'gradient' ? 1 : heights[f]);
    return modules.map(
      (k) => total(sources.map((f) => weight(f) * share(f, k))) / total(sources.map(weight)),
    );
  }

  for (const plateau of plateaus) {
    for (;;) {
      const wave = plateau.filter(
        (e) => !shares.has(e) && neighbours[e].some((f) => shares.has(f) && !higher(e, f)),
      );
      if (wave.length === 0) break;
      for (const [i, mean] of wave.map(meanAbove).entries()) shares.set(wave[i], mean);
    }
  }

  const amount = (e: number) => ({ H: heights[e], W: network.weight[e], 1: 1 })[norm];
  const memberships = links.map((e) => modules.map((k) => amount(e) * share(e, k)));
  const strengths = range(network.nodeCount).map((v) =>
    modules.map((k) => total(links.filter((e) => ends(e).includes(v)).map((e) => memberships[e][k]))),
  );
  return { tops, memberships, strengths };
}
