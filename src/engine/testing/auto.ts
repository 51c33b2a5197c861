import { type Network, networkFromPairs, type Pair } from '../core/network.ts';
import { seededRandom } from '../core/random.ts';
import { PLANTED_DEFAULTS, type PlantedOptions, plantedNetwork } from '../generate/planted.ts';
import { members } from '../measures/members.ts';
import { Pipeline } from '../pipeline.ts';
import { PRESETS, type Recipe } from '../recipe.ts';
import { range } from './matrices.ts';
import { cliquePairs } from './networks.ts';

export const strengthsOf = (network: Network, changes: Partial<Recipe> = {}) =>
  new Pipeline(network).merged({ ...PRESETS.auto, ...changes });

/** In an order that does not depend on strengths or numbering. */
export const sorted = (groups: number[][]) =>
  groups.map((group) => group.toSorted((a, b) => a - b)).sort((a, b) => a.join().localeCompare(b.join()));

export async function modulesOf(network: Network, changes: Partial<Recipe> = {}): Promise<number[][]> {
  return sorted(members(await strengthsOf(network, changes), PRESETS.auto.cutoff));
}

export const planted = (changes: Partial<PlantedOptions>) =>
  plantedNetwork({ ...PLANTED_DEFAULTS, ...changes });

export const span = (first: number, count: number) => range(count).map((i) => first + i);

export function cliques(groups: number[][], more: Pair[] = []): Network {
  return networkFromPairs(Math.max(...groups.flat()) + 1, [...groups.flatMap(cliquePairs), ...more]);
}

export function ringOfCliques(count: number, size: number): { network: Network; groups: number[][] } {
  const groups = range(count).map((k) => span(k * size, size));
  const bridges = groups.map((group, k): Pair => [group[0], groups[(k + 1) % count][1]]);
  return { network: cliques(groups, bridges), groups };
}

/** Every pair is linked, with weights of 0.5 to 0.8 inside a block and 0.05 to 0.35 between. */
export function completeBlocks(
  nodes: number,
  blocks: number,
  seed: number,
): { network: Network; groups: number[][] } {
  const random = seededRandom(seed);
  const pairs = cliquePairs(range(nodes)).map(
    ([u, v]): Pair => [u, v, (u % blocks === v % blocks ? 0.5 : 0.05) + 0.3 * random()],
  );
  const groups = range(blocks).map((block) => range(nodes).filter((v) => v % blocks === block));
  return { network: networkFromPairs(nodes, pairs), groups };
}
