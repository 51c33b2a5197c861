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

/** Where each node's entries start in a list that is sorted by one end of these records. */
function startsOf(
  kept: Int32Array,
  { from, to }: Records,
  nodeCount: number,
): [lower: Int32Array, upper: Int32Array] {
  const [lower, upper] = [new Int32Array(nodeCount + 1), new Int32Array(nodeCount + 1)];
  for (let i = 0; i < kept.length; i++) {
    lower[Math.min(from[kept[i]], to[kept[i]]) + 1]++;
    upper[Math.max(from[kept[i]], to[kept[i]]) + 1]++;
  }
  for (let v = 0; v < nodeCount; v++) {
    lower[v + 1] += lower[v];
    upper[v + 1] += upper[v];
  }
  return [lower, upper];
}

/**
 * Sorts record numbers in place by their lower end, then their upper end, and keeps the order of repeats. The ends
 * travel with them, since looking those up would mostly wait for memory.
 */
function sortByPair(
  order: Int32Array,
  records: Records,
  nodeCount: number,
): Record<'lower' | 'upper', Int32Array> {
  const { from, to } = records;
  const [nextByLower, nextByUpper] = startsOf(order, records, nodeCount);
  const [byUpper, lower, upper] = [0, 1, 2].map(() => new Int32Array(order.length));
  for (let i = 0; i < order.length; i++) {
    const r = order[i];
    const at = nextByUpper[Math.max(from[r], to[r])]++;
    byUpper[at] = r;
    lower[at] = Math.min(from[r], to[r]);
  }
  for (let v = 0, i = 0; v < nodeCount; v++) {
    for (; i < nextByUpper[v]; i++) {
      const at = nextByLower[lower[i]]++;
      order[at] = byUpper[i];
      upper[at] = v;
    }
  }
  for (let v = 0, i = 0; v < nodeCount; v++) while (i < nextByLower[v]) lower[i++] = v;
  return { lower, upper };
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
  order = order.subarray(0, kept);
  const { lower, upper } = sortByPair(order, records, nodeCount);

  const startsLink = (i: number): boolean =>
    i === 0 || upper[i] !== upper[i - 1] || lower[i] !== lower[i - 1];
  let linkCount = 0;
  for (let i = 0; i < kept; i++) if (startsLink(i)) linkCount++;
  report.mirrored = isMirrored(records, order, linkCount);
  report.repeats = report.mirrored ? 0 : kept - linkCount;

  const links = emptyLinks(linkCount, report.directed && !report.mirrored);
  for (let i = 0, e = -1; i < kept; i++) {
    const r = order[i];
    const size = Math.abs(weight[r]);
    if (startsLink(i)) {
      links.source[++e] = lower[i];
      links.target[e] = upper[i];
    }
    // Mirrored weights may differ in their last digits; taking the larger is free of their order.
    links.weight[e] = report.mirrored ? Math.max(links.weight[e], size) : links.weight[e] + size;
    if (!links.arcs) continue;
    if (!isArc(r) || from[r] < to[r]) links.arcs.forward[e] += size;
    if (!isArc(r) || from[r] > to[r]) links.arcs.backward[e] += size;
  }
  return { network: createNetwork(nodeCount, links), report };
}
