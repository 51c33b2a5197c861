import { SLOTS, type Slots } from './beliefs.ts';
import { TIE } from './join.ts';
import { KN } from './knobs.ts';

/** The most modules that a node can be a member of. */
export const MOST_MEMBERSHIPS = 8;

/** Sums the probabilities of one node's possible sets of modules into a probability and a share for each. */
export class Posterior {
  /** The greatest log-probability so far. Sums are kept relative to it. */
  peak = -Infinity;
  private total = 0;
  private candidateCount = 0;
  private readonly chance: Float64Array;
  private readonly share: Float64Array;
  private readonly bySize = new Float64Array(MOST_MEMBERSHIPS + 1);
  private readonly kept = new Int32Array(SLOTS + 1);

  constructor(moduleCount: number) {
    this.chance = new Float64Array(moduleCount);
    this.share = new Float64Array(moduleCount);
  }

  reset(candidateCount: number): void {
    this.candidateCount = candidateCount;
    this.peak = -Infinity;
    this.total = 0;
    for (let c = 0; c < candidateCount; c++) this.chance[c] = this.share[c] = 0;
    for (let size = 1; size <= MOST_MEMBERSHIPS; size++) this.bySize[size] = 0;
  }

  /**
   * Adds the sets made of the first `size - 1` of `taken` and one more candidate c, whose log-probability is
   * `base + score[c]`. Candidate `best` scores highest.
   */
  addSets(taken: Int32Array, size: number, base: number, score: Float64Array, best: number): void {
    const { chance, share, candidateCount } = this;
    if (base + score[best] > this.peak) this.raisePeak(base + score[best]);
    let sum = 0;
    for (let c = 0; c < candidateCount; c++) {
      const below = base + score[c] - this.peak;
      if (below < -9) continue;
      const weight = Math.exp(below);
      chance[c] += weight;
      share[c] += weight / size;
      sum += weight;
    }
    for (let i = 0; i < size - 1; i++) {
      chance[taken[i]] += sum;
      share[taken[i]] += sum / size;
    }
    this.bySize[size] = sum;
    this.total += sum;
  }

  /** The probability that the node has this many modules. */
  chanceOfSize(size: number): number {
    return this.bySize[size] / this.total;
  }

  /** Writes the likeliest candidates, named by `module`, as a row of slots. */
  write(module: Int32Array, slots: Slots, row: number, prune: number): void {
    const { chance, share, kept, candidateCount } = this;
    let count = 0;
    for (let c = 0; c < candidateCount; c++) {
      if (count > 0 && chance[c] < prune * chance[kept[0]]) continue;
      let at = count;
      for (; at > 0 && this.precedes(c, kept[at - 1], module); at--) kept[at] = kept[at - 1];
      kept[at] = c;
      if (count < SLOTS) count++;
    }
    while (chance[kept[count - 1]] < prune * chance[kept[0]]) count--;
    let keptShare = 0;
    for (let i = 0; i < count; i++) keptShare += share[kept[i]];
    slots.count[row] = 0;
    for (let i = 0; i < count; i++) {
      const c = kept[i];
      slots.append(row, module[c], chance[c] / this.total, share[c] / keptShare);
    }
  }

  private precedes(c: number, other: number, module: Int32Array): boolean {
    const lead = this.chance[c] - this.chance[other];
    return lead > TIE || (lead > -TIE && module[c] < module[other]);
  }

  private raisePeak(peak: number): void {
    if (this.total > 0) {
      const factor = Math.exp(this.peak - peak);
      for (let c = 0; c < this.candidateCount; c++) {
        this.chance[c] *= factor;
        this.share[c] *= factor;
      }
      for (let size = 1; size <= MOST_MEMBERSHIPS; size++) this.bySize[size] *= factor;
      this.total *= factor;
    }
    this.peak = peak;
  }
}
