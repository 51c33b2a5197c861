import { matchModules, overlappingNmi } from '../engine/evaluate/nmi.ts';
import { type Layer, moduleRef } from './layer.ts';
import type { ModuleRef } from './messages.ts';

/** Groups to compare with: a pinned result, or those of an attribute. */
export interface Cover {
  labels: string[];
  members: number[][];
}

export interface Comparison {
  nmi: number;
  groups: number;
  /** The largest modules first. */
  matches: { module: ModuleRef; members: number; other: string | null; shared: number; jaccard: number }[];
}

const LISTED = 200;

export async function compare(layer: Layer, other: Cover): Promise<Comparison> {
  const members = await layer.members();
  const matches = matchModules(members, other.members)
    .sort((x, y) => members[y.a].length - members[x.a].length)
    .slice(0, LISTED)
    .map(({ a, b, shared, jaccard }) => ({
      module: moduleRef(layer, a),
      members: members[a].length,
      other: other.labels[b] ?? null,
      shared,
      jaccard,
    }));
  return { nmi: overlappingNmi(members, other.members), groups: other.members.length, matches };
}
