import type { Grouping } from '../engine/analysis.ts';
import type { Network } from '../engine/core/network.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { moduleColours } from '../graph/colours.ts';
import { type ModuleSummary, mainOf, summariseModules } from './module-summary.ts';

/** Modules with what makes each recognisable from one result to the next. */
export interface Identified {
  summary: ModuleSummary;
  keys: Float64Array;
  colours: string[];
}

/** A key is the module's centre, plus a multiple of the node count where modules share their centre. */
function keysOf({ centre }: ModuleSummary, nodeCount: number): Float64Array {
  const seen = new Map<number, number>();
  return Float64Array.from(centre, (node) => {
    const earlier = seen.get(node) ?? 0;
    seen.set(node, earlier + 1);
    return node + earlier * nodeCount;
  });
}

function paint(
  { source, target }: Network,
  { size, pies }: ModuleSummary,
  preferred: (string | null)[],
): string[] {
  return moduleColours({ sizes: size, pies, source, target, preferred });
}

/** Each module asks for the colour that its centre had before. */
export function identify(network: Network, modules: ModuleSummary, before: Identified | null): Identified {
  const preferred = Array.from(
    modules.centre,
    (node) => before?.colours[mainOf(before.summary, node)] ?? null,
  );
  return {
    summary: modules,
    keys: keysOf(modules, network.nodeCount),
    colours: paint(network, modules, preferred),
  };
}

function largestMembers(size: Float64Array, { groupCount, groupOf }: Grouping): Int32Array {
  const leaders = new Int32Array(groupCount).fill(-1);
  groupOf.forEach((group, k) => {
    if (leaders[group] < 0 || size[k] > size[leaders[group]]) leaders[group] = k;
  });
  return leaders;
}

/** Colours unmerged modules so that the groups of `grouping`, which are seen first, come out distinct. */
export function identifyUnmerged(
  network: Network,
  strengths: SparseRows,
  grouping: Grouping,
  before: Identified | null,
): Identified {
  const single = summariseModules(strengths, null, 1);
  if (grouping.groupCount === single.count) return identify(network, single, before);
  const groups = identify(network, summariseModules(strengths, grouping, 1), before);
  const kept = new Array<string | null>(single.count).fill(null);
  largestMembers(single.size, grouping).forEach((leader, group) => {
    kept[leader] = groups.colours[group];
  });
  const colours = paint(network, single, kept).map((colour, k) => kept[k] ?? colour);
  return { summary: single, keys: keysOf(single, network.nodeCount), colours };
}

/** A group takes the key and colour of its largest member, so nothing jumps while the threshold moves. */
export function identifyGroups(unmerged: Identified, grouping: Grouping, groups: ModuleSummary): Identified {
  const leaders = largestMembers(unmerged.summary.size, grouping);
  return {
    summary: groups,
    keys: Float64Array.from(leaders, (k) => unmerged.keys[k]),
    colours: Array.from(leaders, (k) => unmerged.colours[k]),
  };
}
