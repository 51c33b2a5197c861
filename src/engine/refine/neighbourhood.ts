import { degree } from '../core/network.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import { quickLog } from './quick-log.ts';

/**
 * The modules around one node, its candidates, and how much likelier each would make its links. The links are
 * draws from a mixture: by chance from all nodes, or from one of the node's modules. `odds` is how many times
 * likelier each module is as a source than chance, and `lift` how many times likelier it makes a link to a
 * whole member.
 */
export class Neighbourhood {
  candidateCount = 0;
  readonly module: Int32Array;
  /** Per module, its place among the candidates, or -1. */
  readonly candidateOf: Int32Array;
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  /** Per candidate, the worth of the links that reach it, plain and scaled by the neighbours' shares. */
  private readonly reach: Float64Array;
  private readonly mass: Float64Array;
  private linkCount = 0;
  private readonly worth: Float64Array;
  /** Per link, the summed lift of the modules taken so far, and the odds that are left for one more. */
  private readonly covered: Float64Array;
  private readonly open: Float64Array;
  /** Each slot of each neighbour is an entry, and a candidate's entries are chained from its last. */
  private readonly lastEntry: Int32Array;
  private readonly entryBefore: Int32Array;
  private readonly entryLink: Int32Array;
  private readonly entryShare: Float64Array;

  constructor(evidence: Evidence, beliefs: Beliefs) {
    let most = 0;
    for (let v = 0; v < evidence.network.nodeCount; v++) most = Math.max(most, degree(evidence.network, v));
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.candidateOf = new Int32Array(beliefs.moduleCount).fill(-1);
    this.module = new Int32Array(beliefs.moduleCount);
    this.reach = new Float64Array(beliefs.moduleCount);
    this.mass = new Float64Array(beliefs.moduleCount);
    this.lastEntry = new Int32Array(beliefs.moduleCount);
    this.worth = new Float64Array(most);
    this.covered = new Float64Array(most);
    this.open = new Float64Array(most);
    this.entryBefore = new Int32Array(most * SLOTS);
    this.entryLink = new Int32Array(most * SLOTS);
    this.entryShare = new Float64Array(most * SLOTS);
  }

  load(node: number): void {
    const { network, worthAt } = this.evidence;
    const { offset, neighbour } = network;
    const { sole, module: slotModule, share: slotShare } = this.beliefs;
    const { module, candidateOf, reach, mass, lastEntry, entryBefore, entryLink, entryShare } = this;
    for (let c = 0; c < this.candidateCount; c++) candidateOf[module[c]] = -1;
    const first = offset[node];
    const linkCount = offset[node + 1] - first;
    let candidateCount = 0;
    for (let link = 0, entry = 0; link < linkCount; link++) {
      const u = neighbour[first + link];
      const worth = worthAt[first + link];
      const only = sole[u];
      this.worth[link] = worth;
      this.covered[link] = 0;
      for (let s = u * SLOTS, end = s + (only < 0 ? -1 - only : 1); s < end; s++, entry++) {
        const m = only < 0 ? slotModule[s] : only;
        const share = only < 0 ? slotShare[s] : 1;
        let c = candidateOf[m];
        if (c < 0) {
          c = candidateOf[m] = candidateCount++;
          module[c] = m;
          reach[c] = mass[c] = 0;
          lastEntry[c] = -1;
        }
        reach[c] += worth;
        mass[c] += worth * share;
        entryBefore[entry] = lastEntry[c];
        entryLink[entry] = link;
        entryShare[entry] = share;
        lastEntry[c] = entry;
      }
    }
    this.linkCount = linkCount;
    this.candidateCount = candidateCount;
  }

  /** Counts a candidate among the node's modules. */
  take(candidate: number, lift: number): void {
    const { entryBefore, entryLink, entryShare, covered } = this;
    for (let i = this.lastEntry[candidate]; i >= 0; i = entryBefore[i]) {
      covered[entryLink[i]] += lift * entryShare[i];
    }
  }

  /** Sets the odds for `gain`, and returns the log-likelihood of the links under the modules taken. */
  setOdds(odds: number): number {
    const { linkCount, covered, open, worth } = this;
    let total = 0;
    let last = 0;
    let left = odds;
    let logarithm = 0;
    for (let i = 0; i < linkCount; i++) {
      if (covered[i] === 0) {
        open[i] = odds;
        continue;
      }
      if (covered[i] !== last) {
        last = covered[i];
        logarithm = quickLog(1 + odds * last);
        left = odds / (1 + odds * last);
      }
      open[i] = left;
      total += worth[i] * logarithm;
    }
    return total;
  }

  /** What taking a candidate would add to the log-likelihood. It only falls as others are taken. */
  gain(candidate: number, lift: number): number {
    const { entryBefore, entryLink, entryShare, open, worth } = this;
    let total = 0;
    let last = 0;
    let logarithm = 0;
    for (let i = this.lastEntry[candidate]; i >= 0; i = entryBefore[i]) {
      const rise = lift * entryShare[i] * open[entryLink[i]];
      if (rise !== last) logarithm = quickLog(1 + rise);
      last = rise;
      total += worth[entryLink[i]] * logarithm;
    }
    return total;
  }

  /** A bound on `gain` that takes one logarithm, by Jensen's inequality. */
  mostGain(candidate: number, lift: number, odds: number): number {
    const reach = this.reach[candidate];
    return reach * quickLog(1 + (odds * lift * this.mass[candidate]) / reach);
  }
}
