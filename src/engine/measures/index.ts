import type { Network } from '../core/network.ts';
import { TOLERANCE } from '../core/numbers.ts';
import { columnSums, entryAt, type SparseRows, transpose } from '../core/sparse.ts';
import { type Task, within } from '../core/task.ts';
import { effectiveNumber, entropyTerm } from './effective-number.ts';
import { strongestFirst } from './members.ts';
import { measure } from './table.ts';

export { effectiveNumber };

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

/** The four measures of the original method. */
export function* nodeMeasures(
  network: Network,
  heights: Float64Array,
  strengths: SparseRows,
): Task<NodeMeasures> {
  const input = { network, heights, strengths };
  return {
    centrality: yield* within(measure('centrality', input), 0, 0.03),
    effectiveDegree: yield* within(measure('effectiveDegree', input), 0.03, 0.06),
    overlap: yield* within(measure('overlap', input), 0.06, 0.1),
    bridgeness: yield* within(measure('bridgeness', input), 0.1, 1),
  };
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

/** The cores of all modules. */
export function moduleCores(strengths: SparseRows): number[][] {
  const { rowCount, offset, column, value } = transpose(strengths);
  return Array.from({ length: rowCount }, (_, k) => {
    const least =
      (value
        .slice(offset[k], offset[k + 1])
        .sort()
        .at(-CORE_SIZE) ?? 0) / 2;
    const entries: [number, number][] = [];
    for (let at = offset[k]; at < offset[k + 1]; at++)
      if (value[at] >= least) entries.push([column[at], value[at]]);
    return strongestFirst(entries).slice(0, CORE_SIZE);
  });
}
