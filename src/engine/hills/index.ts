import type { Hills } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { sum } from '../core/numbers.ts';
import type { SparseRows } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import { describeTrim, type Trim } from '../core/trim.ts';
import type { HillMethod, Norm } from '../recipe.ts';
import { flowInBlocks } from './blocks.ts';
import { descend } from './descent.ts';
import { type Flow, planFlow } from './flow.ts';
import { type TotalSystem, totalSystem } from './total-system.ts';
import { trimmedFlow } from './trimmed-flow.ts';
import { sharesUpstream } from './upstream.ts';

export const DEFAULT_MEMORY_MB = 900;
/** A stored share, with its passing copy while the result is put together. */
export const BYTES_PER_SHARE = 24;
/** Exact shares cost links × modules; past this, a few seconds' worth, share vectors are trimmed. */
export const EXACT_WORK = 1e9;

export interface HillOptions {
  method: HillMethod;
  norm: Norm;
  /** Bounds the blocks of modules worked on at once. Above the default it also lets larger results be exact. */
  memoryMb?: number;
  /** How to trim when there are more modules than `above`, however little exact shares would cost. */
  coarse?: { above: number; trim: Trim };
}

interface Plan {
  flow: Flow;
  system: TotalSystem | null;
  tops: Int32Array;
}

function* plan(network: Network, heights: Float64Array, { method, norm }: HillOptions): Task<Plan> {
  const descent = yield* within(descend(network, heights), 0, 0.6);
  return {
    flow: yield* within(planFlow(network, heights, descent, method, norm), 0.6, 1),
    system: method === 'total' ? totalSystem(network, heights, descent.topOf) : null,
    tops: descent.tops,
  };
}

/** The strengths of the nodes or, given a number of links, the memberships of those. */
function* shareOut(
  { flow, system }: Plan,
  { memoryMb = DEFAULT_MEMORY_MB, coarse }: HillOptions,
  linkCount: number | null,
): Task<{ rows: SparseRows; notices: string[] }> {
  const rowCount = linkCount ?? flow.nodeCount;
  const room = Math.max(1, memoryMb / DEFAULT_MEMORY_MB);
  let maxEntries = (room * DEFAULT_MEMORY_MB * 1e6) / BYTES_PER_SHARE;
  let trim = coarse && flow.moduleCount > coarse.above ? coarse.trim : null;
  if (trim) maxEntries = Math.min(maxEntries, rowCount * trim.limit);
  else if (flow.order.length * flow.moduleCount > room * EXACT_WORK) {
    const limit = Math.floor(maxEntries / (2 * flow.gains.length * rowCount));
    trim = { cutoff: 1e-4, limit: Math.max(8, Math.min(128, limit)) };
  }
  const notice = (dropped: string): string =>
    `With so many modules, each ${linkCount === null ? 'node' : 'link'}'s ${dropped} were dropped and the rest scaled up.`;
  if (trim && !system) {
    const { rows, hasDropped } = yield* trimmedFlow(flow, trim, linkCount);
    return { rows, notices: hasDropped ? [notice(describeTrim(trim))] : [] };
  }
  const { rows, cutoff } = yield* flowInBlocks(flow, {
    system,
    linkCount,
    workingBytes: memoryMb * 1e6,
    maxEntries,
  });
  return { rows, notices: cutoff > 0 ? [notice(`shares under ${cutoff}`)] : [] };
}

/** Reads the hills of a landscape as modules, and gives each node's strength in them. */
export function* findHills(network: Network, heights: Float64Array, options: HillOptions): Task<Hills> {
  const planned = yield* within(plan(network, heights, options), 0, 0.1);
  const { rows, notices } = yield* within(shareOut(planned, options, null), 0.1, 1);
  return { strengths: rows, tops: planned.tops, notices };
}

/** A row per link. The notices say what was dropped, if the whole did not fit. */
export function* linkMemberships(
  network: Network,
  heights: Float64Array,
  options: HillOptions,
): Task<SparseRows & { notices: string[] }> {
  const planned = yield* within(plan(network, heights, options), 0, 0.1);
  const { rows, notices } = yield* within(shareOut(planned, options, network.linkCount), 0.1, 1);
  return { ...rows, notices };
}

/** One link's shares, largest first and exact at any size. Empty for a link that counts for nothing. */
export function* linkShares(
  network: Network,
  heights: Float64Array,
  options: HillOptions,
  link: number,
): Task<[module: number, share: number][]> {
  const { flow, system } = yield* within(plan(network, heights, options), 0, 0.5);
  const place = flow.order.indexOf(link);
  if (place < 0) return [];
  const shares = yield* within(sharesUpstream(flow, system, place), 0.5, 1);
  const total = sum(shares);
  return Array.from(shares, (share, module): [number, number] => [module, share / total])
    .filter(([, share]) => share > 0)
    .sort((a, b) => b[1] - a[1]);
}

/** For each link the module whose top it is part of, or -1; and the smallest link of each top. */
export function* findTops(
  network: Network,
  heights: Float64Array,
): Task<{ topOf: Int32Array; tops: Int32Array }> {
  const { topOf, tops } = yield* descend(network, heights);
  return { topOf, tops };
}
