/// <reference path="./viewer.d.ts" />
import { counted } from '../../engine/core/numbers.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { MEASURES } from '../../engine/measures/table.ts';
import { type PageData, type PageShares, packShares } from '../../formats/page-data.ts';
import { asTask, type Content } from '../../formats/write/chunks.ts';
import { isEmpty, nodeColumns } from '../../formats/write/columns.ts';
import { CREATOR } from '../../formats/write/creator.ts';
import { webPage } from '../../formats/write/web-page.ts';
import { type ExportSource, exportSource, methodsOf } from '../export-source.ts';
import type { Layer } from '../layer.ts';
import { drawNodes } from './drawing.ts';

/** Shares over all levels. At some 3 bytes each, they leave a page of 5,000 nodes well under 1 MB. */
const MOST_SHARES = 100_000;
const FLOORS = [0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1];
/** The page works these out itself, for the level and threshold that it shows. */
const LIVE_COLUMNS = ['module', 'module_name', 'share', 'modules', 'shares'];

const rounded = (values: ArrayLike<number>, digits: number): number[] =>
  Array.from(values, (value) => Number(value.toPrecision(digits)));

/** With the lowest floor under which they fit. */
function packAll(
  all: SparseRows[],
  nodes: Int32Array,
  cutoff: number,
): { packed: PageShares[]; floor: number } {
  for (let i = 0; ; i++) {
    const packed = all.map((strengths) => packShares(strengths, nodes, cutoff, FLOORS[i]));
    const count = packed.reduce((total, { parts }) => total + parts.length, 0);
    if (count <= Math.max(MOST_SHARES, 20 * nodes.length) || i === FLOORS.length - 1)
      return { packed, floor: FLOORS[i] };
  }
}

async function factsOf(ground: ExportSource, nodes: Int32Array): Promise<PageData['facts']> {
  const columns = await ground.hierarchy.context.run(asTask(nodeColumns(await ground.data(), [])));
  return columns
    .filter(({ name }) => !LIVE_COLUMNS.includes(name))
    .map(({ name, at }) => {
      const measure = Object.values(MEASURES).find(({ column }) => column === name);
      const values = Array.from(nodes, (node) => {
        const cell = at(node);
        if (isEmpty(cell)) return null;
        if (typeof cell === 'string' || !Number.isFinite(cell)) return String(cell);
        return measure && !Number.isInteger(cell) ? Number(cell.toPrecision(3)) : cell;
      });
      return { label: measure?.label ?? name, isMeasure: measure !== undefined, values };
    });
}

export async function pageData(source: ExportSource): Promise<PageData> {
  const { session, hierarchy, options } = source;
  const { recipe, merge, unmerged, modules, pipeline, context } = hierarchy;
  const levels = await hierarchy.levels();
  const sources = levels.map((_, level) =>
    exportSource(session, hierarchy, { ...options, level, exactMeasuresOnly: true }),
  );
  const layers: Layer[] = [];
  for (const { layer } of sources) layers.push(await layer());
  const { drawn, appearance, positions } = await drawNodes(sources[0]);
  const { nodes, network, drawing } = drawn;
  const forest = await pipeline.tree(recipe, context.control());

  const all: SparseRows[] = [];
  for (const layer of layers) all.push(await layer.strengths());
  if (merge.groupCount < forest.moduleCount) all.push(modules.strengths);
  const { packed, floor } = packAll(all, nodes, recipe.cutoff);
  const { offset, value } = all[0];
  const shownColours = new Map(Array.from(layers[0].keys, (key, k) => [key, layers[0].colours[k]]));
  const { nodeColours, nodeSizes, legend } =
    options.level > 0 ? (await drawNodes(source)).appearance : appearance;
  const { kinds } = drawing.scene;
  return {
    title: options.title ?? 'Network',
    creator: CREATOR,
    methods: methodsOf(source),
    notes: [
      `The network has ${counted(network.nodeCount, 'node')} and ${counted(network.linkCount, 'link')}. ${drawing.omitted}`.trim(),
      'Shares are rounded to 0.01%, and measures to three digits.',
      ...(floor > 0
        ? [
            `To keep this page small, shares under ${100 * floor}% are left out unless they make a node a member. Members at other thresholds than the saved one are therefore approximate.`,
          ]
        : []),
    ],
    omitted: drawing.omitted,
    partial: nodes.length < network.nodeCount,
    names: drawing.scene.names,
    source: Array.from(drawing.scene.source),
    target: Array.from(drawing.scene.target),
    weight: rounded(drawing.scene.weight, 2),
    sizes: rounded(nodeSizes, 2),
    kinds: kinds && { of: Array.from(kinds.of), names: kinds.names },
    positions: rounded(positions(), 6),
    totals: rounded(
      Array.from(nodes, (v) => value.subarray(offset[v], offset[v + 1]).reduce((a, b) => a + b, 0)),
      4,
    ),
    facts: await factsOf(sources[0], nodes),
    colouring: nodeColours ? { colours: nodeColours, legend } : undefined,
    cutoff: recipe.cutoff,
    refined: recipe.refine,
    level: Math.min(options.level, layers.length - 1),
    threshold: merge.threshold,
    levels: layers.map(({ names, colours }, level) => ({
      names,
      colours,
      shares: packed[level],
      weak: Boolean(levels[level].weak),
    })),
    unmerged: {
      names: Array.from(unmerged.keys, (key) => options.names[`0:${key}`] ?? null),
      colours: unmerged.colours.map((colour, k) => shownColours.get(unmerged.keys[k]) ?? colour),
      sizes: rounded(unmerged.summary.size, 8),
      shares: packed[layers.length] ?? null,
    },
    forest: { a: Array.from(forest.a), b: Array.from(forest.b), correlation: Array.from(forest.correlation) },
  };
}

export async function page(source: ExportSource): Promise<Content> {
  return webPage(await pageData(source), (await import('virtual:viewer')).default);
}

export async function undrawn(source: ExportSource): Promise<string[]> {
  const { omitted } = (await drawNodes(source)).drawn.drawing;
  return omitted ? [`The web page holds only part of this network, and says so. ${omitted}`] : [];
}
