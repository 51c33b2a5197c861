import type { UnionFind } from '../engine/core/union-find.ts';

/** The members of each set of the numbers below `count`, largest set first. */
export function componentsOf(sets: UnionFind, count: number): number[][] {
  const lists = Array.from({ length: count }, (): number[] => []);
  for (let item = 0; item < count; item++) lists[sets.find(item)].push(item);
  return lists.filter((list) => list.length > 0).sort((a, b) => b.length - a.length);
}
