import type { Network } from '../core/network.ts';
import { sum, TOLERANCE } from '../core/numbers.ts';
import { columnSums, entryAt, rowValues, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { Overlaps } from '../levels/overlaps.ts';
import { strongestFirst } from './members.ts';

const CORE_SIZE = 10;

export interface NodeMeasures {
  centrality: Float64Array;
  overlap: Float64Array;
  bridgeness: Float64Array;
  effectiveDegree: Float64Array;
}

export interface ModuleMeasures {
  size: Float64Array;
  effectiveSize: Float64Array;
  /** The strongest node, or -1 for a module without any. */
  centre: Int32Array;
  effectiveCount: number;
}

function entropyTerm(share: number): number {
  return share > 0 ? -share * Math.log(share) : 0;
}

/** How many equal values would be as evenly spread: the exponential of the entropy. 0 for no values. */
export function effectiveNumber(values: ArrayLike<number>): number {
  const total = sum(values);
  if (total === 0) return 0;
  let entropy = 0;
  for (let i = 0; i < values.length; i++) entropy += entropyTerm(values[i] / total);
  return Math.exp(entropy);
}

export function* nodeMeasures(
  network: Network,
  heights: Float64Array,
  strengths: SparseRows,
): Task<NodeMeasures> {
  const { nodeCount, offset, linkAt, weight } = network;
  const centrality = new Float64Array(nodeCount);
  const overlap = new Float64Array(nodeCount);
  const effectiveDegree = new Float64Array(nodeCount);
  const nodes = inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) {
      const weights: number[] = [];
      for (let at = offset[v]; at < offset[v + 1]; at++) {
        centrality[v] += heights[linkAt[at]];
        weights.push(weight[linkAt[at]]);
      }
      effectiveDegree[v] = effectiveNumber(Float64Array.from(weights));
      overlap[v] = effectiveNumber(rowValues(strengths, v));
    }
  });
  yield* within(nodes, 0, 0.1);
  const parts = yield* within(Overlaps.parts(strengths), 0.1, 1);
  // Bridgeness counts each pair of modules in both orders.
  return { centrality, overlap, bridgeness: parts.map((part) => 2 * part), effectiveDegree };
}

export function moduleMeasures(strengths: SparseRows): ModuleMeasures {
  const { rowCount, columnCount, offset, column, value } = strengths;
  const size = columnSums(strengths);
  const entropy = new Float64Array(columnCount);
  const centre = new Int32Array(columnCount).fill(-1);
  const toBeat = new Float64Array(columnCount);
  for (let v = 0; v < rowCount; v++) {
    for (let at = offset[v], end = offset[v + 1]; at < end; at++) {
      const k = column[at];
      entropy[k] += entropyTerm(value[at] / size[k]);
      if (value[at] > toBeat[k]) {
        centre[k] = v;
        toBeat[k] = value[at] * (1 + TOLERANCE);
      }
    }
  }
  const effectiveSize = entropy.map((spread, k) => (size[k] > 0 ? Math.exp(spread) : 0));
  return { size, effectiveSize, centre, effectiveCount: effectiveNumber(size) };
}

/** A module's ten strongest nodes, strongest first. */
export function moduleCore(strengths: SparseRows, module: number): number[] {
  const entries: [number, number][] = [];
  for (let v = 0; v < strengths.rowCount; v++) {
    const strength = entryAt(strengths, v, module);
    if (strength > 0) entries.push([v, strength]);
  }
  return strongestFirst(entries).slice(0, CORE_SIZE);
}
