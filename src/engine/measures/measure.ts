import type { Network } from '../core/network.ts';
import type { SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';

/** One level of a result, seen on the original nodes. */
export interface MeasureInput {
  network: Network;
  heights: Float64Array;
  strengths: SparseRows;
  /** Present once the user has had it measured. */
  stability?: Float64Array | null;
}

/** A number for each node, NaN where there is none. */
export interface Measure {
  label: string;
  help: string;
  /** The one input that it reads besides the network. Values are kept for as long as that lives. */
  from: keyof MeasureInput;
  compute(input: MeasureInput): Task<Float64Array>;
  /** Its name in exported files. Without one it is not exported. */
  column?: string;
  integer?: boolean;
  /** Set for a measure that only serves as a colour or a size, and is left out of tables and details. */
  drawnOnly?: boolean;
  /** Whether it takes so long here that tables and details leave it out until the user has asked for it. */
  slow?(network: Network): boolean;
  /** Says how the values are approximated on this network, if they are. */
  notice?(network: Network): string | null;
}

export function* perNode(nodeCount: number, value: (node: number) => number): Task<Float64Array> {
  const values = new Float64Array(nodeCount);
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) values[v] = value(v);
  });
  return values;
}

/** For each node, a value folded over its links. Going by link keeps the memory in order. */
export function* overLinks(
  { nodeCount, linkCount, source, target }: Network,
  fold: (soFar: number, link: number, node: number) => number,
): Task<Float64Array> {
  const values = new Float64Array(nodeCount);
  yield* inStretches(linkCount, (first, end) => {
    for (let e = first; e < end; e++) {
      values[source[e]] = fold(values[source[e]], e, source[e]);
      values[target[e]] = fold(values[target[e]], e, target[e]);
    }
  });
  return values;
}
