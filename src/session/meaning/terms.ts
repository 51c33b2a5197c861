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
  fullSize: number;
}

/** Two terms are near duplicates when this part of the nodes in either is in both. */
const ALIKE = 0.5;

export function termRef(source: Source, set: number): TermRef {
  const { name, ids, members } = source;
  return { source: name, set, id: ids[set], name: termName(source, set), size: members[set].length };
}

/** Best first. Terms often have the very same nodes in a small network, and then the most specific leads. */
export function findings(tested: Tested[], k: number, bestOnly = false): Finding[] {
  const found: Finding[] = [];
  for (const { source, nodes, results } of tested) {
    const { set, hits, logP, logQ } = results[k];
    for (let i = 0; i < set.length && isSignificant(logQ[i]); i++) {
      if (bestOnly && logP[i] > logP[0]) break;
      const term = { ...termRef(source, set[i]), hits: hits[i], of: nodes[k].length, logQ: logQ[i] };
      found.push({
        term,
        logP: logP[i],
        nodes: source.members[set[i]],
        fullSize: source.fullSizes?.[set[i]] ?? term.size,
      });
    }
  }
  return found.sort(
    (a, b) => a.logP - b.logP || a.fullSize - b.fullSize || a.term.name.length - b.term.name.length,
  );
}

/** The modules that have a significant term, by falling number of members. */
export function richModules({ summary: { memberCount } }: Layer, tested: Tested[]): number[] {
  return [...memberCount.keys()]
    .filter((k) => tested.some(({ results }) => isSignificant(results[k].logQ[0])))
    .sort((a, b) => memberCount[b] - memberCount[a]);
}

/** Remembers the terms that it has let through, and holds back their near duplicates. */
export class DistinctTerms {
  private readonly kept: Set<number>[] = [];

  admits({ nodes }: Finding): boolean {
    const isAlike = (other: Set<number>): boolean => {
      const both = nodes.reduce((count, v) => count + Number(other.has(v)), 0);
      return both >= ALIKE * (nodes.length + other.size - both);
    };
    return !this.kept.some(isAlike) && this.kept.push(new Set(nodes)) > 0;
  }

  first(count: number, found: Finding[]): Finding[] {
    const room = this.kept.length + count;
    return found.filter((finding) => this.kept.length < room && this.admits(finding));
  }
}

/** Each module's best term, or null where none is significant. */
export async function bestTerms(layer: Layer): Promise<(Term | null)[]> {
  const tested = await enrichmentOf(layer);
  return Array.from(layer.keys, (_, k) => findings(tested, k, true)[0]?.term ?? null);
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
