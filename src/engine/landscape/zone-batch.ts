import type { Network } from '../core/network.ts';
import { type Task, within } from '../core/task.ts';
import { createExactSums, digit, type ExactSums } from './exact-sums.ts';
import { eachStart } from './summation.ts';
import { type UpwardLinks, upwardLinks } from './upward-links.ts';

/** Zones are credited together, one to each bit of a word. */
const BATCH = 32;
/** Bounds the memory of the zones that wait. */
const MOST_ENTRIES = 2 ** 22;

/** Keeps distinct zones with the gain of all their starts, so that the links of each are credited once. */
export class ZoneBatch {
  readonly exactSums: ExactSums;
  private readonly network: Network;
  private readonly places: number[];
  private nodes = new Int32Array(1024);
  private readonly ends = [0];
  /** For each zone, a digit at each place. */
  private gains = new Float64Array(1024);
  private links: UpwardLinks | null = null;

  constructor(network: Network, places: number[]) {
    this.network = network;
    this.places = places;
    this.exactSums = createExactSums(places.length, network.linkCount);
  }

  get full(): boolean {
    return this.ends[this.ends.length - 1] + this.ends.length * this.places.length > MOST_ENTRIES;
  }

  /** Stores the first `size` of these nodes as a zone, and returns its number. */
  open(nodes: Int32Array, size: number): number {
    const zone = this.ends.length - 1;
    const from = this.ends[zone];
    if (from + size > this.nodes.length) this.nodes = copyInto(new Int32Array(2 * (from + size)), this.nodes);
    const digits = (zone + BATCH) * this.places.length;
    if (digits > this.gains.length) this.gains = copyInto(new Float64Array(2 * digits), this.gains);
    for (let i = 0; i < size; i++) this.nodes[from + i] = nodes[i];
    this.ends.push(from + size);
    return zone;
  }

  nodesOf(zone: number): Int32Array {
    return this.nodes.subarray(this.ends[zone], this.ends[zone + 1]);
  }

  /** Credits every link inside a zone, and one further link if it is given. */
  credit(zone: number, gain: number, link = -1): void {
    const { places } = this;
    let rest = gain;
    for (let p = 0; rest > 0; p++) {
      const part = digit(rest, places[p]);
      rest -= part;
      this.gains[zone * places.length + p] += part;
      if (link >= 0) this.exactSums[p][link] += part;
    }
  }

  /** Moves all gains to the tally and forgets the zones. */
  *settle(): Task<void> {
    const links = this.links ?? (yield* within(upwardLinks(this.network), 0, 0.1));
    this.links = links;
    const { nodes, ends, gains, exactSums } = this;
    const zoneCount = ends.length - 1;
    const zonesAt = new Int32Array(this.network.nodeCount);
    const members = new Int32Array(this.network.nodeCount + 1);
    const table = new Float64Array(SUBSETS * (BATCH / BYTE));
    const creditBatch = (first: number): number => {
      let count = 0;
      for (let zone = first; zone < Math.min(zoneCount, first + BATCH); zone++) {
        for (let i = ends[zone], end = ends[zone + 1]; i < end; i++) {
          const node = nodes[i];
          members[count] = node;
          count += +(zonesAt[node] === 0);
          zonesAt[node] |= 1 << (zone - first);
        }
      }
      let work = 0;
      for (let p = 0; p < exactSums.length; p++) {
        if (!fillTable(table, gains, first * exactSums.length + p, exactSums.length)) continue;
        work += creditLinks(exactSums[p], links, members, count, zonesAt, table);
      }
      for (let i = 0; i < count; i++) zonesAt[members[i]] = 0;
      return table.length + 2 * work;
    };
    yield* within(eachStart(0, zoneCount, creditBatch, BATCH), 0.1, 1);
    ends.length = 1;
    gains.fill(0);
  }
}

const BYTE = 8;
const SUBSETS = 2 ** BYTE;

/** The gain of every subset of each eight zones of a batch. Returns whether any is above 0. */
function fillTable(table: Float64Array, gains: Float64Array, first: number, stride: number): boolean {
  for (let bit = 0; bit < BATCH; bit++) {
    const from = (bit >> 3) * SUBSETS;
    const half = 1 << (bit & 7);
    const gain = gains[first + bit * stride];
    for (let i = from; i < from + half; i++) table[i + half] = table[i] + gain;
  }
  return gainOf(table, -1) > 0;
}

function gainOf(table: Float64Array, zones: number): number {
  return (
    table[zones & 255] +
    table[256 + ((zones >>> 8) & 255)] +
    table[512 + ((zones >>> 16) & 255)] +
    table[768 + (zones >>> 24)]
  );
}

function creditLinks(
  credit: Float64Array,
  { offset, upper, linkAt }: UpwardLinks,
  members: Int32Array,
  count: number,
  zonesAt: Int32Array,
  table: Float64Array,
): number {
  let work = 0;
  for (let i = 0; i < count; i++) {
    const node = members[i];
    const own = zonesAt[node];
    const end = offset[node + 1];
    for (let k = offset[node]; k < end; k++) {
      const shared = own & zonesAt[upper[k]];
      if (shared !== 0) credit[linkAt[k]] += gainOf(table, shared);
    }
    work += end - offset[node];
  }
  return work;
}

function copyInto<T extends Int32Array | Float64Array>(larger: T, values: T): T {
  larger.set(values);
  return larger;
}
