import type { Grouping } from '../engine/analysis.ts';
import { TOLERANCE } from '../engine/core/numbers.ts';
import { columnSums, type SparseRows } from '../engine/core/sparse.ts';
import { sumByGroup } from '../engine/levels/module-network.ts';
import { type Pies, SLICES } from '../graph/scene.ts';
import { MergedRow } from './merged-row.ts';

/** All that the picture needs to know of a set of modules. */
export interface ModuleSummary {
  count: number;
  pies: Pies;
  size: Float64Array;
  centre: Int32Array;
  /** The strongest node whose main module it is, or else its strongest member, or -1. A hub can be the centre of many. */
  leader: Int32Array;
  memberCount: Int32Array;
  overlapping: number;
}

const CLEARLY = 1 + TOLERANCE;
/** Of the modules before merging, which every threshold shares. */
const SIZES = new WeakMap<SparseRows, Float64Array>();

/**
 * Merges on the fly, in one pass and without a merged matrix, because it runs on every move of the threshold.
 * The pies are most of its memory, so a caller that has no use for them gives others to stand in.
 */
export function summariseModules(
  strengths: SparseRows,
  grouping: Grouping | null,
  cutoff: number,
  standIn?: Pies,
): ModuleSummary {
  const { rowCount } = strengths;
  const count = grouping?.groupCount ?? strengths.columnCount;
  const groupOf = grouping?.groupOf ?? Int32Array.from({ length: count }, (_, k) => k);
  const slots = (standIn ? 1 : rowCount) * SLICES;
  const pies = { module: new Int32Array(slots).fill(-1), share: new Float32Array(slots) };
  const sizes = SIZES.get(strengths) ?? columnSums(strengths);
  SIZES.set(strengths, sizes);
  const size = sumByGroup(sizes, groupOf, count);
  const centre = new Int32Array(count);
  const centreStrength = new Float64Array(count);
  const leader = new Int32Array(count).fill(-1);
  const leaderStrength = new Float64Array(count);
  const own = new Int32Array(count).fill(-1);
  const ownStrength = new Float64Array(count);
  const memberCount = new Int32Array(count);
  const row = new MergedRow(strengths, groupOf, count);
  const best = new Float64Array(SLICES);
  let overlapping = 0;

  for (let v = 0; v < rowCount; v++) {
    row.load(v, cutoff, centreStrength);
    const { sums, groups, count: used, total, strongest } = row;
    const least = (strongest * cutoff) / CLEARLY;
    const pie = standIn ? 0 : v * SLICES;
    let memberships = 0;
    pies.module[pie] = -1;
    best.fill(0);
    for (let i = 0; i < used; i++) {
      const k = groups[i];
      const strength = sums[k];
      if (strength > centreStrength[k] * CLEARLY) {
        centreStrength[k] = strength;
        centre[k] = v;
      }
      if (strength >= least) {
        memberCount[k]++;
        memberships++;
        if (strength > leaderStrength[k] * CLEARLY) {
          leaderStrength[k] = strength;
          leader[k] = v;
        }
      }
      if (strength > best[SLICES - 1]) insertSlice(best, pies.module, pie, k, strength);
    }
    const main = pies.module[pie];
    if (main >= 0 && best[0] > ownStrength[main] * CLEARLY) {
      ownStrength[main] = best[0];
      own[main] = v;
    }
    if (memberships > 1) overlapping++;
    if (total > 0) for (let s = 0; s < SLICES; s++) pies.share[pie + s] = best[s] / total;
  }
  for (const [k, v] of own.entries()) if (v >= 0) leader[k] = v;
  return { count, pies: standIn ?? pies, size, centre, leader, memberCount, overlapping };
}

function insertSlice(best: Float64Array, modules: Int32Array, at: number, k: number, strength: number): void {
  let s = SLICES - 1;
  for (; s > 0 && strength > best[s - 1] * CLEARLY; s--) {
    best[s] = best[s - 1];
    modules[at + s] = modules[at + s - 1];
  }
  best[s] = strength;
  modules[at + s] = k;
}

/** The node's strongest module, or -1. */
export function mainOf({ pies }: ModuleSummary, node: number): number {
  return pies.module[node * SLICES];
}

export function bySize({ count, size }: ModuleSummary): number[] {
  return Array.from({ length: count }, (_, k) => k).sort((a, b) => size[b] - size[a]);
}

/** The node that names a module: its centre, as in the original, or after refinement its leader. */
export function namesake({ centre, leader }: ModuleSummary, k: number, refined: boolean): number {
  return refined && leader[k] >= 0 ? leader[k] : centre[k];
}
