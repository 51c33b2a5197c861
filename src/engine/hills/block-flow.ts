import { createKernels, type Kernels } from '../core/dense/kernels.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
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
  /** Its heap holds the sums, one after another, and then the shares. */
  private readonly combine: Kernels['combine'];

  /** `width` is even. */
  constructor(flow: Flow, width: number, keepsShares: boolean) {
    this.flow = flow;
    this.width = width;
    this.keepsShares = keepsShares;
    const sumSize = flow.nodeCount * width;
    const sharesStart = flow.gains.length * sumSize;
    const size = sharesStart + width * (keepsShares ? flow.order.length : longestWave(flow));
    const { heap, combine } = createKernels(size);
    this.combine = combine;
    this.sums = flow.gains.map((_, s) => heap.subarray(s * sumSize, (s + 1) * sumSize));
    this.shares = heap.subarray(sharesStart, size);
    this.reached = new Uint8Array(flow.nodeCount);
    this.isLive = new Uint8Array(flow.order.length);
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
    const { flow, width, reached, shares, isLive, combine } = this;
    const { nodeCount, node, take, gains } = flow;
    const first = flow.waveStart[w];
    const last = flow.waveStart[w + 1];
    const isTop = flow.top[first] >= 0;
    const own = flow.top[first] - firstModule;
    if (isTop && (own < 0 || own >= width)) return;
    const base = this.keepsShares ? 0 : first;
    const sharesStart = gains.length * nodeCount * width;
    const read = first < flow.flatStart ? 0 : nodeCount;
    for (let i = first; i < last; i++) {
      const at = (i - base) * width;
      const u = node[2 * i];
      const v = node[2 * i + 1];
      isLive[i] = isTop ? 1 : reached[u] | reached[v];
      if (isTop) shares.fill(0, at, at + width)[at + own] = 1;
      else if (isLive[i]) {
        combine(
          sharesStart + at,
          (read + u) * width,
          take[2 * i],
          (read + v) * width,
          take[2 * i + 1],
          width,
        );
      }
    }
    for (let end = 2 * first; end < 2 * last; end++) {
      if (!isLive[end >> 1]) continue;
      reached[node[end]] = 1;
      const from = sharesStart + ((end >> 1) - base) * width;
      for (let s = 0; s < gains.length; s++) {
        const to = (s * nodeCount + node[end]) * width;
        if (gains[s][end] !== 0) combine(to, to, 1, from, gains[s][end], width);
      }
    }
  }
}

export function longestWave({ waveStart }: Flow): number {
  let longest = 0;
  for (let w = 1; w < waveStart.length; w++) longest = Math.max(longest, waveStart[w] - waveStart[w - 1]);
  return longest;
}
