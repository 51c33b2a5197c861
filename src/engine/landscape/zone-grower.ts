import { degree, type Network } from '../core/network.ts';
import { CountedPulls } from './counted-pulls.ts';
import type { Pulls } from './pulls.ts';
import { checkedRange, type ZoneMethod } from './spec.ts';
import { WeightedPulls } from './weighted-pulls.ts';
import type { ZoneMemo } from './zone-memo.ts';

/** Nodes with at least this many links may join a zone without their links being visited. */
const HUB_DEGREE = 256;
/** Each such hub keeps two numbers for every node, so their count is bounded by this over the nodes. */
const HUB_ENTRIES = 2 ** 22;
/** Zones that must stay smaller than this are quicker to grow again than to look up. */
const MEMO_ZONE = 32;

/** Grows zones one at a time, reusing its arrays. */
export class ZoneGrower {
  /** The last zone's nodes, in the order they joined, are the first `size` of these. */
  readonly nodes: Int32Array;
  size = 0;
  /** The links that the last zone visited. */
  visits = 0;
  private readonly network: Network;
  private readonly method: ZoneMethod;
  private readonly pulls: Pulls;
  private readonly hubDegree: number;
  private readonly zoneLimit: number;

  constructor(network: Network, method: ZoneMethod, zoneLimit?: number | null) {
    this.zoneLimit = zoneLimit ?? Infinity;
    this.network = network;
    this.method = method;
    this.nodes = new Int32Array(network.nodeCount);
    this.pulls = new (allEqual(network.weight) ? CountedPulls : WeightedPulls)(network, method);
    this.hubDegree = leastHubDegree(network);
  }

  /** Returns -1, or stops early and returns an earlier start that passed through the same nodes. */
  grow(start: number, memo?: ZoneMemo): number {
    const { network, nodes, pulls } = this;
    let size = 0;
    if (this.method === 'nodeland') nodes[size++] = start;
    else {
      nodes[size++] = network.source[start];
      nodes[size++] = network.target[start];
    }
    const looksOnTheWay = this.zoneLimit >= MEMO_ZONE;
    let joined = 0;
    let inside = 0;
    let visits = 0;
    let earlier = -1;
    let hubDegree = this.hubDegree;
    while (joined < size && size < this.zoneLimit) {
      if (memo && looksOnTheWay) earlier = memo.visit(start, nodes, joined, size);
      if (earlier >= 0) break;
      for (; joined < size; joined++) {
        const node = nodes[joined];
        const links = degree(network, node);
        // The shortcut repeats the visits made so far, so it pays only while they are few.
        if (links >= hubDegree && links > 4 * visits) {
          inside += pulls.joinHub(node, nodes, joined);
          hubDegree = 2 ** 30;
        } else {
          inside += pulls.join(node);
          visits += links;
        }
      }
      size = pulls.select(nodes, size, inside);
    }
    // Ties can carry a zone far past its limit, and many starts to the same one.
    if (memo && !looksOnTheWay && size >= MEMO_ZONE) earlier = memo.visit(start, nodes, 0, size);
    pulls.clear(nodes, joined, visits);
    this.size = size;
    this.visits = visits;
    return earlier;
  }
}

/** A function from a start to the nodes of its final zone, rising. */
export function zoneFinder(
  network: Network,
  method: ZoneMethod,
  zoneLimit?: number | null,
): (start: number) => Int32Array {
  const grower = new ZoneGrower(network, method, zoneLimit);
  return (start) => {
    checkedRange(network, method, { first: start, end: start + 1 });
    grower.grow(start);
    return grower.nodes.slice(0, grower.size).sort();
  };
}

function allEqual(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] !== values[0]) return false;
  return true;
}

function leastHubDegree(network: Network): number {
  const degrees: number[] = [];
  for (let v = 0; v < network.nodeCount; v++)
    if (degree(network, v) >= HUB_DEGREE) degrees.push(degree(network, v));
  const most = Math.min(8, Math.ceil(HUB_ENTRIES / network.nodeCount));
  return degrees.length > most ? degrees.sort((a, b) => b - a)[most] + 1 : HUB_DEGREE;
}
