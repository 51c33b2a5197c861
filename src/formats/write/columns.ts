// The facts about a node, as nodes.csv and the graph formats all carry them.

import { nodeMeasures } from '../../engine/measures.ts';
import { mainModules, members } from '../../engine/members.ts';
import { degree } from '../../engine/network.ts';
import { sum } from '../../engine/numbers.ts';
import type { SparseRows } from '../../engine/sparse.ts';
import type { Attribute } from '../dataset.ts';
import { type Chunks, working } from './chunks.ts';
import { claim } from './names.ts';
import type { Results } from './results.ts';

/** NaN and null stand for an empty cell. */
export type Cell = string | number | null;

export interface Column {
  name: string;
  type: 'integer' | 'number' | 'text';
  at(row: number): Cell;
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

/** A node's shares in these modules, which must be rising, from the greatest down. */
function sharesIn(strengths: SparseRows, node: number, modules: number[]): [module: number, share: number][] {
  const { offset, column, value } = strengths;
  const total = sum(value.subarray(offset[node], offset[node + 1]));
  let at = offset[node];
  return modules
    .map((module): [number, number] => {
      at = column.indexOf(module, at);
      return [module, value[at] / total];
    })
    .sort((a, b) => b[1] - a[1]);
}

function moduleColumns({ strengths, cutoff, moduleNames }: Results): Column[] {
  const main = mainModules(strengths);
  const lists = groupsOfNodes(strengths.rowCount, members(strengths, cutoff));
  const placed = (name: string, type: Column['type'], at: Column['at']): Column => ({
    name,
    type,
    at: (node) => (main[node] < 0 ? null : at(node)),
  });
  const listed = (node: number, field: 0 | 1): string =>
    sharesIn(strengths, node, lists[node])
      .map((entry) => entry[field])
      .join(' ');
  return [
    placed('module', 'integer', (node) => main[node]),
    placed('module_name', 'text', (node) => moduleNames[main[node]]),
    placed('share', 'number', (node) => sharesIn(strengths, node, [main[node]])[0][1]),
    placed('modules', 'text', (node) => listed(node, 0)),
    placed('shares', 'text', (node) => listed(node, 1)),
  ];
}

function attributeColumn(attribute: Attribute, name: string, nodeCount: number): Column {
  if (attribute.kind === 'number') return numberColumn(name, attribute.values);
  if (attribute.kind === 'text') return { name, type: 'text', at: (node) => attribute.values[node] };
  const lists = groupsOfNodes(nodeCount, attribute.members);
  return { name, type: 'text', at: (node) => lists[node].map((i) => attribute.labels[i]).join('|') || null };
}

/**
 * Results first, then the user's attributes. Those are renamed where `spell`, the format's rule for a
 * column's name, would make them clash with a result, with each other or with a `reserved` name.
 */
export function* nodeColumns(
  results: Results,
  reserved: string[],
  spell = (name: string): string => name,
): Chunks<Column[]> {
  const { network, attributes } = results.dataset;
  const measures =
    results.measures ?? (yield* working(nodeMeasures(network, results.heights, results.strengths)));
  const columns: Column[] = [
    ...moduleColumns(results),
    { name: 'degree', type: 'integer', at: (node) => degree(network, node) },
    numberColumn('effective_degree', measures.effectiveDegree),
    numberColumn('centrality', measures.centrality),
    numberColumn('overlap', measures.overlap),
    numberColumn('bridgeness', measures.bridgeness),
  ];
  const taken = new Set([...reserved, ...columns.map(({ name }) => name)]);
  const own = attributes.map((a) => attributeColumn(a, claim(spell(a.name), taken), network.nodeCount));
  return [...columns, ...own];
}

export function positionsOf({ positions, dataset }: Results): Float32Array | null {
  return positions ?? dataset.positions;
}

/** Each node's colour, that of its main module, as #rrggbb. */
export function nodeColours({ strengths, moduleColours }: Results): (string | undefined)[] {
  return moduleColours ? Array.from(mainModules(strengths), (module) => moduleColours[module]) : [];
}

export function rgbOf(colour: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
}
