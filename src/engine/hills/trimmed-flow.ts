import type { SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { type Trim, TrimmedRows, TrimmedSum } from '../core/trim.ts';
import { longestWave } from './block-flow.ts';
import type { Flow } from './flow.ts';

/**
 * Runs a flow for all modules at once on short share vectors, in time linear in the links.
 * Gives the strengths of the nodes or, given a number of links, their memberships.
 */
export function* trimmedFlow(
  flow: Flow,
  trim: Trim,
  linkCount: number | null,
): Task<{ rows: SparseRows; hasDropped: boolean }> {
  const { nodeCount, moduleCount, order, waveStart, node, top, take, gains, amount } = flow;
  const sum = new TrimmedSum(moduleCount, trim);
  const sums = gains.map(() => new TrimmedRows(nodeCount, trim.limit));
  const links = linkCount === null ? null : new TrimmedRows(linkCount, trim.limit);
  // A wave reads the sums as they were before it, so new rows wait here until it is over.
  const waiting = new TrimmedRows(Math.min(nodeCount, 2 * longestWave(flow)), trim.limit);
  const touched = new Int32Array(waiting.length.length);
  const lastEnd = new Int32Array(nodeCount).fill(-1);
  const endBefore = new Int32Array(node.length);

  /** Chains the wave's ends by node, so that a hub is summed once a wave. Returns the number of nodes. */
  function gather(first: number, last: number): number {
    let count = 0;
    for (let end = 2 * first; end < 2 * last; end++) {
      if (lastEnd[node[end]] < 2 * first) touched[count++] = node[end];
      endBefore[end] = lastEnd[node[end]];
      lastEnd[node[end]] = end;
    }
    return count;
  }

  function sumNode(v: number, first: number, gain: Float64Array, read: TrimmedRows, own: TrimmedRows): void {
    let fromSelf = 0;
    for (let end = lastEnd[v]; end >= 2 * first; end = endBefore[end]) {
      if (top[first] >= 0) sum.add(top[first], gain[end]);
      else {
        fromSelf += gain[end] * take[end];
        sum.addRow(read, node[end ^ 1], gain[end] * take[end ^ 1]);
      }
    }
    if (own !== read) sum.addRow(read, v, fromSelf);
    sum.addRow(own, v, own === read ? 1 + fromSelf : 1);
  }

  function keepLinks(first: number, last: number, read: TrimmedRows, into: TrimmedRows): void {
    for (let i = first; i < last; i++) {
      if (top[i] >= 0) sum.add(top[i], amount[i]);
      else for (let end = 2 * i; end < 2 * i + 2; end++) sum.addRow(read, node[end], amount[i] * take[end]);
      sum.moveTo(into, order[i]);
    }
  }

  function runWave(first: number, last: number): void {
    const reads = first < flow.flatStart ? 0 : 1;
    const read = sums[reads];
    if (links) keepLinks(first, last, read, links);
    const count = gather(first, last);
    // The sum that the wave reads is renewed last, and those before it are no longer needed.
    for (let s = sums.length - 1; s >= reads; s--) {
      for (let t = 0; t < count; t++) {
        sumNode(touched[t], first, gains[s], read, sums[s]);
        if (s > reads || t === count - 1) sum.moveTo(sums[s], touched[t]);
        else sum.moveTo(waiting, t);
      }
    }
    for (let t = 0; t < count - 1; t++) read.copyRow(touched[t], waiting, t);
  }

  const waves = inStretches(waveStart.length - 1, (first, end) => {
    for (let w = first; w < end; w++) runWave(waveStart[w], waveStart[w + 1]);
  });
  yield* within(waves, 0, 0.85);
  const rows = yield* within((links ?? sums[flow.output]).toSparse(moduleCount), 0.85, 1);
  return { rows, hasDropped: sum.hasDropped };
}
