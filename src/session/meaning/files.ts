// Terms, means and My list as rows of the table of exports.
import { probabilityText } from '../../engine/meaning/statistics.ts';
import type { Cell, Column } from '../../formats/write/columns.ts';
import type { Table } from '../../formats/write/csv.ts';
import type { Export, ExportSource } from '../export-source.ts';
import { csvExport } from '../export-table.ts';
import type { Layer } from '../layer.ts';
import { mainOf } from '../module-summary.ts';
import type { Session } from '../session.ts';
import { choicesOf } from './choices.ts';
import { enrichmentOf, type Tested, usedSources } from './enrichment.ts';
import { meansOf, numericAttributes, standing } from './means.ts';
import { listCandidates, listGatherings, matchList } from './my-list.ts';

type Columns<Row> = Record<string, [type: Column['type'], at: (row: Row) => Cell]>;

function tableOf<Row>(rows: Row[], columns: Columns<Row>): Table {
  return {
    rowCount: rows.length,
    columns: Object.entries(columns).map(([name, [type, at]]) => ({ name, type, at: (i) => at(rows[i]) })),
  };
}

/** Below about 1e-300 it is written out as text, since no number can hold it. */
function probability(log: number): Cell {
  return log < -690 ? probabilityText(log, 10) : Math.exp(log);
}

/** The command writes all levels, and the app the one chosen. */
async function layersOf({ hierarchy, layer, options }: ExportSource): Promise<Layer[]> {
  if (!options.forCommand) return [await layer()];
  const layers: Layer[] = [];
  for (const level of (await hierarchy.levels()).keys()) layers.push(await hierarchy.layer(level));
  return layers;
}

async function enrichmentTable(from: ExportSource): Promise<Table> {
  const { names } = from.session.dataset();
  const rows: (Tested & { level: number; k: number; i: number })[] = [];
  for (const layer of await layersOf(from)) {
    const tested = await enrichmentOf(layer);
    for (const k of layer.keys.keys()) {
      for (const { source, nodes, results } of tested)
        for (const i of results[k].set.keys())
          rows.push({ source, nodes, results, level: layer.level, k, i });
    }
  }
  type Row = (typeof rows)[number];
  const setOf = ({ results, k, i }: Row): number => results[k].set[i];
  // Rows come module by module, so the hits of one module at a time are enough.
  let last: { of: object; hits: Map<number, number[]> } | undefined;
  const hitNames = (row: Row): string => {
    const { source, nodes, results, k } = row;
    if (last?.of !== results[k]) last = { of: results[k], hits: source.index.nodesBySet(nodes[k]) };
    return (last.hits.get(setOf(row)) ?? []).map((v) => names[v]).join('|');
  };
  return tableOf(rows, {
    level: ['integer', ({ level }) => level],
    module: ['integer', ({ k }) => k],
    set: ['text', (row) => row.source.ids[setOf(row)]],
    name: ['text', (row) => row.source.descriptions[setOf(row)]],
    hits: ['integer', ({ results, k, i }) => results[k].hits[i]],
    module_size: ['integer', ({ nodes, k }) => nodes[k].length],
    set_size: ['integer', (row) => row.source.members[setOf(row)].length],
    universe: ['integer', () => names.length],
    p: ['number', ({ results, k, i }) => probability(results[k].logP[i])],
    q: ['number', ({ results, k, i }) => probability(results[k].logQ[i])],
    members: ['text', hitNames],
  });
}

async function meansTable(from: ExportSource): Promise<Table> {
  const parts = [];
  for (const layer of await layersOf(from)) {
    for (const attribute of numericAttributes(from.hierarchy.context)) {
      const means = await meansOf(layer, attribute);
      parts.push(means.map((mean, k) => ({ ...mean, level: layer.level, k, attribute: attribute.name })));
    }
  }
  return tableOf(parts.flat(), {
    level: ['integer', ({ level }) => level],
    module: ['integer', ({ k }) => k],
    attribute: ['text', ({ attribute }) => attribute],
    values: ['integer', ({ count }) => count],
    mean: ['number', ({ mean }) => mean],
    z: ['number', ({ z }) => z],
    p: ['number', ({ logP }) => probability(logP)],
    q: ['number', ({ logQ }) => probability(logQ)],
    stands_out: ['text', standing],
  });
}

async function listModulesTable(from: ExportSource): Promise<Table> {
  const [layer, { moduleNames }] = [await from.layer(), await from.data()];
  const [list, { names }] = [matchList(from.hierarchy.context), layer.dataset];
  const members = await layer.members();
  return tableOf(await listGatherings(layer, list), {
    level: ['integer', () => layer.level],
    module: ['integer', ({ module }) => module],
    name: ['text', ({ module }) => moduleNames[module]],
    hits: ['integer', ({ hits }) => hits.length],
    module_size: ['integer', ({ module }) => members[module].length],
    list_size: ['integer', () => list.nodes.length],
    universe: ['integer', () => names.length],
    p: ['number', ({ logP }) => probability(logP)],
    q: ['number', ({ logQ }) => probability(logQ)],
    members: ['text', ({ hits }) => hits.map((v) => names[v]).join('|')],
  });
}

async function candidatesTable(from: ExportSource): Promise<Table> {
  const [layer, { moduleNames }] = [await from.layer(), await from.data()];
  const main = (node: number): number => mainOf(layer.summary, node);
  return tableOf(await listCandidates(layer, matchList(from.hierarchy.context)), {
    node: ['text', ({ node }) => layer.dataset.names[node]],
    score: ['number', ({ score }) => score],
    by_modules: ['number', ({ ofModules }) => ofModules],
    by_links: ['number', ({ ofLinks }) => ofLinks],
    links_to_list: ['integer', ({ links }) => links],
    module: ['integer', ({ node }) => (main(node) < 0 ? null : main(node))],
    module_name: ['text', ({ node }) => moduleNames[main(node)] ?? null],
  });
}

const hasList = (session: Session): boolean => choicesOf(session.current().context).list.length > 0;

export const ENRICHMENT: Export = csvExport({
  label: 'Terms',
  about: 'Each module’s terms, with counts, p and q',
  name: 'enrichment',
  always: true,
  offered: (session) => usedSources(session.current().context).length > 0,
  table: enrichmentTable,
});

export const MEANS: Export = csvExport({
  label: 'Means',
  about: 'Each module’s mean of each numeric attribute, and whether it stands out',
  name: 'means',
  always: true,
  offered: (session) => numericAttributes(session.current().context).length > 0,
  table: meansTable,
});

export const LIST_MODULES: Export = csvExport({
  label: 'My list by module',
  about: 'The modules in which the list gathers',
  name: 'list-modules',
  always: true,
  offered: hasList,
  table: listModulesTable,
});

export const LIST_CANDIDATES: Export = csvExport({
  label: 'Candidates',
  about: 'The other nodes, by what they share with My list',
  name: 'list-candidates',
  always: true,
  offered: hasList,
  table: candidatesTable,
});
