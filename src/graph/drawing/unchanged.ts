import type { Appearance } from '../scene.ts';

function same(a: Float32Array | Int32Array, b: Float32Array | Int32Array): boolean {
  return a === b || (a.length === b.length && a.every((value, i) => value === b[i]));
}

/** A look from a worker is all new arrays. Keeping the old ones where equal keeps what was derived from them. */
export function withUnchangedParts(appearance: Appearance, before: Appearance): Appearance {
  const { pies, nodeSizes, terrain } = appearance;
  return {
    ...appearance,
    pies: same(pies.module, before.pies.module) && same(pies.share, before.pies.share) ? before.pies : pies,
    nodeSizes: same(nodeSizes, before.nodeSizes) ? before.nodeSizes : nodeSizes,
    terrain:
      terrain && before.terrain && same(terrain.heights, before.terrain.heights)
        ? { ...terrain, heights: before.terrain.heights }
        : terrain,
  };
}
