// The terms that modules are rich in, as the page lists them.
import { isSignificant } from '../../engine/meaning/statistics.ts';
import { termName } from '../../formats/sets/categories.ts';
import type { Layer } from '../layer.ts';
import { namesake } from '../module-summary.ts';
import { choicesOf } from './choices.ts';
import { enrichmentOf, type Source, type Tested } from './enrichment.ts';

export interface TermRef {
  source: string;
  /** Its place in the source. */
  set: number;
  id: string;
  name: string;
  /** Its nodes in the network. */
  size: number;
}

export interface Term extends TermRef {
  hits: number;
  /** The module's nodes that were tested. */
  of: number;
  logQ: number;
}

/** A significant result, with its set's nodes. */
export interface Finding {
  term: Term;
  logP: number;
  nodes: number[];
  /** The hits as a part of the module and the whole set together, with the names that the network lacks. */
  fit: number;
}

/** Two terms are near duplicates when this part of the nodes in either is in both. */
const ALIKE = 0.5;

export function termRef(source: Source, set: number): TermRef {
  const { name, ids, members } = source;
  return { source: name, set, id: ids[set], name: termName(source, set), size: members[set].length };
}

/** By rising p. */
export function findings(tested: Tested[], k: number): Finding[] {
  const found: Finding[] = [];
  for (const { source, nodes, results } of tested) {
    const { set, hits, logP, logQ } = results[k];
    for (let i = 0; i < set.length && isSignificant(logQ[i]); i++) {
      const term = { ...termRef(source, set[i]), hits: hits[i], of: nodes[k].length, logQ: logQ[i] };
      const fit = hits[i] / (term.of + (source.fullSizes?.[set[i]] ?? term.size) - hits[i]);
      found.push({ term, logP: logP[i], nodes: source.members[set[i]], fit });
    }
  }
  return found.sort((a, b) => a.logP - b.logP || b.fit - a.fit);
}

/** The modules that have a significant term, by falling number of members. */
export function richModules({ summary: { memberCount } }: Layer, tested: Tested[]): number[] {
  return [...memberCount.keys()]
    .filter((k) => tested.some(({ results }) => isSignificant(results[k].logQ[0])))
    .sort((a, b) => memberCount[b] - memberCount[a]);
}

function isAlike(nodes: number[], other: Set<number>): boolean {
  if (Math.min(nodes.length, other.size) < ALIKE * Math.max(nodes.length, other.size)) return false;
  const both = nodes.reduce((count, v) => count + Number(other.has(v)), 0);
  return both >= ALIKE * (nodes.length + other.size - both);
}

/** Remembers the terms that it has given, and holds back their near duplicates. */
export class DistinctTerms {
  private readonly given: Set<number>[] = [];

  /**
   * The network alone can hardly tell near duplicates apart, so the one that fits the module best stands for the most
   * significant: a complex of twelve genes rather than a process of hundreds.
   */
  next(found: Finding[]): Term | null {
    const isNew = ({ nodes }: Finding): boolean => !this.given.some((other) => isAlike(nodes, other));
    const lead = found.find(isNew);
    if (!lead) return null;
    const nodes = new Set(lead.nodes);
    const best = found.reduce(
      (fittest, other) =>
        other.fit > fittest.fit && isAlike(other.nodes, nodes) && isNew(other) ? other : fittest,
      lead,
    );
    this.given.push(nodes, new Set(best.nodes));
    return best.term;
  }

  first(count: number, found: Finding[]): Term[] {
    return Array.from({ length: count }, () => this.next(found)).filter((term) => term !== null);
  }
}

const bestKnown = new WeakMap<number[][], { sources: Source[]; terms: (Term | null)[] }>();

/** Each module's best term, or null where none is significant. */
export async function bestTerms(layer: Layer): Promise<(Term | null)[]> {
  const tested = await enrichmentOf(layer);
  const sources = tested.map(({ source }) => source);
  const kept = bestKnown.get(tested[0]?.nodes);
  if (kept?.sources.length === sources.length && sources.every((source) => kept.sources.includes(source)))
    return kept.terms;
  const terms = Array.from(layer.keys, (_, k) => new DistinctTerms().next(findings(tested, k)));
  if (tested.length > 0) bestKnown.set(tested[0].nodes, { sources, terms });
  return terms;
}

/** Empty unless the user has asked for these names. Modules with the same best term are told apart by a node. */
export async function termNames(layer: Layer): Promise<(string | null)[]> {
  const { context, recipe } = layer.hierarchy;
  if (!choicesOf(context).terms.naming) return [];
  const names = (await bestTerms(layer)).map((term) => term?.name ?? null);
  const uses = new Map<string | null, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, k) =>
    name === null || uses.get(name) === 1
      ? name
      : `${name} (${layer.dataset.names[namesake(layer.summary, k, recipe.refine)]})`,
  );
}
