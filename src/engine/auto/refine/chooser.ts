import { entryAt } from '../../sparse.ts';
import type { Beliefs, Slots } from './beliefs.ts';
import type { Contacts } from './contacts.ts';
import type { Evidence } from './evidence.ts';
import { TIE } from './join.ts';
import { KN } from './knobs.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { MOST_MEMBERSHIPS, Posterior } from './posterior.ts';
import type { Survey } from './survey.ts';

/** What a node's choice rests on, besides its neighbours' modules. */
export interface Model {
  survey: Survey;
  /** Null while each node must choose a single module. */
  overlap: {
    contacts: Contacts;
    /** The log-probability of each number of memberships. */
    sizePrior: Float64Array;
  } | null;
}

/** A set that is this many nats less likely than a smaller one is not grown further. */
const HOPELESS = 3;

/** Works out which modules a node is in, given those of its neighbours. */
export class Chooser {
  readonly posterior: Posterior;
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  private readonly around: Neighbourhood;
  private readonly taken = new Int32Array(MOST_MEMBERSHIPS);
  /** Per candidate: the log-probability of a membership falling to it, its score, and the node's stray links to it. */
  private readonly prior: Float64Array;
  private readonly score: Float64Array;
  private readonly ownStray: Float64Array;

  constructor(evidence: Evidence, beliefs: Beliefs) {
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.around = new Neighbourhood(evidence, beliefs);
    this.posterior = new Posterior(beliefs.moduleCount);
    this.prior = new Float64Array(beliefs.moduleCount);
    this.score = new Float64Array(beliefs.moduleCount);
    this.ownStray = new Float64Array(beliefs.moduleCount);
  }

  /** Grows a set of modules greedily, and weighs every set met on the way. Writes the outcome to a row of `out`. */
  choose(node: number, { survey, overlap }: Model, out: Slots, row: number): void {
    const { around, posterior, taken, prior, score } = this;
    around.load(node);
    posterior.reset(around.candidateCount);
    this.setLifts(node, overlap !== null);
    const largest = overlap ? Math.min(MOST_MEMBERSHIPS, around.candidateCount) : 1;
    let takenPrior = 0;
    let bestFit = -Infinity;
    for (let size = 1; size <= largest; size++) {
      const odds = (1 - survey.mixing) / survey.mixing / size;
      const base = size === 1 ? 0 : around.likelihood(odds) + takenPrior;
      around.weigh(odds);
      const priorWeight = size === 1 ? KN.beta : KN.b2 * Math.max(1, survey.dispersion) ** KN.phi;
      const best = this.scoreCandidates(priorWeight);
      if (best < 0) break;
      posterior.addSets(taken, size, base + (overlap ? overlap.sizePrior[size] : 0), score, best);
      if (!overlap || size === largest || base + score[best] < bestFit - HOPELESS) break;
      bestFit = Math.max(bestFit, base + score[best]);
      takenPrior += priorWeight * prior[best] + Math.log(size + 1);
      taken[size - 1] = best;
      around.take(best);
      around.lift[best] = 0;
      if (size === 1 && KN.pair) this.discountHabits(node, around.module[best], survey, overlap.contacts);
    }
    posterior.write(around.module, out, row, overlap ? KN.prune : KN.hprune);
  }

  /** The node's own part of a module is left out, or it would vote for staying where it is. */
  private setLifts(node: number, withPrior: boolean): void {
    const { around, beliefs, evidence } = this;
    const own = evidence.volume[node];
    for (let c = 0; c < around.candidateCount; c++) {
      const module = around.module[c];
      const slot = beliefs.find(node, module);
      const volume = beliefs.volume[module] - (slot < 0 ? 0 : own * beliefs.share[slot]);
      around.lift[c] = evidence.totalVolume / (Math.max(0, volume) + KN.self * own);
      if (!withPrior && !KN.beta) {
        this.prior[c] = 0;
        continue;
      }
      const size = beliefs.size[module] - (slot < 0 ? 0 : beliefs.chance[slot]);
      this.prior[c] = Math.log((Math.max(0, size) + 0.01) / beliefs.totalSize);
    }
  }

  /** Returns the best of the candidates not yet taken, or -1. */
  private scoreCandidates(priorWeight: number): number {
    const { score, prior } = this;
    const { candidateCount, lift, gain, module } = this.around;
    let best = -1;
    for (let c = 0; c < candidateCount; c++) {
      score[c] = lift[c] === 0 ? -Infinity : gain[c] + priorWeight * prior[c];
      if (lift[c] === 0) continue;
      const lead = best < 0 ? Infinity : score[c] - score[best];
      if (lead > TIE || (lead > -TIE && module[c] < module[best])) best = c;
    }
    return best;
  }

  /** Links to a module that the others in the node's main module also link to are less of a sign of membership. */
  private discountHabits(node: number, main: number, survey: Survey, contacts: Contacts): void {
    const { around, beliefs, ownStray } = this;
    const slot = beliefs.find(node, main);
    const share = slot < 0 ? 0 : beliefs.share[slot];
    const rate = (survey.mixing * beliefs.volume[main]) / this.evidence.totalVolume;
    around.sumLinks(survey.stray, ownStray);
    for (let c = 0; c < around.candidateCount; c++) {
      if (around.lift[c] === 0) continue;
      const expected = rate * beliefs.volume[around.module[c]];
      const found = entryAt(contacts, main, around.module[c]) - KN.own * share * ownStray[c];
      if (found > expected) around.lift[c] *= (expected + KN.ps) / (found + KN.ps);
    }
  }
}
