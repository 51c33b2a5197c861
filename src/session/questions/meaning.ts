import type { Enriched } from '../../engine/meaning/enrichment.ts';
import { isSignificant } from '../../engine/meaning/statistics.ts';
import type { TermSettings } from '../../formats/parts/meaning.ts';
import { isCategorical, isSparseText } from '../../formats/sets/categories.ts';
import { NO_COLOUR } from '../../graph/colours.ts';
import { plainAttributes } from '../fields.ts';
import type { SessionContext } from '../hierarchy.ts';
import { moduleRef, nodeRef } from '../layer.ts';
import { choicesOf } from '../meaning/choices.ts';
import { type DotPlot, dotPlot } from '../meaning/dot-plot.ts';
import { allSources, enrichmentOf, usedSources } from '../meaning/enrichment.ts';
import { listCandidates, listGatherings, matchList } from '../meaning/my-list.ts';
import { DistinctTerms, findings, richModules, type Term, type TermRef } from '../meaning/terms.ts';
import type { ModuleRef, NodeRef } from '../messages.ts';
import { mainOf } from '../module-summary.ts';
import { Questions } from './questions.ts';

export interface SourceInfo {
  name: string;
  /** The sets with enough nodes in the network to be tested. */
  sets: number;
  matched: number;
}

/** What the drawing points out: the nodes, or on a map the modules. */
export interface Marks {
  nodes: number[];
  modules: number[];
}

export interface TermOverview {
  /** The largest modules that have a term, each with its best distinct ones. */
  modules: (ModuleRef & { terms: Term[] })[];
  rich: number;
  of: number;
}

export interface ListReport {
  modules: (ModuleRef & { hits: number; of: number; logQ: number })[];
  /** The list's nodes that are members of no module. */
  outside: number;
  candidates: (NodeRef & { colour: string; score: number; links: number })[];
}

const OVERVIEW_MODULES = 100;
const OVERVIEW_TERMS = 2;
const LISTED_CANDIDATES = 50;
const LISTED_NAMES = 40;
const SAMPLED_NAMES = 500;

export class MeaningQuestions extends Questions {
  private context(): SessionContext {
    return this.session.current().context;
  }

  setTerms(terms: TermSettings): void {
    choicesOf(this.context()).terms = terms;
    this.session.ask.details.tables.forget();
  }

  setList(list: string[]): void {
    choicesOf(this.context()).list = list;
    this.session.ask.details.tables.forget();
  }

  /** An even sample, from which to tell what the nodes are. */
  someNames(): string[] {
    const { names } = this.session.dataset();
    return names.filter((_, v) => v % Math.ceil(names.length / SAMPLED_NAMES) === 0);
  }

  /** The attributes that can colour the nodes. */
  colouringAttributes(): string[] {
    return plainAttributes(this.session.dataset())
      .filter(
        (attribute) => attribute.kind === 'number' || isCategorical(attribute) || isSparseText(attribute),
      )
      .map(({ name }) => name);
  }

  sources(): SourceInfo[] {
    const { context } = this.layer().hierarchy;
    return allSources(context).map(({ name, index, matched }) => ({
      name,
      sets: index.tested,
      matched: matched.size,
    }));
  }

  /** The nodes that are in no set of the sources in use, with the first of their names. */
  uncovered(): { count: number; names: string[] } {
    const { context } = this.layer().hierarchy;
    const sources = usedSources(context);
    const names = context.dataset.names.filter((_, v) => !sources.some(({ matched }) => matched.has(v)));
    return { count: names.length, names: names.slice(0, LISTED_NAMES) };
  }

  async overview(): Promise<TermOverview> {
    const layer = this.layer();
    const tested = await enrichmentOf(layer);
    const rich = richModules(layer, tested);
    const modules = rich.slice(0, OVERVIEW_MODULES).map((k) => ({
      ...moduleRef(layer, k),
      terms: new DistinctTerms().first(OVERVIEW_TERMS, findings(tested, k)),
    }));
    return { modules, rich: rich.length, of: layer.summary.count };
  }

  /** A module's significant terms: all, or the first `few` without near duplicates. Null when nothing is tested. */
  async terms(key: number, few: number | null): Promise<{ terms: Term[]; of: number } | null> {
    const layer = this.layer();
    const [k, tested] = [layer.keys.indexOf(key), await enrichmentOf(layer)];
    if (k < 0 || tested.length === 0) return null;
    const all = findings(tested, k);
    const listed = few === null ? all.map(({ term }) => term) : new DistinctTerms().first(few, all);
    return { terms: listed, of: all.length };
  }

  /** A term's nodes, and the keys of the modules that are rich in it. Null once its source is out of use. */
  async termMarks({ source, set }: Pick<TermRef, 'source' | 'set'>): Promise<Marks | null> {
    const layer = this.layer();
    const tested = (await enrichmentOf(layer)).find((one) => one.source.name === source);
    if (!tested) return null;
    const isRich = ({ set: sets, logQ }: Enriched): boolean => isSignificant(logQ[sets.indexOf(set)]);
    return {
      nodes: tested.source.members[set],
      modules: [...layer.keys].filter((_, k) => isRich(tested.results[k])),
    };
  }

  /** The nodes of My list, and the keys of their main modules. */
  listMarks(): Marks {
    const { hierarchy, summary, keys } = this.layer();
    const { nodes } = matchList(hierarchy.context);
    const modules = [...new Set(nodes.map((v) => mainOf(summary, v)))].filter((k) => k >= 0);
    return { nodes, modules: modules.map((k) => keys[k]) };
  }

  dotPlot(): Promise<DotPlot> {
    return dotPlot(this.layer());
  }

  matched(): { nodes: number[]; unmatched: string[] } {
    return matchList(this.layer().hierarchy.context);
  }

  async listReport(): Promise<ListReport> {
    const layer = this.layer();
    const list = matchList(layer.hierarchy.context);
    const [gatherings, members] = [await listGatherings(layer, list), await layer.members()];
    const candidates = (await listCandidates(layer, list)).slice(0, LISTED_CANDIDATES);
    return {
      modules: gatherings.map(({ module, hits, logQ }) => ({
        ...moduleRef(layer, module),
        hits: hits.length,
        of: members[module].length,
        logQ,
      })),
      outside: list.nodes.length - new Set(gatherings.flatMap(({ hits }) => hits)).size,
      candidates: candidates.map(({ node, score, links }) => ({
        ...nodeRef(layer, node),
        colour: layer.colours[mainOf(layer.summary, node)] ?? NO_COLOUR,
        score,
        links,
      })),
    };
  }
}
