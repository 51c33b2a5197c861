import type { SparseRows } from '../core/sparse.ts';

/** The most modules that a node is thought to be in, the unlikely ones included. */
export const SLOTS = 10;

/** For each node, the few modules that it may be in. Node v's slots start at `v * SLOTS`. */
export class Slots {
  readonly count: Uint8Array;
  readonly module: Int32Array;
  /** The probability that the node is a member. */
  readonly chance: Float64Array;
  /** The part of the node's inside links that is expected to go to the module. */
  readonly share: Float64Array;

  constructor(nodeCount: number) {
    this.count = new Uint8Array(nodeCount);
    this.module = new Int32Array(nodeCount * SLOTS);
    this.chance = new Float64Array(nodeCount * SLOTS);
    this.share = new Float64Array(nodeCount * SLOTS);
  }

  /** Where the node keeps a module, or -1. */
  find(node: number, module: number): number {
    for (let at = node * SLOTS, end = at + this.count[node]; at < end; at++) {
      if (this.module[at] === module) return at;
    }
    return -1;
  }

  append(node: number, module: number, chance: number, share: number): void {
    const at = node * SLOTS + this.count[node]++;
    this.module[at] = module;
    this.chance[at] = chance;
    this.share[at] = share;
  }
}

/** Everyone's slots, with the modules' totals kept up to date. */
export class Beliefs extends Slots {
  moduleCount: number;
  /** A node's module where it has just one, otherwise -1 - `count`. Most nodes do, and this one array stays in cache. */
  readonly sole: Int32Array;
  /** Per module, the volume of its members by their shares. */
  readonly volume: Float64Array;
  /** Per module, the expected number of members. */
  readonly size: Float64Array;
  totalSize = 0;
  private readonly nodeVolume: Float64Array;

  /** Starts with each node a certain member of the modules in its row. */
  constructor(start: SparseRows, nodeVolume: Float64Array) {
    super(start.rowCount);
    this.moduleCount = start.columnCount;
    this.nodeVolume = nodeVolume;
    this.sole = new Int32Array(start.rowCount);
    this.volume = new Float64Array(start.columnCount);
    this.size = new Float64Array(start.columnCount);
    for (let v = 0; v < start.rowCount; v++) {
      const first = start.offset[v];
      const count = Math.min(SLOTS, start.offset[v + 1] - first);
      for (let i = 0; i < count; i++) this.append(v, start.column[first + i], 1, 1 / count);
      this.tally(v, 1);
    }
  }

  /** Gives a node the slots in a row of `from`. Returns the greatest change of a share. */
  replace(node: number, from: Slots, row: number): number {
    let change = 0;
    let kept = 0;
    const first = row * SLOTS;
    const end = first + from.count[row];
    for (let at = first; at < end; at++) {
      const old = this.find(node, from.module[at]);
      const before = old < 0 ? 0 : this.share[old];
      change = Math.max(change, Math.abs(from.share[at] - before));
      kept += before;
    }
    this.tally(node, -1);
    this.count[node] = 0;
    for (let at = first; at < end; at++) this.append(node, from.module[at], from.chance[at], from.share[at]);
    this.tally(node, 1);
    return Math.max(change, 1 - kept);
  }

  /** Moves a node from each of its modules m to `into[m]`. Returns whether that changed anything. */
  relabel(node: number, into: Int32Array): boolean {
    const { module, chance, share } = this;
    const first = node * SLOTS;
    const end = first + this.count[node];
    let at = first;
    while (at < end && into[module[at]] === module[at]) at++;
    if (at === end) return false;
    this.tally(node, -1);
    this.count[node] = 0;
    for (at = first; at < end; at++) {
      const to = this.find(node, into[module[at]]);
      if (to < 0) {
        this.append(node, into[module[at]], chance[at], share[at]);
      } else {
        chance[to] = Math.min(1, chance[to] + chance[at]);
        share[to] += share[at];
      }
    }
    this.tally(node, 1);
    return true;
  }

  /** Closes the gaps that joined and deserted modules left in the numbering, so that the totals stay in cache. */
  compact(): void {
    const { count, module, sole, volume, size } = this;
    const numberOf = new Int32Array(this.moduleCount);
    for (let v = 0; v < count.length; v++) {
      for (let at = v * SLOTS, end = at + count[v]; at < end; at++) numberOf[module[at]] = 1;
    }
    this.moduleCount = 0;
    for (let m = 0; m < numberOf.length; m++) {
      if (numberOf[m] === 0) continue;
      volume[this.moduleCount] = volume[m];
      size[this.moduleCount] = size[m];
      numberOf[m] = this.moduleCount++;
    }
    for (let v = 0; v < count.length; v++) {
      for (let at = v * SLOTS, end = at + count[v]; at < end; at++) module[at] = numberOf[module[at]];
      if (sole[v] >= 0) sole[v] = module[v * SLOTS];
    }
  }

  private tally(node: number, sign: number): void {
    const { module, chance, share } = this;
    const count = this.count[node];
    for (let at = node * SLOTS, end = at + count; at < end; at++) {
      this.volume[module[at]] += sign * this.nodeVolume[node] * share[at];
      this.size[module[at]] += sign * chance[at];
      this.totalSize += sign * chance[at];
    }
    this.sole[node] = count === 1 ? module[node * SLOTS] : -1 - count;
  }
}
