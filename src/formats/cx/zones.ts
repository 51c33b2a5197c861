import type { Task } from '../../engine/core/task.ts';
import { MAX_BYTES } from './container.ts';
import { crc32 } from './crc32.ts';

/** Many starts end in the same zone, so each distinct zone is kept once. */
export interface Zones {
  /** For each start of the range, its zone. */
  zoneOfStart: Int32Array;
  /** Zone z's nodes are `node[offset[z]]` up to `node[offset[z + 1]]`, rising. */
  offset: Int32Array;
  node: Int32Array;
}

/** The nodes of the zone of a range's `index`th start. */
export function zoneAt({ zoneOfStart, offset, node }: Zones, index: number): Int32Array {
  return node.subarray(offset[zoneOfStart[index]], offset[zoneOfStart[index] + 1]);
}

function same(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((node, i) => node === b[i]);
}

export function* collectZones(
  zoneOf: (start: number) => Int32Array,
  { first, end }: { first: number; end: number },
): Task<Zones> {
  const distinct: Int32Array[] = [];
  const byChecksum = new Map<number, number>();
  const zoneOfStart = new Int32Array(end - first);
  const offset = [0];
  for (let start = first; start < end; start++) {
    const zone = zoneOf(start);
    const checksum = crc32(zone);
    let index = byChecksum.get(checksum);
    if (index === undefined || !same(distinct[index], zone)) {
      index = distinct.push(zone.slice()) - 1;
      byChecksum.set(checksum, index);
      offset.push(offset[index] + zone.length);
      if (4 * offset[index + 1] > MAX_BYTES) {
        throw new RangeError("The zones would pass the format's limit of 2 GiB. Leave them out with -0.");
      }
    }
    zoneOfStart[start - first] = index;
    yield (start - first) / (end - first);
  }
  const node = new Int32Array(offset[distinct.length]);
  for (const [index, zone] of distinct.entries()) node.set(zone, offset[index]);
  return { zoneOfStart, offset: Int32Array.from(offset), node };
}
