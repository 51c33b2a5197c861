import type { Network } from '../core/network.ts';
import { type Pulls, WIPE_RATIO } from './pulls.ts';
import type { ZoneMethod } from './spec.ts';

/** Low enough to stay negative whatever is added, so the inner loop needs no test for "inside". */
const INSIDE = -(2 ** 30);
/** Pulls of 1 are too many to list. They matter only while the zone is nearly a tree. */
const LOWEST_BAR = 2;

interface Layer {
  pull: Int32Array;
  /** What `pull` holds between zones. */
  rest: Int32Array;
  hub: number;
}

/** Pulls where all weights are equal, so that a pull is a count of links. */
export class CountedPulls implements Pulls {
  private readonly offset: Int32Array;
  private readonly neighbour: Int32Array;
  private readonly strict: boolean;
  private readonly plain: Layer;
  private readonly hubs = new Map<number, Layer>();
  private layer: Layer;
  /** Every outside node whose pull has reached `bar`. Density never falls, so the others cannot be next. */
  private readonly listed: Int32Array;
  private listedCount = 0;
  private bar = LOWEST_BAR;
  /** How many of the zone's first nodes have no neighbour left outside. */
  private enclosed = 0;

  constructor({ nodeCount, offset, neighbour }: Network, method: ZoneMethod) {
    this.offset = offset;
    this.neighbour = neighbour;
    this.strict = method === 'nodeland';
    this.listed = new Int32Array(nodeCount + 1);
    this.plain = { pull: new Int32Array(nodeCount), rest: new Int32Array(nodeCount), hub: -1 };
    this.layer = this.plain;
  }

  join(node: number): number {
    const { neighbour, listed, bar } = this;
    const { pull } = this.layer;
    const own = pull[node];
    pull[node] = INSIDE;
    let count = this.listedCount;
    let k = this.offset[node];
    const end = this.offset[node + 1];
    // The hottest loop of all. Four links a turn share the loop's own checks.
    for (const last = end - 4; k <= last; k = (k + 4) | 0) {
      const a = neighbour[k];
      const b = neighbour[(k + 1) | 0];
      const c = neighbour[(k + 2) | 0];
      const d = neighbour[(k + 3) | 0];
      if (raise(pull, a) === bar) listed[count++] = a;
      if (raise(pull, b) === bar) listed[count++] = b;
      if (raise(pull, c) === bar) listed[count++] = c;
      if (raise(pull, d) === bar) listed[count++] = d;
    }
    for (; k < end; k++) if (raise(pull, neighbour[k]) === bar) listed[count++] = neighbour[k];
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
    const { listed, listedCount } = this;
    const { pull } = this.layer;
    const needed = this.strict ? Math.floor(inside / size) + 1 : Math.ceil(inside / size);
    const bar = Math.max(needed, LOWEST_BAR) | 0;
    let best = bar;
    let kept = 0;
    let end = size;
    for (let i = 0; i < listedCount; i++) {
      const node = listed[i];
      const value = pull[node];
      listed[kept] = node;
      kept += +(value >= bar);
      if (value < best) continue;
      if (value > best) end = size;
      best = value;
      zone[end++] = node;
    }
    this.listedCount = kept;
    this.bar = bar;
    return end === size && needed < LOWEST_BAR ? this.selectAll(zone, size) : end;
  }

  clear(zone: Int32Array, count: number, visits: number): void {
    const { pull, rest } = this.layer;
    if (visits * WIPE_RATIO < pull.length) this.undo(zone, count);
    else if (this.layer === this.plain) pull.fill(0);
    else pull.set(rest);
    this.layer = this.plain;
    this.listedCount = 0;
    this.bar = LOWEST_BAR;
    this.enclosed = 0;
  }

  /** Appends all outside neighbours. Each has a pull of 1, so none is met twice. */
  private selectAll(zone: Int32Array, size: number): number {
    const { offset, neighbour } = this;
    const { pull } = this.layer;
    let end = size;
    for (let i = this.enclosed; i < size; i++) {
      for (let k = offset[zone[i]], to = offset[zone[i] + 1]; k < to; k++) {
        if (pull[neighbour[k]] > 0) zone[end++] = neighbour[k];
      }
    }
    this.enclosed = size;
    return end;
  }

  private undo(zone: Int32Array, count: number): void {
    const { offset, neighbour } = this;
    const { pull, rest, hub } = this.layer;
    for (let i = 0; i < count; i++) {
      const node = zone[i];
      pull[node] = rest[node];
      if (node === hub) continue;
      for (let k = offset[node], end = offset[node + 1]; k < end; k++)
        pull[neighbour[k]] = rest[neighbour[k]];
    }
    this.listedCount = 0;
  }

  private addLayer(hub: number): Layer {
    const rest = this.plain.rest.slice();
    for (let k = this.offset[hub]; k < this.offset[hub + 1]; k++) rest[this.neighbour[k]] = 1;
    rest[hub] = INSIDE;
    const layer = { pull: rest.slice(), rest, hub };
    this.hubs.set(hub, layer);
    return layer;
  }
}

function raise(pull: Int32Array, node: number): number {
  const raised = (pull[node] + 1) | 0;
  pull[node] = raised;
  return raised;
}
