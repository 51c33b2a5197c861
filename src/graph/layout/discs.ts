import type { Random } from '../../engine/random.ts';
import { UnionFind } from '../../engine/union-find.ts';
import { clamp, indices, length } from '../geometry.ts';
import { Crowd } from './crowd.ts';
import type { Part } from './parts.ts';
import { levelOut, stressLayout } from './stress.ts';

/** The region set aside for each group of a part. */
export interface Discs {
  centre: Float64Array;
  radius: Float64Array;
}

interface Bond {
  a: number;
  b: number;
  strength: number;
}

/** A group's area, in the areas of its nodes. */
const ROOM = 2.1;
/** Half the gap between two discs. */
const MARGIN = 0.4;
const BONDS_EACH = 3;
const ROUNDS = 120;

/** Each group's strongest bonds, and enough others to hold all together. With every bond, all would be close. */
function strongBonds({ springs, group, groupCount }: Part): Bond[] {
  const bonds = new Map<number, Bond>();
  const total = new Float64Array(groupCount);
  for (const spring of springs) {
    const a = Math.min(group[spring.a], group[spring.b]);
    const b = Math.max(group[spring.a], group[spring.b]);
    if (a === b) continue;
    const bond = bonds.get(a * groupCount + b) ?? { a, b, strength: 0 };
    const amount = (0.1 + spring.weight) * (0.3 + spring.kinship);
    bond.strength += amount;
    total[a] += amount;
    total[b] += amount;
    bonds.set(a * groupCount + b, bond);
  }
  for (const bond of bonds.values()) bond.strength /= Math.sqrt(total[bond.a] * total[bond.b]);
  const joined = new UnionFind(groupCount);
  const rank = new Int32Array(groupCount);
  return [...bonds.values()]
    .sort((p, q) => q.strength - p.strength)
    .filter(({ a, b }) => {
      const place = Math.min(rank[a]++, rank[b]++);
      return joined.join(a, b) || place < BONDS_EACH;
    });
}

/** Gives the centres the wanted aspect, and moves each out until those nearer the middle have room. */
function shape(centre: Float64Array, radius: Float64Array, aspect: number): void {
  const spread = [1e-9, 1e-9];
  for (let i = 0; i < centre.length; i++) spread[i & 1] += centre[i] ** 2;
  const now = Math.sqrt(spread[0] / spread[1]);
  const stretch = Math.sqrt(clamp(aspect / now, 0.7, 1.8));
  for (let i = 0; i < centre.length; i++) centre[i] *= i & 1 ? 1 / stretch : stretch;

  const wide = Math.sqrt(aspect);
  // Between an ellipse and a rectangle, to use the corners of the picture.
  const out = radius.map((_, g) =>
    Math.cbrt(Math.abs(centre[2 * g] / wide) ** 3 + Math.abs(centre[2 * g + 1] * wide) ** 3),
  );
  let area = 0;
  for (const g of indices(radius.length).sort((a, b) => out[a] - out[b])) {
    const least = Math.sqrt(area);
    const factor = clamp(out[g], least * 1.05, least * 1.3 + 2 * radius[g]) / (out[g] || 1);
    centre[2 * g] *= factor;
    centre[2 * g + 1] *= factor;
    area += radius[g] ** 2;
  }
}

/** Lays out the graph of a part's groups, as discs that do not overlap. */
export function placeDiscs(part: Part, aspect: number, random: Random): Discs {
  const area = new Float64Array(part.groupCount);
  part.group.forEach((g, node) => {
    area[g] += ROOM * part.radius[node] ** 2;
  });
  const radius = area.map(Math.sqrt);
  const outer = radius.map((r) => r + MARGIN);
  const bonds = strongBonds(part);
  const rods = bonds.map(({ a, b, strength }) => ({
    a,
    b,
    length: (outer[a] + outer[b]) * (1.3 - 0.3 * strength),
  }));
  const centre = stressLayout(part.groupCount, rods, random);
  levelOut(centre);
  shape(centre, outer, aspect);

  const crowd = new Crowd(centre, outer);
  for (let round = 0; round < ROUNDS; round++) {
    const heat = Math.max(0, 1 - (1.15 * round) / ROUNDS);
    for (const { a, b, strength } of bonds) {
      crowd.pull(a, b, outer[a] + outer[b], 0.3 * heat * strength, length(outer[a], outer[b]));
    }
    crowd.spread(1, 0.8);
  }
  return { centre, radius };
}
