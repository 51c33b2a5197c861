import type { Control } from '../core/control.ts';
import type { Network } from '../core/network.ts';
import type { LandscapeMethod } from '../recipe.ts';

export interface LandscapeSpec {
  method: LandscapeMethod;
  /** PerturLand's X, 0 to 1. */
  x: number;
  /** PerturLand's higher-level mode, in which X has no effect. */
  higher: boolean;
  /** A zone of LinkLand or NodeLand stops growing once it has this many nodes. The published method has no limit. */
  zoneLimit?: number | null;
}

export type ZoneMethod = 'linkland' | 'nodeland';

/** The starts from `first` up to, but without, `end`. With a zone limit they may be in another order than the nodes. */
export interface Range {
  first: number;
  end: number;
}

export type LandscapeRunner = (
  network: Network,
  spec: LandscapeSpec,
  control: Control,
  range?: Range,
) => Promise<Float64Array>;

/** LinkLand and EdgeWeight start from links, the others from nodes. */
export function startCount(network: Network, method: LandscapeMethod): number {
  return method === 'linkland' || method === 'edgeweight' ? network.linkCount : network.nodeCount;
}

/** The given range if it fits the network, or else all starts if none is given. */
export function checkedRange(network: Network, method: LandscapeMethod, range?: Range): Range {
  const count = startCount(network, method);
  const { first, end } = range ?? { first: 0, end: count };
  if (!Number.isInteger(first) || !Number.isInteger(end) || first < 0 || first > end || end > count) {
    throw new RangeError(`The starts ${first} to ${end - 1} are not a range within 0 to ${count - 1}.`);
  }
  return { first, end };
}
