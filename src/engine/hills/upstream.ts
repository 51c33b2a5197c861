import type { Task } from '../core/task.ts';
import type { Flow } from './flow.ts';
import { LANES, TotalSolver } from './total-solver.ts';
import type { TotalSystem } from './total-system.ts';

/**
 * The exact shares of the link at one place. Running the flow backwards tells how much every higher link
 * contributes to it, with one number a node instead of a vector.
 */
export function* sharesUpstream(flow: Flow, system: TotalSystem | null, place: number): Task<Float64Array> {
  const { nodeCount, waveStart, node, top, take, gains } = flow;
  const shares = new Float64Array(flow.moduleCount);
  const owed = gains.map(() => new Float64Array(nodeCount));
  const part = new Float64Array(top.length);
  part[place] = 1;
  for (let w = waveStart.length - 2; w >= 0; w--) {
    const from = 2 * waveStart[w];
    const to = 2 * waveStart[w + 1];
    for (let s = 0; s < gains.length; s++) {
      for (let end = from; end < to; end++) part[end >> 1] += gains[s][end] * owed[s][node[end]];
    }
    const read = owed[waveStart[w] < flow.flatStart ? 0 : 1];
    for (let end = from; end < to; end++) {
      if (top[end >> 1] >= 0) shares[top[end >> 1]] += part[end >> 1] / 2;
      else read[node[end]] += take[end] * part[end >> 1];
    }
  }
  if (system && top[place] < 0) yield* addSolved(system, owed[0], shares);
  return shares;
}

/** The system is symmetric, so a single solve gives what the nodes' means owe to every top. */
function* addSolved(system: TotalSystem, owed: Float64Array, shares: Float64Array): Task<void> {
  const { size, scale, tiedTo, tie } = system;
  // This size of right-hand side keeps the solution in the range that the solver's tolerances are meant for.
  let unit = 0;
  for (let v = 0; v < size; v++) unit += owed[v] * scale[v] ** 2;
  if (unit === 0) return;
  const sides = new Float64Array(size * LANES);
  for (let v = 0; v < size; v++) sides[v * LANES] = (owed[v] * scale[v]) / unit;
  const solution = yield* new TotalSolver(system).solve(sides);
  for (let v = 0; v < size; v++) if (tiedTo[v] >= 0) shares[tiedTo[v]] += unit * solution[v * LANES] * tie[v];
}
