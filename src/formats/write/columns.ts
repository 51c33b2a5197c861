// The facts about a node, as nodes.csv and the graph formats all carry them.

import { equal, TOLERANCE } from '../../engine/core/numbers.ts';
import { entryAt, rowSums } from '../../engine/core/sparse.ts';
import { mainModules } from '../../engine/measures/members.ts';
import { MEASURE_IDS, MEASURES, type MeasureId, measure } from '../../engine/measures/table.ts';
import type { Attribute } from '../dataset.ts';
import { isShipped } from '../sets/shipped.ts';
import { type Chunks, working } from './chunks.ts';
import type { LevelData } from './level-data.ts';
import { claim } from './names.ts';

/** NaN and null stand for an empty cell. */
export type Cell = string | number | null;

export interface Column {
  name: string;
  type: 'integer' | 'number' | 'text';
  at(row: number): Cell;
  /** Where the text is numbers between spaces: those numbers, which are faster to write. */
  numbers?(row: number): number[];
}

export function isEmpty(cell: Cell): cell is null {
  return cell === null || Number.isNaN(cell);
}

export function numberColumn(name: string, values: ArrayLike<number>): Column {
  return { name, type: 'number', at: (row) => values[row] };
}

/** From the nodes of each group to the groups of each node. */
function groupsOfNodes(nodeCount: number, groups: number[][]): number[][] {
  const lists = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [group, nodes] of groups.entries()) for (const node of nodes) lists[node].push(group);
  return lists;
}

/** A node's memberships are found when its row is written, so that no list is held for every node. */
function moduleColumns({ strengths, cutoff, moduleNames }: LevelData): Column[] {
  const { offset, column, value } = strengths;
  const main = mainModules(strengths);
  const totals = rowSums(strengths);
  const last = { node: -1, share: 0, modules: [0], shares: [0] };
  const memberships = (node: number): typeof last => {
    if (node === last.node) return last;
    const strongest = entryAt(strengths, node, main[node]);
    const places: number[] = [];
    for (let at = offset[node]; at < offset[node + 1]; at++)
      if (value[at] >= cutoff * strongest * (1 - TOLERANCE)) places.push(at);
    const share = (at: number): number => value[at] / totals[node];
    // As in `mainModules`, shares that differ only by rounding keep the order of their modules.
    if (places.length > 1) places.sort((a, b) => (equal(share(a), share(b)) ? a - b : share(b) - share(a)));
    last.node = node;
    last.share = strongest / totals[node];
    last.modules = places.map((at) => column[at]);
    last.shares = places.map(share);
    return last;
  };
  const placed = (name: string, type: Column['type'], at: Column['at']): Column => ({
    name,
    type,
    at: (node) => (main[node] < 0 ? null : at(node)),
  });
  const listed = (name: 'modules' | 'shares'): Column => ({
    ...placed(name, 'text', (node) => memberships(node)[name].join(' ')),
    numbers: (node) => (main[node] < 0 ? [] : memberships(node)[name]),
  });
  return [
    placed('module', 'integer', (node) => main[node]),
    placed('module_name', 'text', (node) => moduleNames[main[node]]),
    placed('share', 'number', (node) => memberships(node).share),
    listed('modules'),
    listed('shares'),
  ];
}

function attributeColumn(attribute: Attribute, name: string, nodeCount: number): Column {
  if (attribute.kind === 'number') return numberColumn(name, attribute.values);
  if (attribute.kind === 'text') return { name, type: 'text', at: (node) => attribute.values[node] };
  const lists = groupsOfNodes(nodeCount, attribute.members);
  return { name, type: 'text', at: (node) => lists[node].map((i) => attribute.labels[i]).join('|') || null };
}

/** Scripts may count on the place of these columns. All other measures go at the end. */
const LEADING: MeasureId[] = ['degree', 'effectiveDegree', 'centrality', 'overlap', 'bridgeness'];

function* measureColumns(
  { dataset, heights, strengths, measures, omittedMeasures }: LevelData,
  ids: MeasureId[],
): Chunks<Column[]> {
  const columns: Column[] = [];
  for (const id of ids) {
    const { column: name, integer } = MEASURES[id];
    if (!name || omittedMeasures?.includes(id)) continue;
    const values =
      measures?.[id] ?? (yield* working(measure(id, { network: dataset.network, heights, strengths })));
    columns.push({ ...numberColumn(name, values), type: integer ? 'integer' : 'number' });
  }
  return columns;
}

/**
 * Modules and the leading measures, the user's attributes, `place`, and the other measures. A column is renamed where
 * `spell`, the format's rule for a column's name, would make it clash with an earlier one or with a `reserved` name.
 */
export function* nodeColumns(
  results: LevelData,
  reserved: string[],
  spell = (name: string): string => name,
  place: Column[] = [],
): Chunks<Column[]> {
  const { network, attributes } = results.dataset;
  const columns = [...moduleColumns(results), ...(yield* measureColumns(results, LEADING))];
  const taken = new Set([...reserved, ...[...columns, ...place].map(({ name }) => name)]);
  // Gephi and databases take Degree and degree for the same column.
  const free = (name: string): string => claim(spell(name), taken, (text) => text.toLowerCase());
  const own = attributes
    .filter(({ name }) => !isShipped(name))
    .map((a) => attributeColumn(a, free(a.name), network.nodeCount));
  const later = yield* measureColumns(
    results,
    MEASURE_IDS.filter((id) => !LEADING.includes(id)),
  );
  return [...columns, ...own, ...place, ...later.map((column) => ({ ...column, name: free(column.name) }))];
}

export function positionsOf({ positions, dataset }: LevelData): Float32Array | null {
  return positions ?? dataset.positions;
}

/** Each node's colour, that of its main module, as #rrggbb. */
export function nodeColours({ strengths, moduleColours }: LevelData): (string | undefined)[] {
  return moduleColours ? Array.from(mainModules(strengths), (module) => moduleColours[module]) : [];
}

export function rgbOf(colour: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
}
