import { LEAST_CANDIDATE, OVERLAP } from './constants.ts';
import type { Graph } from './graph.ts';
import { type Memberships, SLOTS } from './memberships.ts';
import { quickLog } from './quick-log.ts';

/**
 * Works out which modules a node is in, given those of its neighbours. Each link falls by chance or comes from one
 * of the node's modules. The set of modules grows greedily, each from the links that those before leave open.
 */
export class Chooser {
  /** The part of the links that falls by chance. */
  mixing = 0.5;
  /** The log-probability of each number of memberships. */
  readonly sizePrior = new Float64Array(SLOTS + 1);
  /** Per module, the links into it from the module of the nodes now choosing; and that module's volume. */
  readonly homeLinks: Float64Array;
  homeVolume = 0;
  /** Of the last node: the evidence that its modules explain, and whether another set came near. */
  explained = 0;
  isInDoubt = false;
  private readonly graph: Graph;
  private readonly memberships: Memberships;
  /** Per module, the open links that reach it, by the neighbours' probabilities and by their shares. */
  private readonly reach: Float64Array;
  private readonly mass: Float64Array;
  private readonly candidates: Int32Array;
  private candidateCount = 0;
  private readonly open: Int32Array;
  private openCount = 0;
  /** Per module taken: its reach, how many times likelier than chance it makes a link, and its log-prior. */
  private readonly taken = new Int32Array(SLOTS);
  private readonly takenReach = new Float64Array(SLOTS);
  private readonly takenLift = new Float64Array(SLOTS);
  private readonly takenPrior = new Float64Array(SLOTS);
  /** Marks the modules that had enough of the node's links to follow its first. */
  private readonly rivalOf: Int32Array;
  private turn = 0;
  private hasRival = false;
  private readonly meanLink: number;
  /** The log-probability of the set that ends with each module taken. */
  private readonly score = new Float64Array(SLOTS);

  constructor(graph: Graph, memberships: Memberships) {
    this.graph = graph;
    this.memberships = memberships;
    this.homeLinks = new Float64Array(memberships.moduleCount);
    this.reach = new Float64Array(memberships.moduleCount);
    this.mass = new Float64Array(memberships.moduleCount);
    this.candidates = new Int32Array(memberships.moduleCount);
    this.rivalOf = new Int32Array(memberships.moduleCount);
    this.meanLink = graph.totalVolume / graph.neighbour.length;
    this.open = new Int32Array(graph.nodeCount);
  }

  /** Returns whether the node's modules changed. */
  choose(node: number): boolean {
    const { graph, taken, takenReach, takenLift, takenPrior, score } = this;
    // The node's own part of a module is left out, or it would vote for staying where it is.
    this.memberships.tally(node, -1);
    this.openCount = graph.offset[node + 1] - graph.offset[node];
    this.turn++;
    let size = 0;
    for (let prior = 0, bestFit = -Infinity; size < SLOTS; ) {
      this.gather(node, size > 0 ? taken[size - 1] : -1);
      if (!this.pick(node, size)) break;
      // A set of one more module can be listed in that many more orders.
      prior += takenPrior[size] + quickLog(size + 1);
      let fit = prior;
      for (let k = 0; k <= size; k++) fit += takenReach[k] * quickLog(1 + takenLift[k] / (size + 1));
      if (fit < bestFit - 2 * OVERLAP.hopeless) break;
      score[size] = fit + this.sizePrior[size + 1];
      size++;
      if (!this.hasRival || fit < bestFit - OVERLAP.hopeless) break;
      if (fit > bestFit) bestFit = fit;
    }
    this.isInDoubt = size > 1;
    const hasChanged = this.write(node, size);
    this.memberships.tally(node, 1);
    return hasChanged;
  }

  /** Closes the links that the module `last` explains, and sums the others by module. */
  private gather(node: number, last: number): void {
    const { neighbour, evidence } = this.graph;
    const { sole, count, module, share, probability } = this.memberships;
    const { reach, mass, candidates, open, openCount, rivalOf, turn } = this;
    const isFirst = last < 0;
    const first = this.graph.offset[node];
    let found = 0;
    let left = 0;
    for (let j = 0; j < openCount; j++) {
      const i = isFirst ? first + j : open[j];
      const u = neighbour[i];
      const only = sole[u];
      const value = evidence[i];
      if (only >= 0) {
        if (!isFirst && (only === last || rivalOf[only] !== turn)) continue;
        if (reach[only] === 0) candidates[found++] = only;
        reach[only] += value;
        mass[only] += value;
      } else {
        const stop = u * SLOTS + count[u];
        let t = isFirst ? stop : u * SLOTS;
        while (t < stop && module[t] !== last) t++;
        if (t < stop && probability[t] >= 0.5) continue;
        let isOpen = false;
        for (t = u * SLOTS; t < stop; t++) {
          const m = module[t];
          if (!isFirst && rivalOf[m] !== turn) continue;
          isOpen = true;
          if (reach[m] === 0) candidates[found++] = m;
          reach[m] += value * probability[t];
          mass[m] += value * share[t];
        }
        if (!isOpen) continue;
      }
      open[left++] = i;
    }
    this.openCount = left;
    this.candidateCount = found;
  }

  /** Takes the best candidate as the module after `size` others. Returns whether there was one. */
  private pick(node: number, size: number): boolean {
    const { reach, mass, candidates, candidateCount, taken, mixing } = this;
    const { totalVolume } = this.graph;
    const { volume } = this.memberships;
    const half = this.graph.volume[node] / 2;
    let most = 0;
    for (let c = 0; c < candidateCount; c++) if (mass[candidates[c]] > most) most = mass[candidates[c]];
    let bestGain = -Infinity;
    let rivals = 0;
    const leastRival = Math.max(
      size > 0 ? 0 : OVERLAP.leastSecond * most,
      OVERLAP.leastLinks * this.meanLink,
    );
    for (let c = 0; c < candidateCount; c++) {
      const m = candidates[c];
      const links = reach[m];
      const weight = mass[m];
      reach[m] = mass[m] = 0;
      const isRival = links >= leastRival;
      this.rivalOf[m] = isRival ? this.turn : 0;
      if (isRival) rivals++;
      if (weight <= LEAST_CANDIDATE * most) continue;
      const part = (Math.max(0, volume[m]) + half) / totalVolume;
      let lift = ((1 - mixing) * weight) / (mixing * links * part);
      let prior = 0;
      if (size > 0) {
        // Links to a module that the others at home also link to are less of a sign of membership.
        const expected = mixing * this.homeVolume * part;
        const usual = this.homeLinks[m] - weight;
        const smoothing = OVERLAP.smoothing / (1 + (usual / OVERLAP.habit) ** 2);
        if (usual > expected) lift *= (expected + smoothing) / (usual + smoothing);
        prior = quickLog(part);
      }
      const gain = links * quickLog(1 + lift / (size + 1)) + prior;
      if (gain <= bestGain) continue;
      bestGain = gain;
      taken[size] = m;
      this.takenReach[size] = links;
      this.takenLift[size] = lift;
      this.takenPrior[size] = prior;
    }
    if (most === 0) return false;
    if (this.rivalOf[taken[size]] !== 0) rivals--;
    this.rivalOf[taken[size]] = 0;
    this.hasRival = rivals > 0;
    return true;
  }

  /** Sums the probabilities of the sets into a probability and a share for each module. */
  private write(node: number, sets: number): boolean {
    const { sole, count, module, share, probability } = this.memberships;
    const { score, taken } = this;
    let peak = score[0];
    for (let k = 1; k < sets; k++) if (score[k] > peak) peak = score[k];
    let size = sets;
    while (score[size - 1] < peak - OVERLAP.doubt) size--;
    let total = 0;
    for (let k = 0; k < size; k++) {
      score[k] = score[k] === peak ? 1 : Math.exp(score[k] - peak);
      total += score[k];
    }
    const first = node * SLOTS;
    let hasChanged = count[node] > size && probability[first + size] >= 0.5;
    this.explained = 0;
    for (let k = size - 1, likely = 0, part = 0; k >= 0; k--) {
      likely += score[k] / total;
      part += score[k] / total / (k + 1);
      if (likely >= 0.5) this.explained += this.takenReach[k];
      const was = k < count[node] && probability[first + k] >= 0.5 ? module[first + k] : -1;
      if (was !== (likely >= 0.5 ? taken[k] : -1)) hasChanged = true;
      module[first + k] = taken[k];
      probability[first + k] = likely;
      share[first + k] = part;
    }
    count[node] = size;
    sole[node] = size === 1 || probability[first + 1] < OVERLAP.unseen ? taken[0] : -1;
    return hasChanged;
  }
}
