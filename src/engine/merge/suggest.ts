import type { Forest } from '../analysis.ts';
import type { Network } from '../core/network.ts';
import { equal, largest, sum, TOLERANCE } from '../core/numbers.ts';
import type { SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import { mainModules } from '../measures/members.ts';
import { countFactor } from '../refine/detail.ts';

/** Modules that correlate no more than this are never joined. */
const LEAST_CORRELATION = 0.01;
/** The part of its entropy that a node's label costs. In full it joins too much on small and sparse networks. */
const LABEL_PRICE = 0.5;

/** The forest's joins as a tree: each group hangs under the one that took it in, the larger of the two. */
interface Dendrogram {
  parent: Int32Array;
  /** Per module, the step at which its group was taken in, or the number of steps. */
  joinedAt: Int32Array;
  /** Per step, the group that was taken in. */
  child: Int32Array;
}

function dendrogram({ moduleCount, a, b }: Forest, steps: number): Dendrogram {
  const parent = new Int32Array(moduleCount).fill(-1);
  const joinedAt = new Int32Array(moduleCount).fill(steps);
  const size = new Int32Array(moduleCount).fill(1);
  const rootOf = (module: number): number => (parent[module] < 0 ? module : rootOf(parent[module]));
  const child = new Int32Array(steps).map((_, step) => {
    const [small, large] = [rootOf(a[step]), rootOf(b[step])].sort((x, y) => size[x] - size[y]);
    parent[small] = large;
    joinedAt[small] = step;
    size[large] += size[small];
    return small;
  });
  return { parent, joinedAt, child };
}

/** The step that puts two different modules in one group, or the number of steps. */
function meetingStep({ parent, joinedAt, child }: Dendrogram, a: number, b: number): number {
  for (let [x, y] = [a, b]; ; ) {
    if (joinedAt[y] < joinedAt[x]) [x, y] = [y, x];
    if (joinedAt[x] === child.length || parent[x] === y) return joinedAt[x];
    x = parent[x];
  }
}

/** x·ln(x / y), which is 0 where rounding leaves nothing of x. */
function surprise(x: number, y: number): number {
  return x > 1e-12 && y > 1e-12 ? x * Math.log(x / y) : 0;
}

/**
 * After each number of steps, the nats per link that it takes to describe each node's main module and then the
 * links, up to a constant. Links follow the degrees, at one rate inside each module and one between modules.
 */
function* descriptionLengths(network: Network, main: Int32Array, tree: Dendrogram): Task<Float64Array> {
  const { source, target, linkCount } = network;
  const { parent, child } = tree;
  const heaviest = largest(network.weight);
  const weight = network.weight.map((value) => value / heaviest);
  const total = sum(weight);
  const [volume, inside, size] = [0, 1, 2].map(() => new Float64Array(parent.length));
  const closedAt = new Float64Array(child.length + 1);
  for (const module of main) if (module >= 0) size[module]++;
  yield* inStretches(linkCount, (first, end) => {
    for (let e = first; e < end; e++) {
      const a = main[source[e]];
      const b = main[target[e]];
      if (a < 0 || b < 0) continue;
      const part = weight[e] / total;
      volume[a] += part / 2;
      volume[b] += part / 2;
      if (a === b) inside[a] += part;
      else closedAt[meetingStep(tree, a, b)] += part;
    }
  });
  const savingOf = (m: number): number =>
    surprise(inside[m], volume[m] ** 2) + (LABEL_PRICE * surprise(size[m], 1)) / linkCount;
  let saving = sum(volume.map((_, m) => savingOf(m)));
  let between = sum(closedAt);
  let expectedBetween = 1 - sum(volume.map((part) => part * part));
  const lengths = new Float64Array(child.length + 1);
  lengths[0] = -saving - surprise(between, expectedBetween);
  child.forEach((small, step) => {
    const large = parent[small];
    saving -= savingOf(small) + savingOf(large);
    between -= closedAt[step];
    expectedBetween -= 2 * volume[small] * volume[large];
    inside[large] += inside[small] + closedAt[step];
    volume[large] += volume[small];
    size[large] += size[small];
    saving += savingOf(large);
    lengths[step + 1] = -saving - surprise(between, expectedBetween);
  });
  return lengths;
}

/** Refinement has weighed all but close likenesses, and what fine detail kept apart must not be joined again. */
function leastForRefined(detail: number): number {
  return 0.5 + 0.49 * Math.sqrt(Math.max(0, detail));
}

/** A number of few digits in the middle half of a range. */
function roundBetween(low: number, high: number): number {
  const middle = (low + high) / 2;
  for (let scale = 10; ; scale *= 10) {
    const rounded = Math.round(middle * scale) / scale;
    if (Math.abs(rounded - middle) <= (high - low) / 4) return rounded;
  }
}

/** The next number of two digits, so that a threshold that joins nothing lies where joining begins. */
export function justAbove(correlation: number): number {
  const scale = 10 ** Math.min(6, 1 - Math.floor(Math.log10(Math.abs(correlation))));
  return Math.min(1, (Math.floor(correlation * scale + 1e-6) + 1) / scale);
}

/**
 * The merge threshold at which the modules describe the network most briefly. `detail` then moves it along the
 * forest, unless the modules are refined and so have followed it already.
 */
export function* suggestThreshold(
  network: Network,
  strengths: SparseRows,
  forest: Forest,
  detail: number,
  isRefined = false,
): Task<number> {
  const { correlation } = forest;
  const least = isRefined ? leastForRefined(detail) : LEAST_CORRELATION;
  const steps = correlation.filter((value) => value > least).length;
  const unmerged = isRefined && correlation.length > 0 ? justAbove(correlation[0]) : null;
  if (steps === 0 && unmerged !== null) return unmerged;
  const lengths = yield* descriptionLengths(network, mainModules(strengths), dendrogram(forest, steps));
  const above = (count: number): number => (count === 0 ? 1 : correlation[count - 1]);
  const below = (count: number): number => (count === steps ? least : correlation[count]);
  // No threshold parts joins of equal correlation.
  const counts = [...lengths.keys()].filter((count) => !equal(above(count), below(count)));
  const shortest = counts.reduce((best, count) =>
    lengths[count] < lengths[best] + TOLERANCE ? count : best,
  );
  const wanted = steps + 1 - (steps + 1 - shortest) * countFactor(isRefined ? 0 : detail);
  const chosen = counts.reduce((best, count) =>
    Math.abs(count - wanted) < Math.abs(best - wanted) ? count : best,
  );
  return chosen === 0 && unmerged !== null ? unmerged : roundBetween(below(chosen), above(chosen));
}
