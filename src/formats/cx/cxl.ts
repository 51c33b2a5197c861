import { LANDSCAPES, type LandscapeMethod } from '../../engine/recipe.ts';
import { ReadError } from '../dataset.ts';
import { type Container, pack, unpack } from './container.ts';
import type { Identity } from './identity.ts';
import {
  check,
  isAmount,
  isCount,
  isOneOf,
  jsonSection,
  readAmounts,
  readIndices,
  readJson,
  readRows,
} from './sections.ts';
import type { Zones } from './zones.ts';

export interface Cxl {
  identity: Identity;
  method: LandscapeMethod;
  /** PerturLand's X and mode. */
  x: number;
  higher: boolean;
  /** The power of the link emphasis that came first; 0 for none. */
  emphasis: number;
  heights: Float64Array;
  /** For a part, its starts: `first` up to but not including `end`. Absent from a whole landscape. */
  range?: { first: number; end: number };
  zones?: Zones;
}

/** How many starts the whole landscape has: links for LinkLand and EdgeWeight, else nodes. */
export function startsOf({ method, identity }: Pick<Cxl, 'method' | 'identity'>): number {
  return method === 'linkland' || method === 'edgeweight' ? identity.linkCount : identity.nodeCount;
}

export function rangeOf(landscape: Cxl): NonNullable<Cxl['range']> {
  return landscape.range ?? { first: 0, end: startsOf(landscape) };
}

export function writeCxl(landscape: Cxl): Uint8Array<ArrayBuffer> {
  const { identity, method, x, higher, emphasis, heights, zones } = landscape;
  const { first, end } = rangeOf(landscape);
  return pack('cxl', identity, {
    INFO: jsonSection({ method, x, higher, emphasis, first, end, zones: zones && zones.offset.length - 1 }),
    HGHT: heights,
    ZONE: zones?.zoneOfStart,
    ZOFF: zones?.offset,
    ZCOL: zones?.node,
  });
}

/** Reads a whole landscape or a part. With `network`, refuses one that belongs to another. */
export function readCxlPart(bytes: Uint8Array, network?: Identity): Cxl {
  const container = unpack(bytes, 'cxl', network);
  const { identity } = container;
  const { method, x, higher, emphasis, first, end, zones } = readJson(container, 'INFO');
  check(
    isOneOf(LANDSCAPES, method) && isAmount(x) && typeof higher === 'boolean' && isAmount(emphasis),
    'INFO',
  );
  const starts = startsOf({ method, identity });
  check(isCount(first) && isCount(end) && first <= end && end <= starts, 'INFO');
  const heights = readAmounts(container, 'HGHT', identity.linkCount);
  const landscape: Cxl = { identity, method, x, higher, emphasis, heights };
  if (end - first < starts) landscape.range = { first, end };
  if (isCount(zones)) landscape.zones = readZones(container, end - first, zones);
  return landscape;
}

/** As `readCxlPart`, but refuses a part, whose hills would be silently wrong. */
export function readCxl(bytes: Uint8Array, network?: Identity): Cxl {
  const landscape = readCxlPart(bytes, network);
  if (!landscape.range) return landscape;
  const { first, end } = landscape.range;
  throw new ReadError(
    `The file is only a part of a landscape, with ${end - first} of its ${startsOf(landscape)} starts. ` +
      'Join the parts with "moduland landscape_union" first.',
  );
}

function readZones(container: Container, starts: number, count: number): Zones {
  const { offset, column } = readRows(container, 'Z', count, container.identity.nodeCount);
  return { zoneOfStart: readIndices(container, 'ZONE', starts, count), offset, node: column };
}
