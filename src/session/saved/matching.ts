// Finds the modules of today's result that stand for those of an earlier one.
import type { Matched, Wanted } from '../../formats/carry-over.ts';
import type { EarlierModules } from '../../formats/parts/analysis.ts';
import type { Hierarchy } from '../hierarchy.ts';
import { type Layer, rowEntries } from '../layer.ts';

type Scores = [module: number, score: number][];

/** Under this Jaccard index two modules are not taken for the same. */
const LEAST_ALIKE = 0.2;

async function modulesAtNodes(layer: Layer): Promise<number[][]> {
  const at = layer.dataset.names.map((): number[] => []);
  for (const [k, nodes] of (await layer.members()).entries()) for (const node of nodes) at[node].push(k);
  return at;
}

/** A key names the module's strongest node, so the modules of that node are the candidates. */
async function byCentre(layer: Layer): Promise<(key: number) => Scores> {
  const [strengths, at] = [await layer.strengths(), await modulesAtNodes(layer)];
  return (key) => {
    const centre = key % strengths.rowCount;
    return rowEntries(strengths, centre).filter(([k]) => at[centre].includes(k));
  };
}

async function byMembers(
  layer: Layer,
  earlier: { keys: number[]; members: number[][] } | undefined,
): Promise<(key: number) => Scores> {
  const [members, at] = [await layer.members(), await modulesAtNodes(layer)];
  const membersOf = new Map(earlier?.keys.map((key, k) => [key, earlier.members[k]]));
  return (key) => {
    const nodes = membersOf.get(key) ?? [];
    const shared = new Map<number, number>();
    for (const node of nodes) for (const k of at[node] ?? []) shared.set(k, (shared.get(k) ?? 0) + 1);
    const scores: Scores = [...shared].map(([k, both]) => [
      k,
      both / (nodes.length + members[k].length - both),
    ]);
    return scores.filter(([, jaccard]) => jaccard >= LEAST_ALIKE);
  };
}

/** Each of today's modules stands for one earlier module at most, and the best pairs are made first. */
export async function matchEarlier(
  hierarchy: Hierarchy,
  earlier: EarlierModules,
  wanted: Wanted[],
): Promise<Matched> {
  const matched: Matched = { keys: {}, vacant: [] };
  for (const level of new Set(wanted.map((module) => module.level))) {
    const layer = await hierarchy.layer(level);
    const here = wanted.filter((module) => module.level === level);
    const exists = layer.level === level;
    const scoresOf = earlier.levels ? await byMembers(layer, earlier.levels[level]) : await byCentre(layer);
    const pairs = (exists ? here : [])
      .flatMap(({ key, named }) => scoresOf(key).map(([k, score]) => ({ key, named, k, score })))
      .sort((a, b) => Number(b.named) - Number(a.named) || b.score - a.score);
    const taken = new Set<number>();
    for (const { key, k } of pairs) {
      if (taken.has(k) || `${level}:${key}` in matched.keys) continue;
      taken.add(k);
      matched.keys[`${level}:${key}`] = layer.keys[k];
    }
    for (const { key, named } of here) {
      const id = `${level}:${key}`;
      if (named && !(id in matched.keys) && !(exists && layer.keys.includes(key))) matched.vacant.push(id);
    }
  }
  return matched;
}

async function layersOf(hierarchy: Hierarchy): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const level of (await hierarchy.levels()).keys()) layers.push(await hierarchy.layer(level));
  return layers;
}

/** Today's modules, for matching with later ones. */
export async function asEarlier(hierarchy: Hierarchy): Promise<EarlierModules> {
  const levels = (await layersOf(hierarchy)).map(async (layer) => ({
    keys: Array.from(layer.keys),
    members: await layer.members(),
  }));
  return { levels: await Promise.all(levels) };
}
