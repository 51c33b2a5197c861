import type { Lineage } from '../families.ts';
import type { Spring } from './parts.ts';

/** Gives each group without a module that of a group it is linked to, so that it stays near its neighbours. */
function adopt(modules: Int32Array, group: Int32Array, springs: Spring[]): Int32Array {
  const adopted = modules.slice();
  let waiting = springs
    .filter(({ a, b }) => modules[group[a]] < 0 || modules[group[b]] < 0)
    .sort((p, q) => q.weight - p.weight);
  for (let before = Infinity; waiting.length < before; ) {
    before = waiting.length;
    const known = adopted.slice();
    waiting = waiting.filter(({ a, b }) => {
      const [g, h] = [group[a], group[b]];
      if (adopted[g] < 0) adopted[g] = known[h];
      if (adopted[h] < 0) adopted[h] = known[g];
      return adopted[g] < 0 || adopted[h] < 0;
    });
  }
  return adopted;
}

/**
 * For a part's groups, each one's parent, then each parent's, and so on, all numbered within the part. `modules`
 * has the module of each group, or -1. Levels that join nothing here, or everything, are left out.
 */
export function parentsOf(
  modules: Int32Array,
  group: Int32Array,
  springs: Spring[],
  lineage: Lineage,
): Int32Array[] {
  const parents: Int32Array[] = [];
  if (lineage.length === 0) return parents;
  // For each disc of the level reached, one module inside it.
  let inside = Array.from(adopt(modules, group, springs));
  for (const ancestors of lineage) {
    const numbers = new Map<number, number>();
    const next: number[] = [];
    const parent = Int32Array.from(inside, (module, disc) => {
      const ancestor = module < 0 ? -1 - disc : ancestors[module];
      if (!numbers.has(ancestor)) numbers.set(ancestor, next.push(module) - 1);
      return numbers.get(ancestor) ?? 0;
    });
    if (next.length === 1 || next.length === inside.length) continue;
    parents.push(parent);
    inside = next;
  }
  return parents;
}
