// How many workers a landscape is worth. Each holds a copy of the network, so more is not always better.
import type { Network } from '../engine/core/network.ts';

export interface Machine {
  cores: number;
  megabytes: number;
}

/** Measured in Node: the worker's engine and code, then the network with its zones and sums. */
const IDLE_MEGABYTES = 12;
const BYTES_PER_LINK = 90;
/** A worker must have a second of work for this much memory. */
const MEGABYTES_PER_SECOND = 30;
/** The rest is for the stages that follow, and for other programs. */
const SHARE_OF_MEMORY = 0.25;

/** The workers to start beside the calling thread, which alone would need `leftMs` more. */
export function workersWorthStarting(
  { cores, megabytes }: Machine,
  { linkCount }: Pick<Network, 'linkCount'>,
  leftMs: number,
): number {
  const each = IDLE_MEGABYTES + (linkCount * BYTES_PER_LINK) / 1e6;
  const byWork = ((leftMs / 1000) * MEGABYTES_PER_SECOND) / each;
  return Math.floor(Math.min(cores - 1, byWork, (SHARE_OF_MEMORY * megabytes) / each));
}
