import { OVERLAP } from './constants.ts';
import type { Graph } from './graph.ts';

export const SLOTS = OVERLAP.slots;

/** For each node, the few modules that it may be in, likeliest first. Node v's slots start at `v * SLOTS`. */
export class Memberships {
  readonly moduleCount: number;
  readonly count: Uint8Array;
  /** A node's module where it has just one, otherwise -1. Most nodes do, and this one array stays in cache. */
  readonly sole: Int32Array;
  readonly module: Int32Array;
  /** The probability that the node is a member. */
  readonly probability: Float32Array;
  /** The part of the node's inside links that is expected to go to the module. */
  readonly share: Float32Array;
  /** Per module, the volume of its members by their shares. */
  readonly volume: Float64Array;
  private readonly nodeVolume: Float64Array;

  constructor({ nodeCount, volume }: Graph, moduleOf: Int32Array, moduleCount: number) {
    this.moduleCount = moduleCount;
    this.nodeVolume = volume;
    this.count = new Uint8Array(nodeCount).fill(1);
    this.sole = moduleOf.slice();
    this.module = new Int32Array(nodeCount * SLOTS);
    this.probability = new Float32Array(nodeCount * SLOTS);
    this.share = new Float32Array(nodeCount * SLOTS);
    this.volume = new Float64Array(moduleCount);
    for (let v = 0; v < nodeCount; v++) {
      this.module[v * SLOTS] = moduleOf[v];
      this.probability[v * SLOTS] = this.share[v * SLOTS] = 1;
      this.volume[moduleOf[v]] += volume[v];
    }
  }

  /** Adds a node's volume to its modules, or with a sign of -1 takes it out of them. */
  tally(node: number, sign: number): void {
    for (let s = node * SLOTS, end = s + this.count[node]; s < end; s++) {
      this.volume[this.module[s]] += sign * this.nodeVolume[node] * this.share[s];
    }
  }

  /** The expected number of nodes with each number of memberships. */
  sizeCounts(): Float64Array {
    const { count, probability } = this;
    const counts = new Float64Array(SLOTS + 1);
    for (let v = 0; v < count.length; v++) {
      counts[1]++;
      for (let k = 1; k < count[v]; k++) {
        counts[k] -= probability[v * SLOTS + k];
        counts[k + 1] += probability[v * SLOTS + k];
      }
    }
    return counts;
  }

  /** Keeps the memberships that are more likely than not. */
  dropUnlikely(): void {
    const { count, probability, sole, module } = this;
    for (let v = 0; v < count.length; v++) {
      while (count[v] > 1 && probability[v * SLOTS + count[v] - 1] < 0.5) count[v]--;
      if (count[v] === 1) sole[v] = module[v * SLOTS];
    }
  }

  mainModules(): Int32Array {
    const main = new Int32Array(this.count.length);
    for (let v = 0; v < main.length; v++) main[v] = this.module[v * SLOTS];
    return main;
  }
}
