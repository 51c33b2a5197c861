// Tests the modules of a level against the session's sets, and keeps the results for as long as the level lives.
import { type Enriched, enrich, SetIndex } from '../../engine/meaning/enrichment.ts';
import { moduleCores } from '../../engine/measures/index.ts';
import type { Attribute } from '../../formats/dataset.ts';
import { COMPLETED, isCategorical, type Sets, setsOf } from '../../formats/sets/categories.ts';
import type { SessionContext } from '../hierarchy.ts';
import type { Layer } from '../layer.ts';
import { lazy } from '../lazy.ts';
import type { ModuleSummary } from '../module-summary.ts';
import { choicesOf, testedAttributes } from './choices.ts';

/** The sets of one file or attribute. Each source is corrected apart, so that adding one changes no other's q. */
export interface Source extends Sets {
  index: SetIndex;
  /** The nodes that are in any of its sets. */
  matched: Set<number>;
}

export interface Tested {
  source: Source;
  /** Per module: the nodes that were tested, and what was found. */
  nodes: number[][];
  results: Enriched[];
}

const sources = new WeakMap<Attribute, Source | null>();

function sourceOf(attribute: Attribute, nodeCount: number): Source | null {
  if (!isCategorical(attribute)) return null;
  const sets = setsOf(attribute);
  if (sets.members.every(({ length }) => length === nodeCount)) return null;
  return {
    ...sets,
    index: new SetIndex(nodeCount, sets.members),
    matched: new Set(sets.members.flat()),
  };
}

/** Those that the user has switched off included. */
export function allSources(context: SessionContext): Source[] {
  const attributes = testedAttributes(context);
  return attributes.flatMap((attribute) => {
    if (attributes.some(({ name }) => name === attribute.name + COMPLETED)) return [];
    if (!sources.has(attribute))
      sources.set(attribute, sourceOf(attribute, context.dataset.network.nodeCount));
    return sources.get(attribute) ?? [];
  });
}

export function usedSources(context: SessionContext): Source[] {
  return allSources(context).filter(({ name }) => !choicesOf(context).terms.unused.includes(name));
}

const cores = new WeakMap<ModuleSummary, number[][]>();
const tests = new WeakMap<number[][], WeakMap<Source, () => Promise<Enriched[]>>>();

async function testedNodes(layer: Layer): Promise<number[][]> {
  if (choicesOf(layer.hierarchy.context).terms.on === 'members') return layer.members();
  const found = cores.get(layer.summary) ?? moduleCores(await layer.strengths());
  cores.set(layer.summary, found);
  return found;
}

export async function enrichmentOf(layer: Layer): Promise<Tested[]> {
  const { context } = layer.hierarchy;
  const all: Tested[] = [];
  for (const source of usedSources(context)) {
    const nodes = await testedNodes(layer);
    const known = tests.get(nodes) ?? new WeakMap<Source, () => Promise<Enriched[]>>();
    const results = known.get(source) ?? lazy(() => context.run(enrich(source.index, nodes)));
    tests.set(nodes, known.set(source, results));
    all.push({ source, nodes, results: await results() });
  }
  return all;
}
