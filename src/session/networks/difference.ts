import { type NodeChanges, nodeChanges } from '../../engine/compare/changes.ts';
import { type ModuleMatch, matchEvents } from '../../engine/compare/matches.ts';
import { sum } from '../../engine/core/numbers.ts';
import { moduleCore, type NodeMeasures } from '../../engine/measures/index.ts';
import type { Dataset } from '../../formats/dataset.ts';
import type { Layer } from '../layer.ts';

type Named = Pick<Dataset, 'names' | 'ids'>;

/** Each network's number for the nodes of the other, or -1. */
export interface Alignment {
  toSecond: Int32Array;
  toFirst: Int32Array;
}

/** Pairs nodes by what the links call them or by their labels, whichever pairs more. */
export function align(first: Named, second: Named): Alignment {
  const ways = ({ names, ids }: Named): string[][] => (ids ? [names, ids] : [names]);
  const tried = ways(second).flatMap((theirs) => {
    const numbers = new Map(theirs.map((name, v) => [name, v]));
    return ways(first).map((ours) => Int32Array.from(ours, (name) => numbers.get(name) ?? -1));
  });
  const counts = tried.map((numbers) => numbers.filter((v) => v >= 0).length);
  const most = Math.max(...counts);
  if (most === 0) {
    const [ours, theirs] = [first, second].map(({ names }) => `“${names.slice(0, 2).join('”, “')}”`);
    throw new Error(
      `The two networks have no node name in common. The first has ${ours}; the second ${theirs}.`,
    );
  }
  const toSecond = tried[counts.indexOf(most)];
  const toFirst = new Int32Array(second.names.length).fill(-1);
  for (const [u, v] of toSecond.entries()) if (v >= 0) toFirst[v] = u;
  return { toSecond, toFirst };
}

/** A module with no member at the cut-off is known by its core. */
async function nodesOfModules(layer: Layer): Promise<number[][]> {
  const strengths = await layer.strengths();
  return (await layer.members()).map((nodes, k) => (nodes.length > 0 ? nodes : moduleCore(strengths, k)));
}

export interface Matching {
  first: Layer;
  second: Layer;
  /** The nodes by which each network's modules were matched. */
  members: [first: number[][], second: number[][]];
  matches: ModuleMatch[];
}

export async function matchLayers(
  first: Layer,
  second: Layer,
  { toFirst, toSecond }: Alignment,
): Promise<Matching> {
  const [ours, theirs] = [await nodesOfModules(first), await nodesOfModules(second)];
  const renumbered = theirs.map((nodes) =>
    nodes.map((v) => (toFirst[v] < 0 ? toSecond.length + v : toFirst[v])),
  );
  return { first, second, members: [ours, theirs], matches: matchEvents(ours, renumbered) };
}

/** Two results, and how their modules and nodes differ. */
export interface Difference extends Matching, Alignment {
  measures: [first: NodeMeasures, second: NodeMeasures];
  /** Signed, for `overlap` and `bridgeness`. Bridgeness goes by each network's mean, as its scale is arbitrary. */
  changes: NodeChanges & { overlap: Float64Array; bridgeness: Float64Array };
}

export async function differenceOf(matching: Matching, alignment: Alignment): Promise<Difference> {
  const { first, second, members, matches } = matching;
  const { toSecond } = alignment;
  const task = nodeChanges(
    { network: first.dataset.network, strengths: await first.strengths(), members: members[0] },
    { network: second.dataset.network, strengths: await second.strengths(), members: members[1] },
    toSecond,
    matches,
  );
  const moves = await second.hierarchy.context.run(task);
  const [before, after] = [await first.nodeMeasures(), await second.nodeMeasures()];
  const gain = (from: Float64Array, to: Float64Array): Float64Array =>
    from.map((value, u) => (toSecond[u] < 0 ? Number.NaN : to[toSecond[u]] - value));
  const changes = {
    ...moves,
    overlap: gain(before.overlap, after.overlap),
    bridgeness: gain(inMeans(before.bridgeness), inMeans(after.bridgeness)),
  };
  return { ...matching, ...alignment, measures: [before, after], changes };
}

function inMeans(values: Float64Array): Float64Array {
  const mean = sum(values) / values.length || 1;
  return values.map((value) => value / mean);
}

export type ChangeOrder = 'change' | 'overlap' | 'bridgeness';

/** The nodes that both networks have, most changed first, as the first numbers them. */
export function mostChanged({ changes, toSecond, first }: Difference, order: ChangeOrder): Int32Array {
  const { offset } = first.dataset.network;
  const [by, links] = [changes[order], changes.links];
  const degree = (u: number): number => offset[u + 1] - offset[u];
  return toSecond
    .map((_, u) => u)
    .filter((u) => toSecond[u] >= 0)
    .sort(
      (u, v) => Math.abs(by[v]) - Math.abs(by[u]) || links[v] - links[u] || degree(v) - degree(u) || u - v,
    );
}
