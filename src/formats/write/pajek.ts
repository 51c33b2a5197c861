import { largest } from '../../engine/core/numbers.ts';
import { type Chunks, chunked } from './chunks.ts';
import { type Cell, type Column, isEmpty, nodeColours, nodeColumns, positionsOf } from './columns.ts';
import { description } from './creator.ts';
import type { LevelData } from './level-data.ts';
import { cleanNames, NAME_RULES } from './names.ts';
import { pajekColours } from './pajek-colours.ts';

// Words that have a meaning on a vertex line, to Pajek or to NetworkX.
const RESERVED = 'id x y shape s_size x_fact y_fact phi r q ic bc bw lc la lr lphi fos font url'.split(' ');
const MARGIN = 0.05;

function word(cell: NonNullable<Cell>): string {
  return typeof cell === 'number' ? String(cell) : `"${NAME_RULES.pajek.clean(cell)}"`;
}

/** Pajek's picture is the unit square, with y falling. Nodes without positions go on a circle, as there. */
function placer(nodeCount: number, positions: Float32Array | null): (node: number) => string {
  const turn = (v: number): number => (2 * Math.PI * v) / nodeCount;
  const axes = [Math.cos, Math.sin].map((wave, axis) =>
    Float64Array.from({ length: nodeCount }, (_, v) => positions?.[2 * v + axis] ?? wave(turn(v))),
  );
  const centred = axes.map((values) => {
    const low = values.reduce((a, b) => Math.min(a, b), Infinity);
    const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
    return values.map((value) => value - (low + high) / 2);
  });
  const [x, y] = centred;
  const scale = (0.5 - MARGIN) / (Math.max(largest(x), largest(y)) || 1);
  return (v) => `${(0.5 + x[v] * scale).toFixed(6)} ${(0.5 - y[v] * scale).toFixed(6)}`;
}

/** `onNode` and `onLink` give the rest of a line, after the position or the weight. */
function* network(results: LevelData, onNode: (v: number) => string, onLink: (e: number) => string): Chunks {
  const { nodeCount, linkCount, source, target, weight } = results.dataset.network;
  const names = cleanNames(results.dataset.names, NAME_RULES.pajek);
  const place = placer(nodeCount, positionsOf(results));
  yield `*Vertices ${nodeCount}\n`;
  yield* chunked(nodeCount, (v) => `${v + 1} "${names[v]}" ${place(v)}${onNode(v)}\n`);
  yield '*Edges\n';
  yield* chunked(linkCount, (e) => `${source[e] + 1} ${target[e] + 1} ${weight[e]}${onLink(e)}\n`);
}

function exactLooks(results: LevelData): (v: number) => string {
  const colours = nodeColours(results);
  return (v) => ` ellipse${colours[v] ? ` ic RGB${colours[v].slice(1).toUpperCase()}` : ''}`;
}

/** A .net file with only what every reader of Pajek takes: label, x, y, z and a colour by name. */
export function* plainPajek(results: LevelData): Chunks {
  const colours = nodeColours(results);
  const named = pajekColours(results.moduleColours ?? []);
  const looks = (v: number): string => ` 0.5 ic ${named.get(colours[v] ?? '') ?? 'White'}`;
  yield `% ${description(results)}\n`;
  yield* network(results, looks, () => '');
}

/** A .net file. Results follow each vertex and edge as pairs of name and value, the way NetworkX has them. */
export function* pajek(results: LevelData): Chunks {
  const columns = yield* nodeColumns(results, RESERVED, NAME_RULES.pajek.clean);
  const keys = columns.map(({ name }) => (/^\w+$/.test(name) ? name : word(name)));
  const pairs = (v: number): string =>
    columns
      .map(({ at }, i) => {
        const cell = at(v);
        return isEmpty(cell) ? '' : ` ${keys[i]} ${word(cell)}`;
      })
      .join('');
  const looks = exactLooks(results);
  yield* network(
    results,
    (v) => looks(v) + pairs(v),
    (e) => ` height ${results.heights[e]}`,
  );
}

/** Pajek's own mark for a missing value. */
const MISSING = 999_999_998;

function* section(kind: string, { name, at }: Column, nodeCount: number): Chunks {
  yield `\n*${kind} ${name}\n*Vertices ${nodeCount}\n`;
  yield* chunked(nodeCount, (v) => `${Number.isFinite(at(v)) ? at(v) : MISSING}\n`);
}

/** A .paj project, for Pajek itself: whole numbers become partitions, other numbers vectors. */
export function* pajekProject(results: LevelData): Chunks {
  const columns = yield* nodeColumns(results, [], NAME_RULES.pajek.clean);
  yield `*Network ${description(results)}\n`;
  yield* network(results, exactLooks(results), (e) => ` l "${results.heights[e]}"`);
  for (const column of columns.filter(({ type }) => type !== 'text')) {
    yield* section(column.type === 'integer' ? 'Partition' : 'Vector', column, results.dataset.names.length);
  }
}
