import { UnionFind } from '../../engine/core/union-find.ts';
import { BONDS } from './constants.ts';
import type { Part } from './parts.ts';

/** How hard two discs draw each other. */
export interface Bond {
  a: number;
  b: number;
  strength: number;
}

/** Adds up the bonds between the same two of `count` discs. */
function summed(
  count: number,
  visit: (bind: (a: number, b: number, strength: number) => void) => void,
): Bond[] {
  const bonds = new Map<number, Bond>();
  visit((g, h, strength) => {
    if (g === h) return;
    const [a, b] = [Math.min(g, h), Math.max(g, h)];
    const bond = bonds.get(a * count + b) ?? { a, b, strength: 0 };
    bond.strength += strength;
    bonds.set(a * count + b, bond);
  });
  return [...bonds.values()];
}

/** Between a part's groups, through links and shared nodes. */
export function bondsOf({ springs, ties, group, groupCount }: Part): Bond[] {
  return summed(groupCount, (bind) => {
    for (const { a, b, weight, kinship } of springs)
      bind(group[a], group[b], (BONDS.leastWeight + weight) * (BONDS.leastKinship + kinship));
    ties.forEach((list, node) => {
      for (const [other, ratio] of list) bind(group[node], other, BONDS.leastTie + ratio * ratio);
    });
  });
}

export function bondsOfParents(bonds: Bond[], parent: Int32Array, count: number): Bond[] {
  return summed(count, (bind) => {
    for (const { a, b, strength } of bonds) bind(parent[a], parent[b], strength);
  });
}

/** Each disc's strongest bonds, with strengths from 0 to 1, and enough others to hold all together. */
export function strongBonds(bonds: Bond[], count: number): Bond[] {
  const total = new Float64Array(count);
  for (const { a, b, strength } of bonds) {
    total[a] += strength;
    total[b] += strength;
  }
  const joined = new UnionFind(count);
  const rank = new Int32Array(count);
  const strong = bonds
    .map(({ a, b, strength }) => ({ a, b, strength: strength / Math.sqrt(total[a] * total[b]) }))
    .sort((p, q) => q.strength - p.strength)
    .filter(({ a, b }) => {
      const place = Math.min(rank[a]++, rank[b]++);
      return joined.join(a, b) || place < BONDS.each;
    });
  // Siblings may be joined only by links that are not drawn.
  for (let b = 1; b < count; b++) if (joined.join(0, b)) strong.push({ a: b >> 1, b, strength: 0 });
  return strong;
}
