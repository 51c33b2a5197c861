import { sum } from '../../engine/core/numbers.ts';
import { UnionFind } from '../../engine/core/union-find.ts';
import { componentsOf } from '../components.ts';
import type { Lineage } from '../families.ts';
import { relativeRadii } from '../node-radii.ts';
import { type Pies, type Scene, SLICES } from '../scene.ts';
import { parentsOf } from './parents.ts';

export interface LayoutInput extends Omit<Scene, 'names'> {
  pies: Pies;
  /** As in a look. Without them, nodes get room by their number of links. */
  sizes?: Float32Array;
  /** With it, each module lies in the region of its parent. */
  lineage?: Lineage;
}

export interface Spring {
  a: number;
  b: number;
  weight: number;
  /** From 0 to 1: how much of their modules the two ends have in common. */
  kinship: number;
}

/** Nodes connected by links or by modules. They are counted by their place in `nodes`. */
export interface Part {
  nodes: number[];
  springs: Spring[];
  degree: Int32Array;
  /** The room each node needs: a radius of a half on average. */
  radius: Float64Array;
  /** Per node, its main module, renumbered within the part. A node that has none is a group by itself. */
  group: Int32Array;
  groupCount: number;
  /** Each group's parent, then each parent's, and so on. */
  parents: Int32Array[];
  /** Per node, the other groups that it has a share of, with that share relative to its largest. */
  ties: [group: number, ratio: number][][];
}

function kinship({ module, share }: Pies, u: number, v: number): number {
  let common = 0;
  for (let i = u * SLICES; i < (u + 1) * SLICES && module[i] >= 0; i++) {
    for (let j = v * SLICES; j < (v + 1) * SLICES; j++) {
      if (module[i] === module[j]) common += Math.min(share[i], share[j]);
    }
  }
  return module[u * SLICES] === module[v * SLICES] ? (1 + common) / 2 : common / 2;
}

function groupNodes(nodes: number[], { module, share }: Pies): Pick<Part, 'group' | 'groupCount' | 'ties'> {
  const numbers = new Map<number, number>();
  const group = Int32Array.from(nodes, (node) => {
    const main = module[node * SLICES] < 0 ? -1 - node : module[node * SLICES];
    const number = numbers.get(main) ?? numbers.size;
    numbers.set(main, number);
    return number;
  });
  const ties = nodes.map((node) => {
    const list: [number, number][] = [];
    for (let at = node * SLICES + 1; at < (node + 1) * SLICES && module[at] >= 0; at++) {
      const other = numbers.get(module[at]);
      if (other !== undefined) list.push([other, share[at] / share[node * SLICES]]);
    }
    return list;
  });
  return { group, groupCount: numbers.size, ties };
}

/** Links that are not drawn may be all that holds a module or its ancestors together, so their nodes are joined here. */
function joinByModules(sets: UnionFind, pies: Pies, top?: Int32Array): void {
  const module = top ? pies.module.map((own) => top[own] ?? -1) : pies.module;
  const someMember = new Map<number, number>();
  for (let at = 0; at < module.length; at += SLICES)
    if (module[at] >= 0) someMember.set(module[at], at / SLICES);
  module.forEach((shared, at) => {
    const member = someMember.get(shared);
    if (member !== undefined) sets.join(member, Math.floor(at / SLICES));
  });
}

/** Largest first. */
export function splitIntoParts({ source, target, weight, pies, sizes, lineage = [] }: LayoutInput): Part[] {
  const nodeCount = pies.module.length / SLICES;
  const sets = new UnionFind(nodeCount);
  const degree = new Int32Array(nodeCount);
  source.forEach((u, link) => {
    sets.join(u, target[link]);
    degree[u]++;
    degree[target[link]]++;
  });
  joinByModules(sets, pies, lineage.at(-1));
  const mostLinks = degree.reduce((most, links) => Math.max(most, links), 1);
  const radii = relativeRadii(sizes ?? Float32Array.from(degree, (links) => Math.sqrt(links / mostLinks)));
  const meanRadius = sum(radii) / nodeCount;
  const partOf = new Int32Array(nodeCount);
  const place = new Int32Array(nodeCount);
  const parts = componentsOf(sets, nodeCount).map((nodes, part): Part => {
    nodes.forEach((node, i) => {
      partOf[node] = part;
      place[node] = i;
    });
    return {
      nodes,
      springs: [],
      parents: [],
      degree: Int32Array.from(nodes, (node) => degree[node]),
      radius: Float64Array.from(nodes, (node) => radii[node] / meanRadius / 2),
      ...groupNodes(nodes, pies),
    };
  });
  source.forEach((u, link) => {
    const v = target[link];
    if (u === v) return;
    parts[partOf[u]].springs.push({
      a: place[u],
      b: place[v],
      weight: weight[link],
      kinship: kinship(pies, u, v),
    });
  });
  for (const part of parts) {
    const modules = new Int32Array(part.groupCount);
    for (const [i, node] of part.nodes.entries()) modules[part.group[i]] = pies.module[node * SLICES];
    part.parents = parentsOf(modules, part.group, part.springs, lineage);
  }
  return parts;
}
