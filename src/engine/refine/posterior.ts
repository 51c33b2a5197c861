import { SLOTS, type Slots } from './beliefs.ts';
import { TIE } from './join.ts';

/** The most modules that a node can be a member of. */
export const MOST_MEMBERSHIPS = 8;

/**
 * Sums the probabilities of one node's possible sets of modules into a probability and a share for each module.
 * A set is the modules taken so far and one more.
 */
export class Posterior {
  /** After `write`, the probability of each number of memberships. */
  readonly bySize = new Float64Array(MOST_MEMBERSHIPS + 1);
  private readonly taken = new Int32Array(MOST_MEMBERSHIPS);
  private takenCount = 0;
  private setCount = 0;
  private readonly setModule: number[] = [];
  private readonly setSize: number[] = [];
  private readonly setScore: number[] = [];
  private ties: Set<number>[] = [];
  private peak = -Infinity;
  private readonly chance: Float64Array;
  private readonly share: Float64Array;
  private readonly touched: Int32Array;
  private readonly kept = new Int32Array(SLOTS + 1);

  constructor(moduleCount: number) {
    this.chance = new Float64Array(moduleCount);
    this.share = new Float64Array(moduleCount);
    this.touched = new Int32Array(moduleCount);
  }

  /** Adds the set that ends with this module. `score` is its log-probability, up to a constant. */
  add(module: number, score: number): void {
    this.setModule[this.setCount] = module;
    this.setSize[this.setCount] = this.takenCount + 1;
    this.setScore[this.setCount++] = score;
    if (score > this.peak) this.peak = score;
  }

  /** Puts a module, which has ended a set, in all later ones. */
  take(module: number): void {
    this.taken[this.takenCount++] = module;
  }

  /** Notes that a module fits just as well as one that is about to be taken. */
  tie(module: number, taken: number): void {
    const tied = this.ties.find((modules) => modules.has(taken));
    if (tied) tied.add(module);
    else this.ties.push(new Set([taken, module]));
  }

  /** Writes the modules at least `least` times as likely as the likeliest as a row of slots, and starts again. */
  write(slots: Slots, row: number, least: number): void {
    const { chance, share, kept, touched, bySize } = this;
    const touchedCount = this.sumSets();
    if (this.ties.length > 0) this.evenOutTies();
    let total = 0;
    for (let size = 1; size <= MOST_MEMBERSHIPS; size++) total += bySize[size];
    for (let size = 1; size <= MOST_MEMBERSHIPS; size++) bySize[size] /= total;
    let count = 0;
    for (let i = 0; i < touchedCount; i++) {
      let at = count;
      for (; at > 0 && this.precedes(touched[i], kept[at - 1]); at--) kept[at] = kept[at - 1];
      kept[at] = touched[i];
      if (count < SLOTS) count++;
    }
    while (chance[kept[count - 1]] < (least - TIE) * chance[kept[0]]) count--;
    let keptShare = 0;
    for (let i = 0; i < count; i++) keptShare += share[kept[i]];
    slots.count[row] = 0;
    for (let i = 0; i < count; i++) {
      slots.append(row, kept[i], chance[kept[i]] / total, share[kept[i]] / keptShare);
    }
    for (let i = 0; i < touchedCount; i++) chance[touched[i]] = share[touched[i]] = 0;
    this.setCount = this.takenCount = 0;
    this.peak = -Infinity;
  }

  /** Returns the number of modules that are in any set. */
  private sumSets(): number {
    const { chance, share, touched, taken, bySize, setModule, setSize, setScore } = this;
    let touchedCount = 0;
    for (let size = 1; size <= MOST_MEMBERSHIPS; size++) bySize[size] = 0;
    for (let i = 0; i < this.setCount; i++) {
      const module = setModule[i];
      // Never 0, which marks a module as not yet met.
      const weight = setScore[i] === this.peak ? 1 : Math.exp(Math.max(-100, setScore[i] - this.peak));
      if (chance[module] === 0) touched[touchedCount++] = module;
      chance[module] += weight;
      share[module] += weight / setSize[i];
      bySize[setSize[i]] += weight;
    }
    for (let i = 0; i < this.takenCount; i++) {
      for (let size = i + 2; size <= this.takenCount + 1; size++) {
        chance[taken[i]] += bySize[size];
        share[taken[i]] += bySize[size] / size;
      }
    }
    return touchedCount;
  }

  /** Being taken first is an advantage, which must not go by number. A full set is left to the grading. */
  private evenOutTies(): void {
    for (const modules of this.bySize[MOST_MEMBERSHIPS] > 0 ? [] : this.ties) {
      for (const values of [this.chance, this.share]) {
        let total = 0;
        for (const module of modules) total += values[module];
        for (const module of modules) values[module] = total / modules.size;
      }
    }
    this.ties = [];
  }

  private precedes(module: number, other: number): boolean {
    const lead = this.chance[module] - this.chance[other];
    return lead > TIE || (lead > -TIE && module < other);
  }
}
