import { clamp } from './geometry.ts';

/** Radii relative to that of a node of size 1. The more nodes, the more the large ones stand out. */
export function relativeRadii(sizes: Float32Array): Float32Array {
  const least = clamp(0.6 - 0.12 * Math.log10(sizes.length), 0.24, 0.42);
  return sizes.map((size) => least + (1 - least) * clamp(size || 0, 0, 1));
}
