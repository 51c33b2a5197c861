import type { Grouping, Nesting } from '../engine/analysis.ts';
import type { Network } from '../engine/core/network.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { type ColourRequest, moduleColours, NO_COLOUR, withoutRepeats } from '../graph/colours.ts';
import { familyColours, type Lineage } from '../graph/families.ts';
import { type ModuleSummary, mainOf, summariseModules } from './module-summary.ts';

/** Modules with what makes each recognisable from one result to the next. */
export interface Identified {
  summary: ModuleSummary;
  keys: Float64Array;
  colours: string[];
  /** By the nested level rule. Under the published one it is empty, or a stand-in that is not the levels on screen. */
  lineage: Lineage;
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

/** Each module asks for the colour that its centre had before. */
function coloursBefore({ centre }: ModuleSummary, before: Identified | null): (string | null)[] {
  return Array.from(centre, (node) => before?.colours[mainOf(before.summary, node)] ?? null);
}

function request(
  { source, target }: Network,
  { size, pies }: ModuleSummary,
  preferred: (string | null)[],
): ColourRequest {
  return { sizes: size, pies, source, target, preferred };
}

/** For modules without parents. */
export function identify(network: Network, modules: ModuleSummary, before: Identified | null): Identified {
  return {
    summary: modules,
    keys: keysOf(modules, network.nodeCount),
    colours: moduleColours(request(network, modules, coloursBefore(modules, before))),
    lineage: [],
  };
}

function largestMembers(size: Float64Array, { groupCount, groupOf }: Grouping): Int32Array {
  const leaders = new Int32Array(groupCount).fill(-1);
  groupOf.forEach((group, k) => {
    if (leaders[group] < 0 || size[k] > size[leaders[group]]) leaders[group] = k;
  });
  return leaders;
}

function lineageOf({ parents }: Nesting): Lineage {
  const lineage: Lineage = [];
  for (const parentOf of parents) lineage.push(lineage.at(-1)?.map((child) => parentOf[child]) ?? parentOf);
  return lineage;
}

/** Colours unmerged modules by their parents or else so that the groups of `grouping`, seen first, differ most. */
export function identifyUnmerged(
  network: Network,
  strengths: SparseRows,
  { grouping, nesting }: { grouping: Grouping; nesting: Nesting },
  before: Identified | null,
): Identified {
  const single = summariseModules(strengths, null, 1);
  const unmerged = { summary: single, keys: keysOf(single, network.nodeCount), lineage: lineageOf(nesting) };
  if (unmerged.lineage.length > 0 || grouping.groupCount === single.count) {
    const wanted = request(network, single, coloursBefore(single, before));
    return { ...unmerged, colours: familyColours(wanted, unmerged.lineage, nesting.weak) };
  }
  const groups = identify(network, summariseModules(strengths, grouping, 1), before);
  const kept = new Array<string | null>(single.count).fill(null);
  largestMembers(single.size, grouping).forEach((leader, group) => {
    kept[leader] = groups.colours[group];
  });
  const colours = moduleColours(request(network, single, kept)).map((colour, k) => kept[k] ?? colour);
  return { ...unmerged, colours };
}

/** A group takes the key and colour of its largest member, so nothing jumps while the threshold moves. */
export function identifyGroups(unmerged: Identified, grouping: Grouping, groups: ModuleSummary): Identified {
  const leaders = largestMembers(unmerged.summary.size, grouping);
  return {
    summary: groups,
    keys: Float64Array.from(leaders, (k) => unmerged.keys[k]),
    colours: withoutRepeats(
      Array.from(leaders, (k) => unmerged.colours[k] ?? NO_COLOUR),
      groups.size,
    ),
    // A level at which no two groups meet is gone.
    lineage: unmerged.lineage
      .map((ancestors) => leaders.map((k) => ancestors[k] ?? 0))
      .filter((ancestors) => new Set(ancestors).size < leaders.length),
  };
}

/** A module of a nested level has the colour of the largest one inside it. `grouping` leads there from the unmerged. */
export function identifyParents(
  unmerged: Identified,
  grouping: Grouping,
  parents: ModuleSummary,
  nodeCount: number,
): Identified {
  return { ...identifyGroups(unmerged, grouping, parents), keys: keysOf(parents, nodeCount) };
}
