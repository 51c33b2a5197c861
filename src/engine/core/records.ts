// The rules that turn a file's records (an end, another end, a weight) into a network.
import { createNetwork, type Links, type Network } from './network.ts';
import { equal } from './numbers.ts';

function doubled<T extends Int32Array | Float64Array | Uint8Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(2 * values.length);
  larger.set(values);
  return larger;
}

/** Records as a file gives them: in any order, repeated, with loops and with weights of any sign. */
export class Records {
  count = 0;
  from = new Int32Array(256);
  to = new Int32Array(256);
  weight = new Float64Array(256);
  directed = new Uint8Array(256);

  add(from: number, to: number, weight: number, directed: boolean): void {
    if (this.count === this.from.length) {
      this.from = doubled(this.from);
      this.to = doubled(this.to);
      this.weight = doubled(this.weight);
      this.directed = doubled(this.directed);
    }
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.weight[this.count] = weight;
    this.directed[this.count++] = directed ? 1 : 0;
  }
}

export interface RecordRules {
  /** Use the size of negative weights. */
  absolute?: boolean;
  /** Overrides what each record says of itself. */
  directed?: boolean;
}

/** What became of the records. */
export interface RecordReport {
  loops: number;
  zeros: number;
  /** Left out, or with `absolute` made positive. */
  negatives: number;
  /** Records added to an earlier one of the same pair. */
  repeats: number;
  /** Every link came once in each direction with the same weight, and counts once. */
  mirrored: boolean;
  directed: boolean;
}

/** A stable counting sort of record numbers by one end of their pair. */
function sortByEnd(order: Int32Array, { from, to }: Records, nodeCount: number, lower: boolean): Int32Array {
  const endOf = (r: number): number => (from[r] < to[r] === lower ? from[r] : to[r]);
  const next = new Int32Array(nodeCount + 1);
  for (let i = 0; i < order.length; i++) next[endOf(order[i]) + 1]++;
  for (let v = 0; v < nodeCount; v++) next[v + 1] += next[v];
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[next[endOf(order[i])]++] = order[i];
  return sorted;
}

function samePair({ from, to }: Records, r: number, s: number): boolean {
  return (from[r] === from[s] && to[r] === to[s]) || (from[r] === to[s] && to[r] === from[s]);
}

function isMirrored(records: Records, order: Int32Array, linkCount: number): boolean {
  if (linkCount === 0 || order.length !== 2 * linkCount) return false;
  const { from, to, weight } = records;
  for (let i = 0; i < order.length; i += 2) {
    const r = order[i];
    const s = order[i + 1];
    if (from[r] !== to[s] || to[r] !== from[s]) return false;
    if (!equal(Math.abs(weight[r]), Math.abs(weight[s]))) return false;
  }
  return true;
}

function emptyLinks(count: number, directed: boolean): Links {
  return {
    source: new Int32Array(count),
    target: new Int32Array(count),
    weight: new Float64Array(count),
    arcs: directed ? { forward: new Float64Array(count), backward: new Float64Array(count) } : null,
  };
}

export function networkFromRecords(
  nodeCount: number,
  records: Records,
  rules: RecordRules = {},
): { network: Network; report: RecordReport } {
  const { from, to, weight } = records;
  const isArc = (r: number): boolean => rules.directed ?? records.directed[r] === 1;
  const report = { loops: 0, zeros: 0, negatives: 0, repeats: 0, mirrored: false, directed: false };
  let order: Int32Array = new Int32Array(records.count);
  let kept = 0;
  for (let r = 0; r < records.count; r++) {
    if (from[r] === to[r]) report.loops++;
    else if (weight[r] === 0) report.zeros++;
    else {
      if (weight[r] < 0) report.negatives++;
      if (weight[r] < 0 && !rules.absolute) continue;
      order[kept++] = r;
      report.directed ||= isArc(r);
    }
  }
  order = sortByEnd(order.subarray(0, kept), records, nodeCount, false);
  order = sortByEnd(order, records, nodeCount, true);

  const startsLink = (i: number): boolean => i === 0 || !samePair(records, order[i - 1], order[i]);
  let linkCount = 0;
  for (let i = 0; i < kept; i++) if (startsLink(i)) linkCount++;
  report.mirrored = isMirrored(records, order, linkCount);
  report.repeats = report.mirrored ? 0 : kept - linkCount;

  const links = emptyLinks(linkCount, report.directed && !report.mirrored);
  for (let i = 0, e = -1; i < kept; i++) {
    const r = order[i];
    const size = Math.abs(weight[r]);
    if (startsLink(i)) {
      links.source[++e] = Math.min(from[r], to[r]);
      links.target[e] = Math.max(from[r], to[r]);
    }
    // Mirrored weights may differ in their last digits; taking the larger is free of their order.
    links.weight[e] = report.mirrored ? Math.max(links.weight[e], size) : links.weight[e] + size;
    if (!links.arcs) continue;
    if (!isArc(r) || from[r] < to[r]) links.arcs.forward[e] += size;
    if (!isArc(r) || from[r] > to[r]) links.arcs.backward[e] += size;
  }
  return { network: createNetwork(nodeCount, links), report };
}
