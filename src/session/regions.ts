import type { Appearance } from '../graph/scene.ts';
import type { Layer } from './layer.ts';

/** The parents of a map's modules, to be outlined. They get no names, which would crowd out the modules' own. */
export function regionsOf(
  { lineage: [parents], colours, summary }: Layer,
  modules: Int32Array,
): Appearance['regions'] {
  if (!parents) return undefined;
  const largest = new Map<number, number>();
  const counts = new Map<number, number>();
  for (const k of modules) {
    const held = largest.get(parents[k]);
    if (held === undefined || summary.size[k] > summary.size[held]) largest.set(parents[k], k);
    counts.set(parents[k], (counts.get(parents[k]) ?? 0) + 1);
  }
  const outlined = [...largest].filter(([parent]) => ![1, modules.length].includes(counts.get(parent) ?? 1));
  const numbers = new Map(outlined.map(([parent], region) => [parent, region]));
  return {
    of: modules.map((k) => numbers.get(parents[k]) ?? -1),
    names: outlined.map(() => ''),
    colours: outlined.map(([, k]) => colours[k]),
  };
}
