import { SHARES } from './constants.ts';
import type { Graph } from './graph.ts';
import { type Memberships, SLOTS } from './memberships.ts';

/**
 * Where one node's links lead. A link goes to the modules that its ends have in common or, as an outside link, to
 * those of its far end, in equal parts.
 */
export class LinkTally {
  /** The modules reached are the first `count` of these. */
  readonly modules: Int32Array;
  count = 0;
  /** The number of outside links. */
  outside = 0;
  /** Per module: the damped evidence of its links, and their plain evidence. */
  readonly amount: Float64Array;
  readonly evidence: Float64Array;
  /** Per module: the number of its outside links, and of pairs of them. */
  readonly links: Float64Array;
  readonly pairs: Float64Array;
  private readonly heldBy: Int32Array;
  private readonly graph: Graph;
  private readonly memberships: Memberships;

  constructor(graph: Graph, memberships: Memberships) {
    const { moduleCount } = memberships;
    this.graph = graph;
    this.memberships = memberships;
    this.modules = new Int32Array(moduleCount);
    this.amount = new Float64Array(moduleCount);
    this.evidence = new Float64Array(moduleCount);
    this.links = new Float64Array(moduleCount);
    this.pairs = new Float64Array(moduleCount);
    this.heldBy = new Int32Array(moduleCount).fill(-1);
  }

  /** With `outsideOnly`, links to the nodes that lie wholly in one of this node's modules are passed over. */
  load(node: number, outsideOnly = false): void {
    const { offset, neighbour, evidence } = this.graph;
    const { sole, count, module } = this.memberships;
    const { heldBy } = this;
    for (let c = 0; c < this.count; c++) {
      const m = this.modules[c];
      this.amount[m] = this.evidence[m] = this.links[m] = this.pairs[m] = 0;
    }
    this.count = this.outside = 0;
    for (let s = node * SLOTS, end = s + count[node]; s < end; s++) heldBy[module[s]] = node;
    for (let i = offset[node], end = offset[node + 1]; i < end; i++) {
      const u = neighbour[i];
      if (outsideOnly && sole[u] >= 0 && heldBy[sole[u]] === node) continue;
      const amount = SHARES.damp(evidence[i]);
      if (sole[u] >= 0) {
        this.add(sole[u], 1, amount, evidence[i], heldBy[sole[u]] !== node);
        continue;
      }
      const stop = u * SLOTS + count[u];
      let common = 0;
      for (let t = u * SLOTS; t < stop; t++) if (heldBy[module[t]] === node) common++;
      for (let t = u * SLOTS; t < stop; t++) {
        if (common === 0) this.add(module[t], 1 / count[u], amount, evidence[i], true);
        else if (heldBy[module[t]] === node) this.add(module[t], 1 / common, amount, evidence[i], false);
      }
    }
  }

  private add(module: number, part: number, amount: number, evidence: number, isOutside: boolean): void {
    if (this.amount[module] === 0) this.modules[this.count++] = module;
    this.amount[module] += part * amount;
    if (!isOutside) return;
    this.evidence[module] += part * evidence;
    this.pairs[module] += part * this.links[module];
    this.links[module] += part;
    this.outside += part;
  }
}
