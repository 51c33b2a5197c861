import { entryAt } from '../engine/core/sparse.ts';
import { linkShares } from '../engine/hills/index.ts';
import type { ModuleMean } from '../engine/meaning/means.ts';
import { moduleCore } from '../engine/measures/index.ts';
import { isCategorical } from '../formats/sets/categories.ts';
import { NO_COLOUR } from '../graph/colours.ts';
import { countValues, flatten, listedMeasures, plainAttributes } from './fields.ts';
import { type Layer, moduleRef, nodeRef, rowEntries } from './layer.ts';
import { meansOf, numericAttributes, standing } from './meaning/means.ts';
import { brief, MODULE_MEASURES } from './measure-names.ts';
import type { ModuleRef, NodeRef } from './messages.ts';
import { mainOf } from './module-summary.ts';

export interface Fact {
  label: string;
  value: string;
  help?: string;
}

export interface Shares {
  top: (ModuleRef & { share: number })[];
  /** How many smaller ones there are. */
  more: number;
}

export interface NodeDetails extends NodeRef {
  shares: Shares;
  facts: Fact[];
  /** By falling height. */
  neighbours: (NodeRef & { link: number; height: number; colour: string })[];
  degree: number;
}

export interface LinkDetails {
  ends: [NodeRef, NodeRef];
  facts: Fact[];
  shares: Shares;
  /** True when the shares are the mean of its ends', as only hills give links shares of their own. */
  fromEnds: boolean;
}

export interface ModuleDetails extends ModuleRef {
  facts: Fact[];
  core: (NodeRef & { strength: number })[];
  overlaps: (ModuleRef & { weight: number })[];
  means: (ModuleMean & { name: string; standing: 'high' | 'low' | null })[];
  tallies: { name: string; counts: [string, number][]; more: number }[];
}

export interface Between {
  modules: [ModuleRef, ModuleRef];
  /** With each node's share of the two, the nodes that hold most of their overlap first. */
  nodes: (NodeRef & { shares: [number, number]; member: boolean })[];
  members: number[];
}

const LISTED = 60;
/** So many of the user's attributes come before the measures. */
const LEADING_ATTRIBUTES = 6;

type Vector = [module: number, amount: number][];

function addUp(vector: Vector): Vector {
  const sums = new Map<number, number>();
  for (const [k, amount] of vector) sums.set(k, (sums.get(k) ?? 0) + amount);
  return [...sums].sort((a, b) => b[1] - a[1]);
}

function scaleTo(total: number, vector: Vector): Vector {
  const sum = vector.reduce((all, [, amount]) => all + amount, 0);
  return vector.map(([k, amount]) => [k, (total * amount) / sum]);
}

function sharesOf(layer: Layer, vector: Vector): Shares {
  const shares = scaleTo(1, addUp(vector));
  const top = shares.slice(0, 7).filter(([, share], i) => i === 0 || share >= 0.0005);
  return {
    top: top.map(([k, share]) => ({ ...moduleRef(layer, k), share })),
    more: shares.length - top.length,
  };
}

export async function nodeDetails(layer: Layer, node: number): Promise<NodeDetails> {
  const { network } = layer.dataset;
  const measures = (await listedMeasures(layer)).map(({ label, help, values }) => ({
    label,
    help,
    value: brief(values[node]),
  }));
  const own = plainAttributes(layer.dataset).flatMap((attribute): Fact[] => {
    const value = flatten(attribute, network.nodeCount).values[node];
    const isNews = value !== null && !Number.isNaN(value) && value !== layer.dataset.names[node];
    return isNews ? [{ label: attribute.name, value: String(value) }] : [];
  });
  const facts = [...own.slice(0, LEADING_ATTRIBUTES), ...measures, ...own.slice(LEADING_ATTRIBUTES)];
  const { heights } = layer.hierarchy;
  const links = network.linkAt
    .slice(network.offset[node], network.offset[node + 1])
    .sort((a, b) => heights[b] - heights[a]);
  const neighbours = Array.from(links.subarray(0, LISTED), (link) => {
    const other = network.source[link] + network.target[link] - node;
    const colour = layer.colours[mainOf(layer.summary, other)] ?? NO_COLOUR;
    return { ...nodeRef(layer, other), link, height: heights[link], colour };
  });
  const shares = sharesOf(layer, rowEntries(await layer.strengths(), node));
  return { ...nodeRef(layer, node), shares, facts, neighbours, degree: links.length };
}

async function hillShares({ hierarchy, level, dataset }: Layer, link: number): Promise<Vector> {
  const { recipe, heights, merge, context } = hierarchy;
  const own = await context.run(
    linkShares(dataset.network, heights, { method: recipe.hills, norm: recipe.norm }, link),
  );
  let vector = addUp(own.map(([k, share]) => [merge.groupOf[k], share]));
  for (const { strengths } of level > 0 ? (await hierarchy.levels()).slice(1, level + 1) : []) {
    vector = addUp(vector.flatMap(([k, share]) => scaleTo(share, rowEntries(strengths, k))));
  }
  return vector;
}

export async function linkDetails(layer: Layer, link: number, givenModules: boolean): Promise<LinkDetails> {
  const { source, target, weight } = layer.dataset.network;
  const fromEnds = givenModules || layer.hierarchy.recipe.refine;
  const strengths = await layer.strengths();
  const vector = fromEnds
    ? [source[link], target[link]].flatMap((end) => scaleTo(1, rowEntries(strengths, end)))
    : await hillShares(layer, link);
  return {
    ends: [nodeRef(layer, source[link]), nodeRef(layer, target[link])],
    facts: [
      {
        label: 'Height',
        value: brief(layer.hierarchy.heights[link]),
        help: 'How central the link is in the landscape.',
      },
      { label: 'Weight', value: brief(weight[link]) },
    ],
    shares: sharesOf(layer, vector),
    fromEnds,
  };
}

export async function moduleDetails(layer: Layer, k: number): Promise<ModuleDetails> {
  const members = (await layer.members())[k];
  const strengths = await layer.strengths();
  const entries = rowEntries(await layer.byModule(), k);
  const overlap = new Float64Array(layer.summary.count);
  for (const [v, strength] of entries) {
    const row = strengths.value.subarray(strengths.offset[v], strengths.offset[v + 1]);
    const factor = (2 * strength) / row.reduce((total, value) => total + value, 0);
    for (let i = 0; i < row.length; i++)
      overlap[strengths.column[strengths.offset[v] + i]] += factor * row[i];
  }
  const partners = [...overlap.keys()]
    .filter((b) => b !== k && overlap[b] > 0)
    .sort((a, b) => overlap[b] - overlap[a]);
  const facts: Fact[] = [
    { ...MODULE_MEASURES.members, value: brief(members.length) },
    { ...MODULE_MEASURES.effectiveSize, value: brief((await layer.moduleMeasures()).effectiveSize[k]) },
    { ...MODULE_MEASURES.size, value: brief(layer.summary.size[k]) },
  ];
  const means: ModuleDetails['means'] = [];
  for (const attribute of numericAttributes(layer.hierarchy.context)) {
    const own = (await meansOf(layer, attribute))[k];
    if (own.count > 0) means.push({ ...own, name: attribute.name, standing: standing(own) });
  }
  const tallies: ModuleDetails['tallies'] = [];
  for (const attribute of plainAttributes(layer.dataset).filter(isCategorical)) {
    const { name, values } = flatten(attribute, layer.dataset.network.nodeCount);
    const known = members.map((v) => values[v]).filter((value) => value !== null && !Number.isNaN(value));
    const counts = countValues(known.map(String));
    if (counts.length > 0)
      tallies.push({ name, counts: counts.slice(0, 5), more: Math.max(0, counts.length - 5) });
  }
  return {
    ...moduleRef(layer, k),
    facts,
    core: moduleCore(strengths, k).map((v) => ({ ...nodeRef(layer, v), strength: entryAt(strengths, v, k) })),
    overlaps: partners.slice(0, 5).map((b) => ({ ...moduleRef(layer, b), weight: overlap[b] })),
    means,
    tallies,
  };
}

export async function between(layer: Layer, a: number, b: number): Promise<Between> {
  const [byModule, strengths, members] = [
    await layer.byModule(),
    await layer.strengths(),
    await layer.members(),
  ];
  const inB = new Map(rowEntries(byModule, b));
  const ofB = new Set(members[b]);
  const both = new Set(members[a].filter((v) => ofB.has(v)));
  const shared = rowEntries(byModule, a)
    .map(([v, strength]) => ({ v, pair: [strength, inB.get(v) ?? 0], member: both.has(v) }))
    .filter(({ pair }) => pair[1] > 0)
    .sort((x, y) => Number(y.member) - Number(x.member) || Math.min(...y.pair) - Math.min(...x.pair));
  const nodes = shared.slice(0, Math.min(LISTED, Math.max(10, both.size))).map(({ v, pair, member }) => {
    const total = rowEntries(strengths, v).reduce((all, [, strength]) => all + strength, 0);
    return { ...nodeRef(layer, v), member, shares: [pair[0] / total, pair[1] / total] as [number, number] };
  });
  return { modules: [moduleRef(layer, a), moduleRef(layer, b)], nodes, members: [...both] };
}
