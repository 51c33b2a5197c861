import { degree } from '../../network.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';

/**
 * The modules around one node, its candidates, and how much likelier each would make its links. The node's
 * links are draws from a mixture: with probability `mixing` from all nodes, else from one of its modules.
 */
export class Neighbourhood {
  candidateCount = 0;
  readonly module: Int32Array;
  /** Per candidate, how many times likelier a link to a whole member is than at random. The caller sets it. */
  readonly lift: Float64Array;
  /** Per candidate, the result of `weigh`. */
  readonly gain: Float64Array;
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  private readonly candidateOf: Int32Array;
  private readonly plainWorth: Float64Array;
  private firstLink = 0;
  private linkCount = 0;
  private readonly worth: Float64Array;
  /** Per link, the summed lift of the modules taken so far. */
  private readonly covered: Float64Array;
  /** An entry for each slot of each neighbour. */
  private entryCount = 0;
  private readonly entryLink: Int32Array;
  private readonly entryCandidate: Int32Array;
  private readonly entryShare: Float64Array;

  constructor(evidence: Evidence, beliefs: Beliefs) {
    let most = 0;
    for (let v = 0; v < evidence.network.nodeCount; v++) most = Math.max(most, degree(evidence.network, v));
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.candidateOf = new Int32Array(beliefs.moduleCount).fill(-1);
    this.module = new Int32Array(beliefs.moduleCount);
    this.lift = new Float64Array(beliefs.moduleCount);
    this.gain = new Float64Array(beliefs.moduleCount);
    this.plainWorth = new Float64Array(beliefs.moduleCount);
    this.worth = new Float64Array(most);
    this.covered = new Float64Array(most);
    this.entryLink = new Int32Array(most * SLOTS);
    this.entryCandidate = new Int32Array(most * SLOTS);
    this.entryShare = new Float64Array(most * SLOTS);
  }

  load(node: number): void {
    const { offset, neighbour, linkAt } = this.evidence.network;
    const { sole, count, module, share } = this.beliefs;
    for (let c = 0; c < this.candidateCount; c++) this.candidateOf[this.module[c]] = -1;
    this.candidateCount = this.entryCount = 0;
    this.firstLink = offset[node];
    this.linkCount = offset[node + 1] - offset[node];
    for (let i = 0; i < this.linkCount; i++) {
      const u = neighbour[this.firstLink + i];
      this.worth[i] = this.evidence.worth[linkAt[this.firstLink + i]];
      this.covered[i] = 0;
      if (sole[u] >= 0) this.enter(i, sole[u], 1);
      else for (let s = u * SLOTS, end = s + count[u]; s < end; s++) this.enter(i, module[s], share[s]);
    }
  }

  /** Counts a candidate among the node's modules. */
  take(candidate: number): void {
    const { entryCount, entryLink, entryCandidate, entryShare, covered } = this;
    const lift = this.lift[candidate];
    for (let i = 0; i < entryCount; i++) {
      if (entryCandidate[i] === candidate) covered[entryLink[i]] += lift * entryShare[i];
    }
  }

  /** The log-likelihood of the links under the modules taken, each `odds` times as likely a source as chance. */
  likelihood(odds: number): number {
    const { linkCount, covered, worth } = this;
    let total = 0;
    let last = 0;
    let logarithm = 0;
    for (let i = 0; i < linkCount; i++) {
      if (covered[i] === 0) continue;
      if (covered[i] !== last) logarithm = Math.log(1 + odds * covered[i]);
      last = covered[i];
      total += worth[i] * logarithm;
    }
    return total;
  }

  /** Sets `gain` to what each candidate would add to `likelihood(odds)`. Those with no lift are passed over. */
  weigh(odds: number): void {
    const { candidateCount, entryCount, entryLink, entryCandidate, entryShare } = this;
    const { covered, worth, lift, gain, plainWorth } = this;
    for (let c = 0; c < candidateCount; c++) gain[c] = plainWorth[c] = 0;
    for (let i = 0; i < entryCount; i++) {
      const c = entryCandidate[i];
      if (lift[c] === 0) continue;
      const link = entryLink[i];
      // Links to whole members share one logarithm.
      if (entryShare[i] === 1 && covered[link] === 0) plainWorth[c] += worth[link];
      else
        gain[c] += worth[link] * Math.log(1 + (odds * lift[c] * entryShare[i]) / (1 + odds * covered[link]));
    }
    for (let c = 0; c < candidateCount; c++) {
      if (plainWorth[c] > 0) gain[c] += plainWorth[c] * Math.log(1 + odds * lift[c]);
    }
  }

  /** Sets `sums`, per candidate, to the worth of the links to it, each scaled by its value in `perLink`. */
  sumLinks(perLink: Float64Array, sums: Float64Array): void {
    const { entryCount, entryLink, entryCandidate, entryShare, worth, firstLink } = this;
    const { linkAt } = this.evidence.network;
    for (let c = 0; c < this.candidateCount; c++) sums[c] = 0;
    for (let i = 0; i < entryCount; i++) {
      const link = entryLink[i];
      sums[entryCandidate[i]] += worth[link] * entryShare[i] * perLink[linkAt[firstLink + link]];
    }
  }

  private enter(link: number, module: number, share: number): void {
    if (this.candidateOf[module] < 0) {
      this.candidateOf[module] = this.candidateCount;
      this.module[this.candidateCount++] = module;
    }
    this.entryLink[this.entryCount] = link;
    this.entryCandidate[this.entryCount] = this.candidateOf[module];
    this.entryShare[this.entryCount++] = share;
  }
}
