import { degree, type Network } from '../core/network.ts';
import { type Task, within } from '../core/task.ts';
import { type ExactSums, placesFor, roundExactSums } from './exact-sums.ts';
import { nearbyOrder } from './nearby-order.ts';
import { checkSum } from './overflow.ts';
import { startCount, type ZoneMethod } from './spec.ts';
import { type Summation, WORK_PER_STEP } from './summation.ts';
import { ZoneBatch } from './zone-batch.ts';
import { ZoneGrower } from './zone-grower.ts';
import { ZoneMemo } from './zone-memo.ts';

/** Leaves are grouped only around nodes with at least this many links. */
const STAR_DEGREE = 32;
/** With more nodes than the processor's cache holds, small zones mostly wait for memory unless they follow their neighbours. */
export const REORDER_FROM = 30_000;

/** The zone that a group of leaves shares, and whether each leaf has to be added to it. */
interface LeafZone {
  zone: number;
  withoutLeaf: boolean;
}

/** LinkLand and NodeLand: a zone grows from each start and raises the links inside it. */
export class ZoneLand implements Summation {
  private readonly network: Network;
  private readonly fromLinks: boolean;
  private readonly grower: ZoneGrower;
  private readonly memo: ZoneMemo;
  private readonly zoneBatch: ZoneBatch;
  private readonly zoneOf: Int32Array;
  /** The start at each place of a range, where that is not the place itself. */
  private readonly order: Int32Array | null;
  private readonly leafZones = new Map<string, LeafZone>();
  private work = 0;

  constructor(network: Network, method: ZoneMethod, zoneLimit?: number | null) {
    checkSum(network.weight);
    this.network = network;
    this.fromLinks = method === 'linkland';
    this.grower = new ZoneGrower(network, method, zoneLimit);
    this.zoneOf = new Int32Array(startCount(network, method));
    const isReordered = method === 'nodeland' && Boolean(zoneLimit) && network.nodeCount >= REORDER_FROM;
    this.order = isReordered ? nearbyOrder(network) : null;
    this.memo = new ZoneMemo(network.nodeCount, this.zoneOf.length);
    this.zoneBatch = new ZoneBatch(network, this.fromLinks ? placesFor(network.weight) : [1]);
  }

  *add(first: number, end: number): Task<void> {
    for (let start = this.step(first, end); start < end; start = this.step(start, end)) {
      const done = (start - first) / (end - first);
      yield done;
      if (!this.zoneBatch.full) continue;
      yield* within(this.zoneBatch.settle(), done, done);
      this.memo.clear();
      this.leafZones.clear();
    }
  }

  *collect(): Task<ExactSums> {
    yield* this.zoneBatch.settle();
    return this.zoneBatch.exactSums;
  }

  heights(total: ExactSums): Float64Array {
    const { weight } = this.network;
    const heights = roundExactSums(total);
    for (let e = 0; e < heights.length; e++) {
      if (heights[e] === 0) continue;
      heights[e] *= weight[e];
      if (heights[e] === 0) {
        throw new RangeError(
          `The weight ${weight[e]} is too small for LinkLand, which multiplies weights. Scale them up or use NodeLand.`,
        );
      }
    }
    checkSum(heights);
    return heights;
  }

  /** Takes starts for a few milliseconds, and returns the next. */
  private step(first: number, end: number): number {
    const { network, fromLinks, zoneBatch, order } = this;
    let place = first;
    for (this.work = 0; place < end && this.work < WORK_PER_STEP && !zoneBatch.full; place++) {
      const start = order ? order[place] : place;
      const gain = fromLinks ? network.weight[start] : 1;
      const link = this.leafLink(start);
      if (link < 0) zoneBatch.credit(this.find(start), gain);
      else {
        const { zone, withoutLeaf } = this.leafZone(start, link);
        zoneBatch.credit(zone, gain, withoutLeaf ? link : -1);
      }
      this.work += 100;
    }
    return place;
  }

  private find(start: number): number {
    const { grower, zoneOf } = this;
    const earlier = grower.grow(start, this.memo);
    this.work += grower.visits + 20 * grower.size;
    zoneOf[start] = earlier >= 0 ? zoneOf[earlier] : this.zoneBatch.open(grower.nodes, grower.size);
    return zoneOf[start];
  }

  /** The link between a leaf and the centre of a star, if this start is such a leaf or link; else -1. */
  private leafLink(start: number): number {
    const { network } = this;
    if (!this.fromLinks && degree(network, start) !== 1) return -1;
    const link = this.fromLinks ? start : network.linkAt[network.offset[start]];
    const a = degree(network, network.source[link]);
    const b = degree(network, network.target[link]);
    return Math.min(a, b) === 1 && Math.max(a, b) >= STAR_DEGREE ? link : -1;
  }

  /**
   * Leaves of one centre with one weight are interchangeable, so a single zone is grown for them all. The
   * other leaves always tie: the zone takes every one of them or none.
   */
  private leafZone(start: number, link: number): LeafZone {
    const { network, zoneBatch } = this;
    const { source, target, weight, offset, neighbour, linkAt } = network;
    const leaf = degree(network, source[link]) === 1 ? source[link] : target[link];
    const centre = neighbour[offset[leaf]];
    const key = `${centre} ${weight[link]}`;
    const known = this.leafZones.get(key);
    if (known) return known;

    const isTwin = (v: number): boolean =>
      degree(network, v) === 1 &&
      neighbour[offset[v]] === centre &&
      weight[linkAt[offset[v]]] === weight[link];
    const zone = this.find(start);
    const others = zoneBatch.nodesOf(zone).filter((v) => v !== leaf);
    const withoutLeaf = !others.some(isTwin);
    const found = { zone: withoutLeaf ? zoneBatch.open(others, others.length) : zone, withoutLeaf };
    this.leafZones.set(key, found);
    return found;
  }
}
