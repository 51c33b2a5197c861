import { TOLERANCE } from '../engine/core/numbers.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { SLICES } from '../graph/scene.ts';

/** Leaves room for strengths that count as equal. */
const NEARLY = 1 - 1000 * TOLERANCE;

/**
 * One node's strengths with those of each group added up. Under Classic a node has a little strength in nearly
 * every module, and this runs over all nodes at each move of the threshold, so the loops are short and plain.
 */
export class MergedRow {
  readonly sums: Float64Array;
  /** After `load`, the groups that can be a slice of the pie, have the node as a member or take it as centre. */
  readonly groups: Int32Array;
  count = 0;
  total = 0;
  strongest = 0;
  private readonly strengths: SparseRows;
  private readonly groupOf: Int32Array;
  private readonly best = new Float64Array(SLICES);
  private wasLong = false;

  constructor(strengths: SparseRows, groupOf: Int32Array, groupCount: number) {
    this.strengths = strengths;
    this.groupOf = groupOf;
    this.sums = new Float64Array(groupCount);
    this.groups = new Int32Array(groupCount);
  }

  /** `centreStrength` is each group's greatest strength so far. */
  load(node: number, cutoff: number, centreStrength: Float64Array): void {
    const { sums, groups } = this;
    const from = this.strengths.offset[node];
    const to = this.strengths.offset[node + 1];
    if (this.wasLong) sums.fill(0);
    else for (let i = 0; i < this.count; i++) sums[groups[i]] = 0;
    this.wasLong = to - from > Math.max(4 * SLICES, sums.length / 2);
    if (this.wasLong) {
      this.addLong(from, to);
      this.pick(cutoff, centreStrength);
    } else this.addShort(from, to);
  }

  private addShort(from: number, to: number): void {
    const { sums, groups, groupOf } = this;
    const { column, value } = this.strengths;
    let count = 0;
    let total = 0;
    let strongest = 0;
    for (let i = from; i < to; i++) {
      const k = groupOf[column[i]];
      if (sums[k] === 0) groups[count++] = k;
      sums[k] += value[i];
      total += value[i];
      if (sums[k] > strongest) strongest = sums[k];
    }
    this.count = count;
    this.total = total;
    this.strongest = strongest;
  }

  private addLong(from: number, to: number): void {
    const { sums, groupOf } = this;
    const { column, value } = this.strengths;
    let total = 0;
    let i = from;
    for (; i + 3 < to; i += 4) {
      const a = value[i];
      const b = value[i + 1];
      const c = value[i + 2];
      const d = value[i + 3];
      sums[groupOf[column[i]]] += a;
      sums[groupOf[column[i + 1]]] += b;
      sums[groupOf[column[i + 2]]] += c;
      sums[groupOf[column[i + 3]]] += d;
      total += a + b + (c + d);
    }
    for (; i < to; i++) {
      sums[groupOf[column[i]]] += value[i];
      total += value[i];
    }
    this.total = total;
  }

  private pick(cutoff: number, centreStrength: Float64Array): void {
    const { sums, groups, best } = this;
    let count = 0;
    let bar = 0;
    best.fill(0);
    for (let k = 0, end = sums.length; k < end; k++) {
      const strength = sums[k];
      if (strength <= bar && strength <= centreStrength[k]) continue;
      groups[count++] = k;
      if (strength <= best[SLICES - 1]) continue;
      let s = SLICES - 1;
      for (; s > 0 && strength > best[s - 1]; s--) best[s] = best[s - 1];
      best[s] = strength;
      bar = NEARLY * Math.min(best[SLICES - 1], cutoff * best[0]);
    }
    // Most of them passed only while the bar was still low.
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const k = groups[i];
      groups[kept] = k;
      kept += +(sums[k] > bar) | +(sums[k] > centreStrength[k]);
    }
    this.count = kept;
    this.strongest = best[0];
  }
}
