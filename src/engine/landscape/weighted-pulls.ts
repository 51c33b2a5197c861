import type { Network } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { type Pulls, WIPE_RATIO } from './pulls.ts';
import { sortByFallingValue } from './ranked-rows.ts';
import type { ZoneMethod } from './spec.ts';

const TIE = 1 - TOLERANCE;
/** Ties within the tolerance can lower the density by a hair, so the bar stays a little under it. */
const SLACK = 1 - 1e-6;

interface Layer {
  /** Minus infinity inside the zone. */
  pull: Float64Array;
  /** What `pull` holds between zones. */
  rest: Float64Array;
  hub: number;
  /** The hub's neighbours by falling weight. */
  ranked: Int32Array;
}

/** Pulls for any weights. */
export class WeightedPulls implements Pulls {
  private readonly offset: Int32Array;
  private readonly neighbour: Int32Array;
  private readonly weightAt: Float64Array;
  private readonly strict: boolean;
  private readonly plain: Layer;
  private readonly hubs = new Map<number, Layer>();
  private layer: Layer;
  /** The outside nodes whose pull has reached `bar`, but for those that only the hub pulls. */
  private readonly listed: Int32Array;
  private readonly isListed: Uint8Array;
  private listedCount = 0;
  private bar = Number.MIN_VALUE;
  /** How many of the hub's ranked neighbours have been offered to the list. */
  private offered = 0;

  constructor({ nodeCount, offset, neighbour, linkAt, weight }: Network, method: ZoneMethod) {
    this.offset = offset;
    this.neighbour = neighbour;
    this.weightAt = gather(weight, linkAt);
    this.strict = method === 'nodeland';
    this.listed = new Int32Array(nodeCount + 1);
    this.isListed = new Uint8Array(nodeCount);
    const [pull, rest] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    this.plain = { pull, rest, hub: -1, ranked: new Int32Array(0) };
    this.layer = this.plain;
  }

  join(node: number): number {
    const { neighbour, weightAt, listed, isListed, bar } = this;
    const { pull } = this.layer;
    const own = pull[node];
    pull[node] = -Infinity;
    let count = this.listedCount;
    for (let k = this.offset[node], end = this.offset[node + 1]; k < end; k++) {
      const other = neighbour[k];
      const raised = pull[other] + weightAt[k];
      pull[other] = raised;
      if (raised < bar || isListed[other] === 1) continue;
      isListed[other] = 1;
      listed[count++] = other;
    }
    this.listedCount = count;
    return own;
  }

  joinHub(hub: number, zone: Int32Array, count: number): number {
    const own = this.layer.pull[hub];
    this.undo(zone, count);
    this.layer = this.hubs.get(hub) ?? this.addLayer(hub);
    for (let i = 0; i < count; i++) this.join(zone[i]);
    return own;
  }

  select(zone: Int32Array, size: number, inside: number): number {
    const { listed, isListed, listedCount } = this;
    const { pull } = this.layer;
    const density = inside / size;
    const bar = Math.max(density * SLACK, Number.MIN_VALUE);
    let best = 0;
    let second = 0;
    let leader = 0;
    let kept = 0;
    for (let i = 0; i < listedCount; i++) {
      const node = listed[i];
      const value = pull[node];
      const stays = +(value >= bar);
      isListed[node] = stays;
      listed[kept] = node;
      kept += stays;
      if (value <= second) continue;
      if (value <= best) second = value;
      else {
        second = best;
        best = value;
        leader = node;
      }
    }
    this.listedCount = kept;
    this.bar = bar;
    if (this.layer !== this.plain) second = best = this.offerHubNeighbours(best);
    if (best === 0 || (this.strict ? best * TIE <= density : best < density * TIE)) return size;
    if (second < best * TIE) {
      zone[size] = leader;
      return size + 1;
    }
    let end = size;
    for (let i = 0; i < this.listedCount; i++) if (pull[listed[i]] >= best * TIE) zone[end++] = listed[i];
    return end;
  }

  clear(zone: Int32Array, count: number, visits: number): void {
    const { pull, rest } = this.layer;
    if (2 * visits * WIPE_RATIO < pull.length) this.undo(zone, count);
    else {
      this.undo(zone, 0);
      if (this.layer === this.plain) pull.fill(0);
      else pull.set(rest);
    }
    this.layer = this.plain;
    this.bar = Number.MIN_VALUE;
    this.offered = 0;
  }

  /** Lists those of the hub's neighbours that could win this round, and returns the greatest pull. */
  private offerHubNeighbours(bestListed: number): number {
    const { pull, rest, ranked } = this.layer;
    let best = bestListed;
    for (; this.offered < ranked.length; this.offered++) {
      const node = ranked[this.offered];
      if (rest[node] < Math.max(this.bar, best * TIE)) break;
      if (pull[node] < 0 || this.isListed[node] === 1) continue;
      this.isListed[node] = 1;
      this.listed[this.listedCount++] = node;
      best = Math.max(best, pull[node]);
    }
    return best;
  }

  private undo(zone: Int32Array, count: number): void {
    const { offset, neighbour } = this;
    const { pull, rest, hub } = this.layer;
    for (let i = 0; i < count; i++) {
      const node = zone[i];
      pull[node] = rest[node];
      if (node === hub) continue;
      const end = offset[node + 1];
      if (hub < 0) for (let k = offset[node]; k < end; k++) pull[neighbour[k]] = 0;
      else for (let k = offset[node]; k < end; k++) pull[neighbour[k]] = rest[neighbour[k]];
    }
    for (let i = 0; i < this.listedCount; i++) this.isListed[this.listed[i]] = 0;
    this.listedCount = 0;
  }

  private addLayer(hub: number): Layer {
    const ranked = this.neighbour.slice(this.offset[hub], this.offset[hub + 1]);
    const weights = this.weightAt.slice(this.offset[hub], this.offset[hub + 1]);
    sortByFallingValue(ranked, weights, 0, ranked.length);
    const rest = this.plain.rest.slice();
    for (let i = 0; i < ranked.length; i++) rest[ranked[i]] = weights[i];
    rest[hub] = -Infinity;
    const layer = { pull: rest.slice(), rest, hub, ranked };
    this.hubs.set(hub, layer);
    return layer;
  }
}

function gather(values: Float64Array, indices: Int32Array): Float64Array {
  const gathered = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) gathered[k] = values[indices[k]];
  return gathered;
}
