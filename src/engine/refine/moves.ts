import { TOLERANCE } from '../core/numbers.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { LEAST_CANDIDATE, MOVES } from './constants.ts';
import type { Graph } from './graph.ts';
import { quickLog } from './quick-log.ts';

/** Whether a node is to be visited now, in the next round, or only once a neighbour leaves it behind. */
const DUE = 0;
const LOOSE = 1;
const FIRM = 2;

/** Moves each node to the module that makes its links likeliest. It remembers between rounds which need no visit. */
export class Mover {
  private readonly graph: Graph;
  private readonly moduleOf: Int32Array;
  private readonly scale: number;
  private readonly state: Uint8Array;
  private readonly moduleVolume: Float64Array;
  private readonly into: Float64Array;
  private readonly touched: Int32Array;

  constructor(graph: Graph, moduleOf: Int32Array, fineness: number) {
    this.graph = graph;
    this.moduleOf = moduleOf;
    this.scale = (MOVES.odds / fineness ** 2) * graph.totalVolume;
    this.state = new Uint8Array(graph.nodeCount);
    this.moduleVolume = new Float64Array(graph.nodeCount);
    this.into = new Float64Array(graph.nodeCount);
    this.touched = new Int32Array(graph.nodeCount);
  }

  *round(): Task<void> {
    this.begin();
    const { passes } = MOVES;
    for (let pass = 0; pass < passes; pass++) {
      const sweep = inStretches(this.graph.nodeCount, (first, end) => this.sweep(first, end));
      yield* within(sweep, pass / passes, (pass + 1) / passes);
    }
  }

  private begin(): void {
    const { moduleOf, moduleVolume, state, graph } = this;
    moduleVolume.fill(0);
    for (let v = 0; v < graph.nodeCount; v++) {
      moduleVolume[moduleOf[v]] += graph.volume[v];
      if (state[v] === LOOSE) state[v] = DUE;
    }
  }

  private sweep(first: number, end: number): void {
    for (let v = first; v < end; v++) if (this.state[v] === DUE) this.move(v);
  }

  private move(v: number): void {
    const { offset, neighbour, evidence, volume } = this.graph;
    const { moduleOf, moduleVolume, state, into, touched, scale } = this;
    const first = offset[v];
    const end = offset[v + 1];
    const own = moduleOf[v];
    let count = 0;
    let most = 0;
    for (let i = first; i < end; i++) {
      const m = moduleOf[neighbour[i]];
      if (into[m] === 0) touched[count++] = m;
      into[m] += evidence[i];
      if (into[m] > most) most = into[m];
    }
    // The node's own volume counts by half on either side, or it would vote for staying where it is.
    const half = volume[v] / 2;
    let best = own;
    let bestLinks = into[own];
    let bestFit = into[own] * quickLog(1 + scale / (Math.max(0, moduleVolume[own] - volume[v]) + half));
    for (let i = 0; i < count; i++) {
      const m = touched[i];
      const links = into[m];
      into[m] = 0;
      if (m === own || links < LEAST_CANDIDATE * most) continue;
      const fit = links * quickLog(1 + scale / (moduleVolume[m] + half));
      if (fit <= bestFit * (1 + TOLERANCE)) continue;
      best = m;
      bestLinks = links;
      bestFit = fit;
    }
    state[v] = bestLinks >= MOVES.firm * volume[v] ? FIRM : LOOSE;
    if (best === own) return;
    moduleOf[v] = best;
    moduleVolume[own] -= volume[v];
    moduleVolume[best] += volume[v];
    for (let i = first; i < end; i++) if (moduleOf[neighbour[i]] !== best) state[neighbour[i]] = DUE;
  }
}
