import { degree, type Network } from '../engine/core/network.ts';
import { counted } from '../engine/core/numbers.ts';
import { weightedDegrees } from '../engine/levels/module-network.ts';
import type { Mode, Scope, View } from '../formats/view.ts';
import { bulkCount, totals } from '../graph/families.ts';
import { LINK_BUDGET, linksToDraw, MOST_MODULES } from '../graph/links-to-draw.ts';
import type { Scene } from '../graph/scene.ts';
import type { Layer } from './layer.ts';
import { THINNING_Y } from './map-links.ts';
import type { Drawing } from './messages.ts';

/** Past this many nodes a network opens as the map of its modules. */
const MAP_FROM = 6000;
const MOST_NODES = 15_000;
/** A network with more modules than one map holds opens at the finest level with no more than this. */
const OVERVIEW_MODULES = 400;
/** Nearly all modules touch, so a map shows only so many of their links. */
const LINKS_PER_MODULE = 3;
const FEW_LINKS = 300;

/** A drawing with what the worker needs to paint it. */
export interface DrawnNetwork {
  drawing: Drawing;
  mode: Mode;
  network: Network;
  /** The nodes and links of `network` that are drawn. */
  nodes: Int32Array;
  links: Int32Array;
  /** The heights that chose the links, when some were left out. */
  thinnedBy: Float64Array | null;
}

function scopeKey(scope: Scope | undefined): string {
  return scope
    ? scope.nodes.reduce((hash, node) => (Math.imul(hash, 31) + node) >>> 0, 7).toString(36)
    : 'all';
}

/** Keeps `before` when it still serves, so that a change of recipe repaints without redrawing. */
export async function drawnNetworkFor(
  layer: Layer,
  view: View,
  before: DrawnNetwork | null,
): Promise<DrawnNetwork> {
  const scope = view.trail.at(-1);
  const size = scope?.nodes.length ?? layer.dataset.network.nodeCount;
  const mode = view.mode ?? (size > MAP_FROM && layer.summary.count > 1 ? 'modules' : 'nodes');
  if (mode === 'modules') {
    const placement = `modules:${layer.level}:${scopeKey(scope)}`;
    return before?.drawing.key === `${placement}:${layer.id}` ? before : drawModules(layer, scope, placement);
  }
  const placement = `nodes:${scopeKey(scope)}`;
  const serves =
    before?.drawing.placement === placement && [null, layer.hierarchy.heights].includes(before.thinnedBy);
  return serves ? before : drawNodes(layer, scope, placement);
}

function drawNodes(layer: Layer, scope: Scope | undefined, placement: string): DrawnNetwork {
  const { network, names, positions, kinds } = layer.dataset;
  const { heights } = layer.hierarchy;
  const wanted = scope?.nodes.filter((v) => v < network.nodeCount) ?? names.map((_, v) => v);
  if (!scope && wanted.length > MOST_NODES) wanted.sort((a, b) => degree(network, b) - degree(network, a));
  const nodes = Int32Array.from(wanted.slice(0, MOST_NODES));
  const { scene, links, linksAmong } = sceneOf(network, nodes, names, heights, LINK_BUDGET);
  if (kinds) scene.kinds = { names: kinds.names, of: Uint8Array.from(nodes, (v) => kinds.of[v]) };
  const kept = scope ? 'strongest' : 'best linked';
  const drawing: Drawing = {
    key: `${placement}:${layer.id}`,
    placement,
    scene,
    items: Float64Array.from(nodes),
    links,
    filePositions:
      positions &&
      Float32Array.from({ length: 2 * nodes.length }, (_, i) => positions[2 * nodes[i >> 1] + (i & 1)]),
    omitted: omitted(
      [nodes.length, wanted.length, `${kept} nodes`],
      [links.length, linksAmong, 'highest links'],
    ),
  };
  return {
    drawing,
    mode: 'nodes',
    network,
    nodes,
    links,
    thinnedBy: links.length < linksAmong ? heights : null,
  };
}

async function drawModules(layer: Layer, scope: Scope | undefined, placement: string): Promise<DrawnNetwork> {
  const nested = layer.hierarchy.recipe.hierarchy === 'nested';
  // A map joins modules as the level above it does.
  const { network, thinned } = nested
    ? { network: await layer.links(), thinned: false }
    : await layer.overlaps();
  const { centre, memberCount } = layer.summary;
  const inside = scope && new Set(scope.nodes);
  const wanted = [...centre.keys()]
    .filter((k) => !inside || inside.has(centre[k]))
    .sort((a, b) => memberCount[b] - memberCount[a]);
  const nodes = Int32Array.from(wanted.slice(0, MOST_MODULES));
  const { scene, links, linksAmong } = sceneOf(
    network,
    nodes,
    layer.names,
    nested ? closeness(network) : network.weight,
    Math.max(FEW_LINKS, LINKS_PER_MODULE * nodes.length),
  );
  const drawing: Drawing = {
    key: `${placement}:${layer.id}`,
    placement,
    scene,
    items: Float64Array.from(nodes, (k) => layer.keys[k]),
    links: new Int32Array(),
    filePositions: null,
    omitted:
      omitted(
        [nodes.length, wanted.length, 'largest modules'],
        [links.length, linksAmong, nested ? 'strongest links' : 'strongest overlaps'],
      ) + (thinned ? ` Shares under ${THINNING_Y}% do not count on this map.` : ''),
    overview: nested && !scope && wanted.length > MOST_MODULES ? overviewLevel(layer) : undefined,
  };
  return { drawing, mode: 'modules', network, nodes, links, thinnedBy: null };
}

/** Weights against those of all links at both ends, or the map would hold only the links of its largest modules. */
function closeness(network: Network): Float64Array {
  const sums = weightedDegrees(network);
  return network.weight.map(
    (weight, e) => weight / Math.sqrt(sums[network.source[e]] * sums[network.target[e]]),
  );
}

function overviewLevel({ level, lineage, summary, hierarchy }: Layer): number | undefined {
  const above = lineage
    .slice(0, (hierarchy.recipe.levels ?? Infinity) - 1 - level)
    .map((ancestors) => bulkCount(totals(summary.size, ancestors)));
  const first = above.findIndex((count) => count <= OVERVIEW_MODULES);
  return above.length > 0 ? level + (first < 0 ? above.length : first + 1) : undefined;
}

function sceneOf(
  network: Network,
  nodes: Int32Array,
  names: string[],
  importance: Float64Array,
  budget: number,
): { scene: Scene; links: Int32Array; linksAmong: number } {
  const place = new Int32Array(network.nodeCount).fill(-1);
  nodes.forEach((v, i) => {
    place[v] = i;
  });
  const { source, target, linkCount } = network;
  const among = new Int32Array(linkCount);
  let linksAmong = 0;
  for (let e = 0; e < linkCount; e++)
    if (place[source[e]] >= 0 && place[target[e]] >= 0) among[linksAmong++] = e;
  const links = linksToDraw(network, among.subarray(0, linksAmong), importance, budget).slice();
  // Against the mean, so that equal weights come out middling and one outlier does not flatten the rest.
  const scale = (3 * links.reduce((total, e) => total + network.weight[e], 0)) / links.length;
  const scene: Scene = {
    names: Array.from(nodes, (v) => names[v]),
    source: links.map((e) => place[source[e]]),
    target: links.map((e) => place[target[e]]),
    weight: Float32Array.from(links, (e) => Math.sqrt(network.weight[e] / (network.weight[e] + scale))),
  };
  return { scene, links, linksAmong };
}

function omitted(...parts: [drawn: number, all: number, what: string][]): string {
  const cut = parts
    .filter(([drawn, all]) => drawn < all)
    .map(([drawn, all, what]) => `the ${counted(drawn, what, what)} of ${all.toLocaleString('en-US')}`);
  return cut.length > 0 ? `Drawn: only ${cut.join(' and ')}.` : '';
}
