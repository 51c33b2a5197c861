// The baseline for LinkLand: typed arrays, but one thread, and every zone grown in full.
import type { Network } from '../src/engine/core/network.ts';

const ALMOST = 1 - 1e-9;
const [FAR, NEAR, INSIDE] = [0, 1, 2];

class Zone {
  readonly heights: Float64Array;
  private readonly network: Network;
  private readonly weightAt: Float64Array;
  private readonly pull: Float64Array;
  private readonly place: Uint8Array;
  /** Nodes that pull hard enough to join. Density never falls, so the others need no look. */
  private readonly near: Int32Array;
  private nearCount = 0;
  private size = 0;
  private insideWeight = 0;

  constructor(network: Network) {
    this.network = network;
    this.heights = new Float64Array(network.linkCount);
    this.weightAt = Float64Array.from(network.linkAt, (e) => network.weight[e]);
    this.pull = new Float64Array(network.nodeCount);
    this.place = new Uint8Array(network.nodeCount);
    this.near = new Int32Array(network.nodeCount);
  }

  growFrom(link: number): void {
    const { source, target, weight } = this.network;
    this.pull.fill(0);
    this.place.fill(FAR);
    this.nearCount = this.size = this.insideWeight = 0;
    let least = 0;
    for (let joining = [source[link], target[link]]; joining.length > 0; joining = this.strongest(least)) {
      for (const v of joining) this.add(v, weight[link], least);
      least = (ALMOST * this.insideWeight) / this.size;
    }
  }

  private add(v: number, startWeight: number, least: number): void {
    const { heights, weightAt, pull, place, near } = this;
    const { offset, neighbour, linkAt } = this.network;
    place[v] = INSIDE;
    this.size++;
    this.insideWeight += pull[v];
    for (let i = offset[v], end = offset[v + 1]; i < end; i++) {
      const u = neighbour[i];
      if (place[u] === INSIDE) {
        heights[linkAt[i]] += startWeight * weightAt[i];
        continue;
      }
      pull[u] += weightAt[i];
      if (place[u] === FAR && pull[u] >= least) {
        place[u] = NEAR;
        near[this.nearCount++] = u;
      }
    }
  }

  private strongest(least: number): number[] {
    const { pull, place, near } = this;
    let best = least;
    for (let i = this.nearCount - 1; i >= 0; i--) {
      const u = near[i];
      if (place[u] === NEAR && pull[u] < least) place[u] = FAR;
      if (place[u] === NEAR) best = Math.max(best, pull[u]);
      else near[i] = near[--this.nearCount];
    }
    const tied: number[] = [];
    for (let i = 0; i < this.nearCount; i++) if (pull[near[i]] >= ALMOST * best) tied.push(near[i]);
    return tied;
  }
}

export function plainLinkLand(network: Network): Float64Array {
  const zone = new Zone(network);
  for (let link = 0; link < network.linkCount; link++) zone.growFrom(link);
  return zone.heights;
}
