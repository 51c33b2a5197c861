import type { Modules } from '../analysis.ts';
import type { Network } from '../network.ts';
import type { Norm } from '../recipe.ts';
import type { Task } from '../task.ts';

export interface RefineOptions {
  detail: number;
  heights: Float64Array;
  norm: Norm;
}

/** Recounts each node's strengths from its neighbours' main modules. */
export function* refine(network: Network, hills: Modules, _options: RefineOptions): Task<Modules> {
  const { strengths } = hills;
  const main = new Int32Array(network.nodeCount).fill(-1);
  const total = new Float64Array(network.nodeCount);
  for (let v = 0; v < network.nodeCount; v++) {
    let best = 0;
    for (let i = strengths.offset[v]; i < strengths.offset[v + 1]; i++) {
      total[v] += strengths.value[i];
      if (strengths.value[i] > best) [best, main[v]] = [strengths.value[i], strengths.column[i]];
    }
  }
  const offset = new Int32Array(network.nodeCount + 1);
  const column: number[] = [];
  const value: number[] = [];
  for (let v = 0; v < network.nodeCount; v++) {
    const votes = new Map<number, number>();
    let all = 0;
    for (let i = network.offset[v]; i < network.offset[v + 1] && total[v] > 0; i++) {
      const module = main[network.neighbour[i]];
      if (module < 0) continue;
      votes.set(module, (votes.get(module) ?? 0) + network.weight[network.linkAt[i]]);
      all += network.weight[network.linkAt[i]];
    }
    for (const [module, vote] of [...votes].sort((a, b) => a[0] - b[0])) {
      column.push(module);
      value.push((total[v] * vote) / all);
    }
    offset[v + 1] = column.length;
    if (v % 4096 === 0) yield v / network.nodeCount;
  }
  return {
    strengths: { ...strengths, offset, column: Int32Array.from(column), value: Float64Array.from(value) },
    notices: [],
  };
}
