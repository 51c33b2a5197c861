import { entryAt, type SparseRows } from '../core/sparse.ts';
import { type Beliefs, SLOTS, type Slots } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import { TIE } from './join.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { MOST_MEMBERSHIPS, Posterior } from './posterior.ts';
import { quickLog } from './quick-log.ts';

/** What a node's choice rests on, besides its neighbours' modules. */
export interface Model {
  mixing: number;
  /** Null while each node must choose a single module. */
  overlap: {
    /** The worth of the stray links between each two modules. */
    strays: SparseRows;
    /** The log-probability of each number of memberships. */
    sizePrior: Float64Array;
  } | null;
}

/** Sets that fit this many nats worse than the best are not counted. */
const NEGLIGIBLE = 4;
/** A set that fits this many nats worse than a smaller one is not grown further. */
const HOPELESS = 2;
/** A node forgets the modules that are less than this part as likely as its likeliest. */
const DOUBT = { single: 0.1, overlapping: 0.02 };
/** The part of a node's own volume that counts towards a module it would join. */
const OWN_VOLUME = 0.5;
/** Stands in for the size of a module that only the node itself is in. */
const LEAST_SIZE = 0.01;
/** Added to the links found and expected between two modules, so that one link does not make a habit. */
const HABIT_SMOOTHING = 0.5;

/** Works out which modules a node is in, given those of its neighbours. */
export class Chooser {
  readonly posterior: Posterior;
  private readonly evidence: Evidence;
  private readonly beliefs: Beliefs;
  private readonly around: Neighbourhood;
  /** Per candidate. `gain` is a bound until it is weighed, and -Infinity once it is taken. */
  private readonly lift: Float64Array;
  private readonly size: Float64Array;
  private readonly gain: Float64Array;
  /** The log-probability of a further membership falling to it; 0 for the first. */
  private readonly prior: Float64Array;
  private readonly isDiscounted: Uint8Array;
  private readonly weighed: Int32Array;
  private weighedCount = 0;

  constructor(evidence: Evidence, beliefs: Beliefs) {
    const { moduleCount } = beliefs;
    this.evidence = evidence;
    this.beliefs = beliefs;
    this.around = new Neighbourhood(evidence, beliefs);
    this.posterior = new Posterior(moduleCount);
    this.lift = new Float64Array(moduleCount);
    this.size = new Float64Array(moduleCount);
    this.gain = new Float64Array(moduleCount);
    this.prior = new Float64Array(moduleCount);
    this.isDiscounted = new Uint8Array(moduleCount);
    this.weighed = new Int32Array(moduleCount);
  }

  /** Grows a set of modules greedily, and weighs every set met on the way. Writes the outcome to a row of `out`. */
  choose(node: number, model: Model, out: Slots, row: number): void {
    const { around, posterior, gain, prior, weighed } = this;
    const { mixing, overlap } = model;
    const odds = (1 - mixing) / mixing;
    around.load(node);
    this.prepare(node, odds);
    const largest = overlap ? Math.min(MOST_MEMBERSHIPS, around.candidateCount) : 1;
    let takenPrior = 0;
    let bestFit = -Infinity;
    for (let size = 1, main = -1; ; size++) {
      const base = around.setOdds(odds / size) + takenPrior;
      const best = this.weigh(bestFit - base - NEGLIGIBLE, main, model);
      if (best < 0) break;
      const fit = base + gain[best] + prior[best];
      bestFit = Math.max(bestFit, fit);
      for (let i = 0; i < this.weighedCount; i++) {
        const c = weighed[i];
        const own = base + gain[c] + prior[c];
        if (own >= bestFit - NEGLIGIBLE)
          posterior.add(around.module[c], own + (overlap ? overlap.sizePrior[size] : 0));
      }
      if (size === largest || fit < bestFit - HOPELESS) break;
      for (let i = 0; i < this.weighedCount; i++) {
        const c = weighed[i];
        if (c !== best && base + gain[c] + prior[c] > fit - TIE)
          posterior.tie(around.module[c], around.module[best]);
      }
      // A set of one more module can be listed in that many more orders.
      takenPrior += prior[best] + quickLog(size + 1);
      posterior.take(around.module[best]);
      around.take(best, this.lift[best]);
      gain[best] = -Infinity;
      if (size > 1) continue;
      main = around.module[best];
      for (let c = 0; c < around.candidateCount; c++) {
        prior[c] = quickLog((Math.max(0, this.size[c]) + LEAST_SIZE) / this.beliefs.totalSize);
      }
    }
    posterior.write(out, row, overlap ? DOUBT.overlapping : DOUBT.single);
  }

  /** The node's own part of a module is left out, or it would vote for staying where it is. */
  private prepare(node: number, odds: number): void {
    const { around, beliefs, lift, size } = this;
    const { totalVolume, volume } = this.evidence;
    const liftOf = (others: number): number =>
      totalVolume / (Math.max(0, others) + OWN_VOLUME * volume[node]);
    for (let c = 0; c < around.candidateCount; c++) {
      lift[c] = liftOf(beliefs.volume[around.module[c]]);
      size[c] = beliefs.size[around.module[c]];
    }
    for (let s = node * SLOTS, end = s + beliefs.count[node]; s < end; s++) {
      const c = around.candidateOf[beliefs.module[s]];
      if (c < 0) continue;
      lift[c] = liftOf(beliefs.volume[beliefs.module[s]] - volume[node] * beliefs.share[s]);
      size[c] -= beliefs.chance[s];
    }
    for (let c = 0; c < around.candidateCount; c++) {
      this.gain[c] = around.mostGain(c, lift[c], odds);
      this.prior[c] = this.isDiscounted[c] = 0;
    }
  }

  /** Weighs the candidates whose score may still reach `floor`, and returns the best that does, or -1. */
  private weigh(floor: number, main: number, { mixing, overlap }: Model): number {
    const { around, gain, prior, lift, weighed } = this;
    let count = 0;
    let best = -1;
    let bestScore = floor;
    for (let c = 0, least = floor; c < around.candidateCount; c++) {
      if (gain[c] + prior[c] < least) continue;
      if (overlap && main >= 0 && this.isDiscounted[c] === 0) {
        lift[c] *= this.discount(main, around.module[c], mixing, overlap.strays);
        this.isDiscounted[c] = 1;
      }
      gain[c] = around.gain(c, lift[c]);
      weighed[count++] = c;
      const score = gain[c] + prior[c];
      const isTied = best >= 0 && score > bestScore - TIE && around.module[c] < around.module[best];
      if (score > bestScore + TIE || isTied) {
        best = c;
        bestScore = score;
        least = Math.max(floor, score - NEGLIGIBLE);
      }
    }
    this.weighedCount = count;
    return best;
  }

  /** Links to a module that the others in the node's main module also link to are less of a sign of membership. */
  private discount(main: number, module: number, mixing: number, strays: SparseRows): number {
    const { volume } = this.beliefs;
    const expected = (mixing * volume[main] * volume[module]) / this.evidence.totalVolume;
    const found = entryAt(strays, main, module);
    return found > expected ? (expected + HABIT_SMOOTHING) / (found + HABIT_SMOOTHING) : 1;
  }
}
