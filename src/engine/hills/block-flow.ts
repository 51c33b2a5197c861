import { inStretches } from '../stretches.ts';
import type { Task } from '../task.ts';
import type { Flow } from './flow.ts';

/** Runs a flow exactly for a block of modules at a time, which is possible because modules do not mix. */
export class BlockFlow {
  /** For each of the flow's sums, `width` values a node. */
  readonly sums: Float64Array[];
  /** Marks the nodes that the block's modules reach. The others are skipped. */
  readonly reached: Uint8Array;
  /** The shares of the link at each place: kept for all places on request, or else for one wave. */
  readonly shares: Float64Array;
  private readonly flow: Flow;
  private readonly width: number;
  private readonly keepsShares: boolean;
  private readonly isLive: Uint8Array;

  constructor(flow: Flow, width: number, keepsShares: boolean) {
    this.flow = flow;
    this.width = width;
    this.keepsShares = keepsShares;
    this.sums = flow.gains.map(() => new Float64Array(flow.nodeCount * width));
    this.reached = new Uint8Array(flow.nodeCount);
    this.isLive = new Uint8Array(flow.order.length);
    this.shares = new Float64Array(width * (keepsShares ? flow.order.length : longestWave(flow)));
  }

  clear(): void {
    for (const sum of this.sums) sum.fill(0);
    this.reached.fill(0);
    if (this.keepsShares) this.shares.fill(0);
  }

  run(firstModule: number): Task<void> {
    return inStretches(this.flow.waveStart.length - 1, (first, end) => {
      for (let w = first; w < end; w++) this.runWave(w, firstModule);
    });
  }

  private runWave(w: number, firstModule: number): void {
    const { flow, width, sums, reached, shares, isLive } = this;
    const { node, take, gains } = flow;
    const first = flow.waveStart[w];
    const end = flow.waveStart[w + 1];
    const base = this.keepsShares ? 0 : first;
    const read = sums[first < flow.flatStart ? 0 : 1];
    const isTop = flow.top[first] >= 0;
    const own = flow.top[first] - firstModule;
    if (isTop && (own < 0 || own >= width)) return;
    if (end === first + 1 && !isTop && sums.length === 1 && !this.keepsShares) {
      this.runLoneLink(first);
      return;
    }
    for (let i = first; i < end; i++) {
      const at = (i - base) * width;
      isLive[i] = isTop ? 1 : reached[node[2 * i]] | reached[node[2 * i + 1]];
      if (isTop) shares.fill(0, at, at + width)[at + own] = 1;
      else if (isLive[i]) {
        mix(shares, at, read, node[2 * i] * width, node[2 * i + 1] * width, take, i, width);
      }
    }
    for (let i = first; i < end; i++) {
      if (!isLive[i]) continue;
      reached[node[2 * i]] = reached[node[2 * i + 1]] = 1;
      for (let s = 0; s < sums.length; s++) {
        credit(
          shares,
          (i - base) * width,
          sums[s],
          node[2 * i] * width,
          node[2 * i + 1] * width,
          gains[s],
          i,
          width,
        );
      }
    }
  }

  /** The commonest wave, in one pass: with a single link, no other can read what it adds. */
  private runLoneLink(i: number): void {
    const { width, reached } = this;
    const { node, take, gains } = this.flow;
    if (!(reached[node[2 * i]] | reached[node[2 * i + 1]])) return;
    reached[node[2 * i]] = reached[node[2 * i + 1]] = 1;
    const sum = this.sums[0];
    const fromU = take[2 * i];
    const fromV = take[2 * i + 1];
    const toU = gains[0][2 * i];
    const toV = gains[0][2 * i + 1];
    for (let u = node[2 * i] * width, v = node[2 * i + 1] * width, end = u + width; u < end; u++, v++) {
      const atU = sum[u];
      const atV = sum[v];
      const share = fromU * atU + fromV * atV;
      sum[u] = atU + toU * share;
      sum[v] = atV + toV * share;
    }
  }
}

export function longestWave({ waveStart }: Flow): number {
  let longest = 0;
  for (let w = 1; w < waveStart.length; w++) longest = Math.max(longest, waveStart[w] - waveStart[w - 1]);
  return longest;
}

function mix(
  shares: Float64Array,
  at: number,
  sum: Float64Array,
  u: number,
  v: number,
  take: Float64Array,
  i: number,
  width: number,
): void {
  const fromU = take[2 * i];
  const fromV = take[2 * i + 1];
  for (let k = 0; k < width; k++) shares[at + k] = fromU * sum[u + k] + fromV * sum[v + k];
}

function credit(
  shares: Float64Array,
  at: number,
  sum: Float64Array,
  u: number,
  v: number,
  gain: Float64Array,
  i: number,
  width: number,
): void {
  const toU = gain[2 * i];
  const toV = gain[2 * i + 1];
  if (toU === 0 && toV === 0) return;
  for (let k = 0; k < width; k++) {
    const share = shares[at + k];
    sum[u + k] += toU * share;
    sum[v + k] += toV * share;
  }
}
