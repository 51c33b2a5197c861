// Cytoscape Exchange, version 2: https://cytoscape.org/cx/cx2/specification/

import { type Chunks, chunked } from './chunks.ts';
import { type Cell, type Column, nodeColours, nodeColumns, positionsOf } from './columns.ts';
import { description } from './creator.ts';
import { chartOf, NO_MODULE, piesOf, styleOf } from './cx2-style.ts';
import type { LevelData } from './level-data.ts';

// Names that mean something to the format or to Cytoscape's tables.
const RESERVED = ['id', 'name', 'represents', 'alias', 'suid', 'selected', 'shared name', 'color'];
const TYPES: Record<Column['type'], string> = { integer: 'integer', number: 'double', text: 'string' };
/** The side in pixels of the square that a node has to itself, on average. */
const ROOM = 110;

/** Cytoscape counts in pixels, with y falling. */
function placer(positions: Float32Array): (node: number) => { x: number; y: number } {
  const [width, height] = [0, 1].map((axis) => {
    const values = positions.filter((_, i) => i % 2 === axis);
    return (
      values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity)
    );
  });
  const side = Math.max(Math.sqrt(width * height), Math.max(width, height) / 3) || 1;
  const scale = (ROOM * Math.sqrt(positions.length / 2)) / side;
  const pixels = (value: number): number => Number((value * scale).toFixed(2));
  return (v) => ({ x: pixels(positions[2 * v]), y: pixels(-positions[2 * v + 1]) });
}

function* aspect(name: string, count: number, element: (index: number) => object): Chunks {
  yield `{"${name}":[`;
  yield* chunked(count, (i) => `${i > 0 ? ',' : ''}\n${JSON.stringify(element(i))}`);
  yield ']},\n';
}

/** JSON has no infinite numbers. */
const isKnown = (cell: Cell): boolean => typeof cell === 'string' || Number.isFinite(cell);

export function* cx2(results: LevelData): Chunks {
  const { dataset, heights, title = 'network' } = results;
  const { nodeCount, linkCount, source, target, weight } = dataset.network;
  const pies = piesOf(results);
  const colours = nodeColours(results);
  const positions = positionsOf(results);
  const place = positions && placer(positions);
  const columns: Column[] = [
    { name: 'name', type: 'text', at: (v) => dataset.names[v] },
    ...(yield* nodeColumns(results, [...RESERVED, ...pies.columns])),
    { name: 'color', type: 'text', at: (v) => colours[v] ?? NO_MODULE },
  ];
  const mixed = pies.chart ? [] : [...dataset.names.keys()].filter((v) => pies.slices(v).length > 1);

  const declarations = {
    networkAttributes: { name: { d: 'string' }, description: { d: 'string' } },
    nodes: Object.fromEntries([
      ...columns.map(({ name, type }) => [name, { d: TYPES[type] }]),
      ...pies.columns.map((name) => [name, { d: 'double', v: 0 }]),
    ]),
    edges: { weight: { d: 'double' }, height: { d: 'double' } },
  };
  const node = (id: number): object => ({
    id,
    ...place?.(id),
    v: Object.fromEntries([
      ...columns.map(({ name, at }) => [name, at(id)] as const).filter(([, cell]) => isKnown(cell)),
      ...pies.slices(id).map(({ column, share }) => [column, Number(share.toPrecision(4))]),
    ]),
  });
  const editor = { nodeSizeLocked: true, nodeCustomGraphicsSizeSync: true, arrowColorMatchesEdge: false };
  const aspects: Parameters<typeof aspect>[] = [
    ['attributeDeclarations', 1, () => declarations],
    ['networkAttributes', 1, () => ({ name: title, description: description(results) })],
    ['nodes', nodeCount, node],
    [
      'edges',
      linkCount,
      (id) => ({ id, s: source[id], t: target[id], v: { weight: weight[id], height: heights[id] } }),
    ],
    ['visualProperties', 1, () => styleOf(pies)],
    ['nodeBypasses', mixed.length, (i) => ({ id: mixed[i], v: chartOf(pies.slices(mixed[i])) })],
    ['visualEditorProperties', 1, () => ({ properties: editor })],
  ];
  const present = aspects.filter(([, count]) => count > 0);

  yield '[{"CXVersion":"2.0","hasFragments":false},\n';
  yield* aspect('metaData', present.length, (i) => ({ name: present[i][0], elementCount: present[i][1] }));
  for (const parts of present) yield* aspect(...parts);
  yield '{"status":[{"error":"","success":true}]}]\n';
}
