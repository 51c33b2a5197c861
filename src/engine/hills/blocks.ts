import { countPositive } from '../core/numbers.ts';
import type { SparseRows } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import { BlockCollector, type Collector } from './block-collector.ts';
import { BlockFlow, longestWave } from './block-flow.ts';
import { DenseCollector } from './dense-collector.ts';
import { type Flow, nodeTotals } from './flow.ts';
import { LANES, TotalSolver } from './total-solver.ts';
import type { TotalSystem } from './total-system.ts';

/** Wider blocks fall out of the processor's cache and gain nothing. */
const WIDEST = 64;

export interface BlockOptions {
  /** For TotalHill. */
  system: TotalSystem | null;
  /** The number of links, when their memberships are wanted instead of the nodes' strengths. */
  linkCount: number | null;
  workingBytes: number;
  maxEntries: number;
}

function blockWidth(flow: Flow, { system, linkCount, workingBytes }: BlockOptions): number {
  const solverBytes = system ? 6 * 8 * LANES * flow.nodeCount : 0;
  const rows = flow.gains.length * flow.nodeCount + (linkCount === null ? longestWave(flow) : 2 * linkCount);
  const widest = Math.min(WIDEST, flow.moduleCount + 1, (workingBytes - solverBytes) / (8 * rows));
  // The kernels take two modules at a time.
  return 2 * Math.max(1, Math.floor(widest / 2));
}

/** Returns a task that puts TotalHill's solved shares for a block of modules into sum 0. */
function solvedStart(
  system: TotalSystem,
  block: BlockFlow,
  width: number,
): (first: number, count: number) => Task<void> {
  const { size, tiedTo, tie, scale } = system;
  const solver = new TotalSolver(system);
  const sides = new Float64Array(size * LANES);
  return function* (first, count) {
    for (let done = 0; done < count; done += LANES) {
      const lanes = Math.min(LANES, count - done);
      sides.fill(0);
      for (let v = 0; v < size; v++) {
        const lane = tiedTo[v] - first - done;
        if (lane >= 0 && lane < lanes) sides[v * LANES + lane] = tie[v];
      }
      const solution = yield* within(solver.solve(sides), done / count, (done + lanes) / count);
      for (let v = 0; v < size; v++) {
        for (let lane = 0; lane < lanes; lane++) {
          if (!(solution[v * LANES + lane] > 0)) continue;
          block.sums[0][v * width + done + lane] = solution[v * LANES + lane] * scale[v];
          block.reached[v] = 1;
        }
      }
    }
  };
}

/** Writes what each place holds, times its amount, to its link's row. */
function spreadToLinks(
  { order, amount }: Flow,
  perPlace: Float64Array,
  perLink: Float64Array,
  width: number,
): Float64Array {
  for (let i = 0; i < order.length; i++) {
    for (let k = 0; k < width; k++) perLink[order[i] * width + k] = amount[i] * perPlace[i * width + k];
  }
  return perLink;
}

/** Runs a flow exactly, block by block. `cutoff` is above 0 if the result had to be thinned to fit. */
export function* flowInBlocks(flow: Flow, options: BlockOptions): Task<{ rows: SparseRows; cutoff: number }> {
  const { moduleCount } = flow;
  const { system, linkCount, maxEntries } = options;
  const width = blockWidth(flow, options);
  const block = new BlockFlow(flow, width, linkCount !== null);
  const start = system && solvedStart(system, block, width);
  const linkRows = new Float64Array((linkCount ?? 0) * width);
  const totals =
    linkCount === null
      ? nodeTotals(flow)
      : spreadToLinks(
          flow,
          flow.amount.map(() => 1),
          new Float64Array(linkCount),
          1,
        );
  let collector: Collector = new BlockCollector(totals, maxEntries);
  for (let first = 0; first < moduleCount; first += width) {
    const count = Math.min(width, moduleCount - first);
    const from = (0.9 * first) / moduleCount;
    const to = (0.9 * (first + count)) / moduleCount;
    block.clear();
    if (start) yield* within(start(first, count), from, to);
    yield* within(block.run(first), start ? to : from, to);
    const dense =
      linkCount === null ? block.sums[flow.output] : spreadToLinks(flow, block.shares, linkRows, width);
    // The first block tells how full the others will be.
    if (
      first === 0 &&
      totals.length * moduleCount <= maxEntries &&
      countPositive(dense) > 0.6 * dense.length
    ) {
      collector = new DenseCollector(totals, moduleCount);
    }
    yield* within(collector.add(first, dense, width), to, to);
  }
  return { rows: yield* within(collector.build(moduleCount), 0.9, 1), cutoff: collector.cutoff };
}
