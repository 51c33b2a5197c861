import { length } from '../geometry.ts';
import type { Bond } from './bonds.ts';

/**
 * Turns or mirrors each group so that its items face the groups that they are bound to (Procrustes' fit).
 * `places` are relative to the group's centre.
 */
export function faceNeighbours(
  places: Float64Array,
  group: Int32Array,
  bonds: Bond[],
  centre: Float64Array,
): void {
  // Per group, the sums of x·dx, x·dy, y·dx and y·dy, for an item at (x, y) and a bond in direction (dx, dy).
  const sums = new Float64Array(2 * centre.length);
  const add = (item: number, other: number, strength: number): void => {
    const g = group[item];
    const dx = centre[2 * group[other]] - centre[2 * g];
    const dy = centre[2 * group[other] + 1] - centre[2 * g + 1];
    const scale = strength / (length(dx, dy) || 1);
    for (let i = 0; i < 4; i++) sums[4 * g + i] += places[2 * item + (i >> 1)] * (i & 1 ? dy : dx) * scale;
  };
  for (const { a, b, strength } of bonds) {
    if (group[a] === group[b]) continue;
    add(a, b, strength);
    add(b, a, strength);
  }
  group.forEach((g, item) => {
    const [xx, xy, yx, yy] = sums.subarray(4 * g, 4 * g + 4);
    const flip = xx * yy < xy * yx ? -1 : 1;
    const angle = Math.atan2(xy - flip * yx, xx + flip * yy);
    const [x, y] = [places[2 * item], flip * places[2 * item + 1]];
    places[2 * item] = x * Math.cos(angle) - y * Math.sin(angle);
    places[2 * item + 1] = x * Math.sin(angle) + y * Math.cos(angle);
  });
}
