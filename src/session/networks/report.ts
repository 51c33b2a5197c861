// What the page lists of a difference.
import { EVENTS, type ModuleEvent, type ModuleMatch } from '../../engine/compare/matches.ts';
import { overlappingNmi } from '../../engine/evaluate/nmi.ts';
import { type Layer, moduleRef, nodeRef } from '../layer.ts';
import type { ModuleRef, NodeRef } from '../messages.ts';
import { mainOf } from '../module-summary.ts';
import { type ChangeOrder, type Difference, type Matching, mostChanged } from './difference.ts';

export type SizedModule = ModuleRef & { members: number };

/** A module and all that it became, or all that became one. */
export interface Fate {
  event: ModuleEvent;
  before: SizedModule[];
  after: SizedModule[];
  /** Of one that persists. */
  jaccard: number;
}

export interface ChangedNode {
  node: NodeRef;
  /** Its strongest module in each network. */
  before: ModuleRef | null;
  after: ModuleRef | null;
  amount: number;
}

export interface Report {
  nodes: { both: number; onlyFirst: number; onlySecond: number };
  modules: [first: number, second: number];
  nmi: number;
  events: { event: ModuleEvent; count: number; listed: Fate[] }[];
  changed: Record<ChangeOrder, ChangedNode[]>;
}

/** The tables have the rest. */
const LISTED = 100;
/** Less would be listed as 0.00. */
const LEAST_CHANGE = 0.005;

/** The matches of one kind, gathered by the module that split or that others fused into. */
export function eventsOf({ matches }: Matching, event: ModuleEvent): ModuleMatch[][] {
  const groups = new Map<number, ModuleMatch[]>();
  for (const match of matches) {
    if (match.event !== event) continue;
    const whole = event === 'fuses' || event === 'appears' ? match.b : match.a;
    const group = groups.get(whole) ?? [];
    groups.set(whole, group);
    group.push(match);
  }
  return [...groups.values()];
}

export function reportOf(difference: Difference): Report {
  const { first, second, members, toFirst, toSecond, changes } = difference;
  const sized = (side: 0 | 1, modules: number[]): SizedModule[] =>
    [...new Set(modules)]
      .filter((k) => k >= 0)
      .map((k) => ({ ...moduleRef(side ? second : first, k), members: members[side][k].length }));
  const events = EVENTS.map((event) => {
    const groups = eventsOf(difference, event);
    const listed = groups.slice(0, LISTED).map((group) => ({
      event,
      before: sized(
        0,
        group.map(({ a }) => a),
      ),
      after: sized(
        1,
        group.map(({ b }) => b),
      ),
      jaccard: group[0].jaccard,
    }));
    return { event, count: groups.length, listed };
  });
  const home = (layer: Layer, node: number): ModuleRef | null =>
    mainOf(layer.summary, node) < 0 ? null : moduleRef(layer, mainOf(layer.summary, node));
  const ranked = (order: ChangeOrder): ChangedNode[] =>
    Array.from(mostChanged(difference, order).subarray(0, LISTED), (u) => ({
      node: nodeRef(first, u),
      before: home(first, u),
      after: home(second, toSecond[u]),
      amount: changes[order][u],
    })).filter(({ amount }) => Math.abs(amount) >= LEAST_CHANGE);
  const both = toSecond.filter((v) => v >= 0).length;
  return {
    nodes: { both, onlyFirst: toSecond.length - both, onlySecond: toFirst.length - both },
    modules: [members[0].length, members[1].length],
    nmi: overlappingNmi(
      members[0].map((nodes) => nodes.filter((u) => toSecond[u] >= 0)),
      members[1].map((nodes) => nodes.map((v) => toFirst[v]).filter((u) => u >= 0)),
    ),
    events,
    changed: { change: ranked('change'), overlap: ranked('overlap'), bridgeness: ranked('bridgeness') },
  };
}
