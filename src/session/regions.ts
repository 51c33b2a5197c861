import { mainModules } from '../engine/measures/members.ts';
import type { Appearance } from '../graph/scene.ts';
import type { Hierarchy } from './hierarchy.ts';
import { type Layer, nameModules } from './layer.ts';

interface Above {
  hierarchy: Hierarchy;
  /** From a parent's number in the lineage to that in its layer. */
  numbers: Map<number, number>;
}

/** Parents stay the same while the threshold moves, so those found once serve until a level is gone. */
const known = new WeakMap<Hierarchy['unmerged'], Map<string, Above>>();

async function aboveOf({ hierarchy, level, lineage }: Layer): Promise<Above | null> {
  const byLevel = known.get(hierarchy.unmerged) ?? new Map<string, Above>();
  known.set(hierarchy.unmerged, byLevel);
  const id = `${level}:${lineage.length}`;
  const held = byLevel.get(id);
  if (held) return held;
  const next = (await hierarchy.levels())[level + 1];
  if (!next) return null;
  const parents = mainModules(next.strengths);
  const above = { hierarchy, numbers: new Map(Array.from(lineage[0], (parent, k) => [parent, parents[k]])) };
  byLevel.set(id, above);
  return above;
}

/** The parents of a map's modules, to be outlined and named. */
export async function regionsOf(layer: Layer, modules: Int32Array): Promise<Appearance['regions']> {
  const above =
    layer.hierarchy.recipe.hierarchy === 'nested' && layer.lineage.length > 0 && (await aboveOf(layer));
  if (!above) return undefined;
  const { names, colours } = nameModules(await above.hierarchy.layer(layer.level + 1), layer.chosenNames);
  const parents = modules.map((k) => above.numbers.get(layer.lineage[0][k]) ?? -1);
  const counts = new Int32Array(names.length);
  for (const parent of parents) counts[parent]++;
  // An outline around one disc, or around all, says nothing.
  const of = parents.map((parent) => (counts[parent] > 1 && counts[parent] < modules.length ? parent : -1));
  return { of, names, colours };
}
