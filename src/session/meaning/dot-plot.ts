import { type Layer, moduleRef } from '../layer.ts';
import type { ModuleRef } from '../messages.ts';
import { enrichmentOf } from './enrichment.ts';
import { DistinctTerms, findings, richModules, type Term, type TermRef } from './terms.ts';

export interface DotPlot {
  modules: (ModuleRef & { size: number })[];
  /** Module by module. Where there is no room for all, those of highest `rank` give way. */
  terms: (TermRef & { module: number; rank: number })[];
  /** The significant results, by their places in the two lists. */
  dots: (Pick<Term, 'hits' | 'of' | 'logQ'> & { module: number; term: number })[];
  /** Modules that have a term but no room. */
  more: number;
}

const MOST_MODULES = 20;
const MOST_TERMS = 26;
const TERMS_A_MODULE = 4;

/** The largest modules that have a term. Each gets its best before any gets a second. */
export async function dotPlot(layer: Layer): Promise<DotPlot> {
  const tested = await enrichmentOf(layer);
  const rich = richModules(layer, tested);
  const shown = rich.slice(0, MOST_MODULES);
  const found = shown.map((k) => findings(tested, k));
  const distinct = new DistinctTerms();
  const own = shown.map((): DotPlot['terms'] => []);
  for (let round = 0, count = 0; round < TERMS_A_MODULE; round++) {
    for (let m = 0; m < shown.length && count < MOST_TERMS; m++) {
      const next = distinct.next(found[m]);
      if (!next) continue;
      own[m].push({ ...next, module: m, rank: count++ });
    }
  }
  const terms = own.flat();
  const dots = found.flatMap((all, module) =>
    all.flatMap(({ term: { source, set, hits, of, logQ } }) => {
      const term = terms.findIndex((other) => other.set === set && other.source === source);
      return term < 0 ? [] : { module, term, hits, of, logQ };
    }),
  );
  const modules = shown.map((k) => ({ ...moduleRef(layer, k), size: tested[0].nodes[k].length }));
  return { modules, terms, dots, more: rich.length - shown.length };
}
