import type { Network } from '../../engine/core/network.ts';
import { RowBuilder, type SparseRows } from '../../engine/core/sparse.ts';
import { finish } from '../../engine/core/task.ts';
import type { Descent } from '../../engine/hills/descent.ts';
import { linkMemberships } from '../../engine/hills/index.ts';
import type { HillMethod } from '../../engine/recipe.ts';
import { stopsUpTo } from './stops.ts';

type PerMethod = Record<HillMethod, SparseRows>;

interface ShareFrame {
  /** The links that have their shares. */
  assigned: number[];
  /** One of the latest of those, to look at closely; null while only the tops are assigned. */
  example: number | null;
  /** The nodes' strengths from those links alone. */
  strengths: PerMethod;
}

export interface Shares {
  /** A row per link: its shares times its height. */
  memberships: PerMethod;
  frames: ShareFrame[];
}

function perMethod(make: (method: HillMethod) => SparseRows): PerMethod {
  return { proportional: make('proportional'), gradient: make('gradient'), total: make('total') };
}

function strengthsFrom(network: Network, memberships: SparseRows, links: Set<number>): SparseRows {
  const { offset, column, value } = memberships;
  const builder = new RowBuilder(memberships.columnCount);
  for (let v = 0; v < network.nodeCount; v++) {
    for (const e of network.linkAt.subarray(network.offset[v], network.offset[v + 1])) {
      if (links.has(e)) for (let at = offset[e]; at < offset[e + 1]; at++) builder.add(column[at], value[at]);
    }
    builder.endRow();
  }
  return builder.build();
}

/** The part of a link that its strongest module does not have. */
function dividedness({ offset, value }: SparseRows, e: number, height: number): number {
  return 1 - Math.max(...value.subarray(offset[e], offset[e + 1])) / height;
}

/** The three hill methods: first the tops, then the other links in the order of the descent. */
export function traceShares(network: Network, heights: Float64Array, { order, topOf }: Descent): Shares {
  const memberships = perMethod((method) => finish(linkMemberships(network, heights, { method, norm: 'H' })));
  const tops = [...order].filter((e) => topOf[e] >= 0);
  const slopes = [...order].filter((e) => topOf[e] < 0);
  const divided = (e: number): number =>
    dividedness(memberships.proportional, e, heights[e]) + dividedness(memberships.total, e, heights[e]);
  const frames = [0, ...stopsUpTo(slopes.length, 1, 7)].map((stop, i, stops): ShareFrame => {
    const assigned = [...tops, ...slopes.slice(0, stop)];
    const latest = slopes.slice(stops[i - 1] ?? 0, stop).sort((a, b) => divided(b) - divided(a));
    const strengths = perMethod((method) => strengthsFrom(network, memberships[method], new Set(assigned)));
    return { assigned, example: latest[0] ?? null, strengths };
  });
  return { memberships, frames };
}
