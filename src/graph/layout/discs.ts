import type { Random } from '../../engine/core/random.ts';
import { UnionFind } from '../../engine/core/union-find.ts';
import { clamp, indices, length } from '../geometry.ts';
import { Collisions } from './collisions.ts';
import type { Part } from './parts.ts';
import { levelOut, pivotsFor, stressLayout } from './stress.ts';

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

const BONDS_EACH = 3;
const ROUNDS = 120;

/** Each group's strongest bonds, and enough others to hold all together. With every bond, all would be close. */
function strongBonds({ springs, ties, group, groupCount }: Part): Bond[] {
  const bonds = new Map<number, Bond>();
  const total = new Float64Array(groupCount);
  const bind = (g: number, h: number, amount: number): void => {
    if (g === h) return;
    const [a, b] = [Math.min(g, h), Math.max(g, h)];
    const bond = bonds.get(a * groupCount + b) ?? { a, b, strength: 0 };
    bond.strength += amount;
    total[a] += amount;
    total[b] += amount;
    bonds.set(a * groupCount + b, bond);
  };
  for (const { a, b, weight, kinship } of springs) bind(group[a], group[b], (0.1 + weight) * (0.3 + kinship));
  ties.forEach((list, node) => {
    for (const [other, ratio] of list) bind(group[node], other, 1e-3 + ratio * ratio);
  });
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
function shape(centre: Float64Array, radius: Float64Array, aspect: number, slack: number): void {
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
    const least = slack * Math.sqrt(area);
    const factor = clamp(out[g], least, least * 1.15 + 2 * radius[g]) / (out[g] || 1);
    centre[2 * g] *= factor;
    centre[2 * g + 1] *= factor;
    area += radius[g] ** 2;
  }
}

/** Lays out the graph of a part's groups, as discs that do not overlap. */
export function placeDiscs(part: Part, aspect: number, room: number, random: Random): Discs {
  const area = new Float64Array(part.groupCount);
  part.group.forEach((g, node) => {
    area[g] += room * part.radius[node] ** 2;
  });
  const isMap = part.groupCount === part.nodes.length;
  const radius = area.map(Math.sqrt);
  // Gaps set modules apart and hold the nodes they share. Groups of one node, as on a map, need none.
  const outer = radius.map((r) => r * 1.1 + (isMap ? 0 : 0.27 * room));
  const bonds = strongBonds(part);
  const distanceTerms = bonds.map(({ a, b, strength }) => ({
    a,
    b,
    length: (outer[a] + outer[b]) * (1.3 - 0.3 * strength),
  }));
  const centre = stressLayout(part.groupCount, distanceTerms, pivotsFor(part.groupCount), random);
  levelOut(centre);
  // A map gets slack, so that its strong bonds gather it into clusters.
  const slack = isMap ? 1.22 : 1;
  shape(centre, outer, aspect, slack);

  const collisions = new Collisions(centre, outer);
  for (let round = 0; round < ROUNDS; round++) {
    const heat = Math.max(0, 1 - (1.15 * round) / ROUNDS);
    for (const { a, b, strength } of bonds) {
      collisions.pull(a, b, outer[a] + outer[b], 0.3 * heat * strength, length(outer[a], outer[b]));
    }
    if (heat > 0.3 && round % 10 === 9) shape(centre, outer, aspect, slack);
    collisions.spread(1, 0.8);
  }
  return { centre, radius };
}
