// Whether a module's values are higher or lower than those of the other nodes: Mann and Whitney's rank test, which a
// few extreme values cannot sway. It is two-sided, in the normal approximation with ties and continuity corrected.
import { adjust, logNormalTails } from './statistics.ts';

export interface ModuleMean {
  /** The members that have a value. */
  count: number;
  mean: number;
  /** Positive where the members rank above the other nodes. It, p and q are NaN where there is no test. */
  z: number;
  logP: number;
  /** Corrected for the number of modules. */
  logQ: number;
}

/** With fewer values on either side, the approximation does not hold. */
const FEWEST = 3;

function ranksOf(values: Float64Array): { rank: Float64Array; known: number; ties: number } {
  const order = Int32Array.from(values.keys())
    .filter((v) => Number.isFinite(values[v]))
    .sort((a, b) => values[a] - values[b]);
  const rank = new Float64Array(values.length);
  let ties = 0;
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (let i = first; i < end; i++) rank[order[i]] = (first + end + 1) / 2;
    ties += (end - first) ** 3 - (end - first);
  }
  return { rank, known: order.length, ties };
}

export function moduleMeans(values: Float64Array, modules: number[][]): ModuleMean[] {
  const { rank, known, ties } = ranksOf(values);
  const tests = modules.map((members) => {
    const nodes = members.filter((v) => rank[v] > 0);
    const count = nodes.length;
    const mean = nodes.reduce((total, v) => total + values[v], 0) / count;
    const excess = nodes.reduce((total, v) => total + rank[v], 0) - (count * (known + 1)) / 2;
    const variance = ((count * (known - count)) / 12) * (known + 1 - ties / (known * (known - 1)));
    if (Math.min(count, known - count) < FEWEST || !(variance > 1e-9))
      return { count, mean, z: Number.NaN, logP: Number.NaN };
    const z = (Math.sign(excess) * Math.max(0, Math.abs(excess) - 0.5)) / Math.sqrt(variance);
    return { count, mean, z, logP: logNormalTails(z) };
  });
  const logQ = adjust(tests.map(({ logP }) => logP));
  return tests.map((test, k) => ({ ...test, logQ: logQ[k] }));
}
