import type { SparseRows } from '../../engine/core/sparse.ts';
import { moduleMeasures } from '../../engine/measures/index.ts';
import { members } from '../../engine/measures/members.ts';
import type { MeasureId } from '../../engine/measures/table.ts';
import type { Dataset } from '../dataset.ts';

/** What every writer takes: one level of an analysis, seen on the original nodes. */
export interface LevelData {
  dataset: Dataset;
  level: number;
  /** Level 0's height of each link. */
  heights: Float64Array;
  /** A row per original node, a column per module of the level: projected, above level 0. */
  strengths: SparseRows;
  moduleNames: string[];
  /** A node is a member where its strength is at least this fraction of its strongest. */
  cutoff: number;
  /** x0, y0, x1, y1… with y rising upwards. The file's own coordinates stand in when absent. */
  positions?: Float32Array | null;
  /** Per module, as #rrggbb. */
  moduleColours?: string[];
  /** Each module's members, strongest first, from a caller that has them already. */
  members?: number[][];
  /** Measures that have been worked out elsewhere. */
  measures?: Partial<Record<MeasureId, Float64Array>>;
  /** Measures that get no column. */
  omittedMeasures?: MeasureId[];
  /** What the network is called. */
  title?: string;
  /** The release that found the modules. A project may have kept them from an earlier one. */
  release?: string;
  /** CSV cells stay as they are, even where a spreadsheet would run them. */
  exactNames?: boolean;
}

export function membersOf(results: LevelData): number[][] {
  return results.members ?? members(results.strengths, results.cutoff);
}

/** A module is named after its centre. One in which no node has any strength has none, and goes by its number. */
export function centreNames(names: string[], strengths: SparseRows): string[] {
  return Array.from(moduleMeasures(strengths).centre, (node, module) => names[node] ?? `module ${module}`);
}
