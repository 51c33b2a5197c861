import { largest } from '../engine/core/numbers.ts';
import { findTops } from '../engine/hills/index.ts';
import type { View } from '../formats/view.ts';
import { categoryColour, NO_COLOUR, rampColour } from '../graph/colours.ts';
import { type Appearance, type Legend, type Pies, SLICES } from '../graph/scene.ts';
import { signedColour } from '../graph/signed-ramp.ts';
import type { DrawnNetwork } from './drawing.ts';
import { countValues, type Field, fieldOf, summarise } from './fields.ts';
import type { Layer } from './layer.ts';
import { brief } from './measure-names.ts';
import { regionsOf } from './regions.ts';

const LEGEND_ITEMS = 12;
const WITHIN_SCALE = 0.98;

/** Paints the drawn nodes as the view asks. */
export async function appearanceOf(layer: Layer, drawn: DrawnNetwork, view: View): Promise<Appearance> {
  const isMap = drawn.mode === 'modules';
  const pies = piesOf(layer, drawn);
  const terrain = view.colourBy === 'height' ? await terrainOf(layer, drawn) : null;
  const field = terrain ? null : await drawnField(layer, drawn, view.colourBy);
  const coloured =
    field &&
    (field.kind === 'text' ? byCategory(field.name, field.values) : byRamp(field.name, field.values));
  const sizedByModule = isMap && ['degree', 'moduleSize'].includes(view.sizeBy);
  const sizes = sizedByModule
    ? Float64Array.from(drawn.nodes, (k) => layer.summary.memberCount[k])
    : await drawnField(layer, drawn, view.sizeBy).then((sized) =>
        sized?.kind === 'number' ? sized.values : null,
      );
  const regions = isMap ? await regionsOf(layer, drawn.nodes) : undefined;
  const outlined = !isMap || regions !== undefined;
  return {
    pies,
    regions,
    // Categories take the modules' palette, so their outlines go grey.
    moduleColours: field?.kind === 'text' ? layer.colours.map(() => NO_COLOUR) : layer.colours,
    moduleNames: layer.names,
    cutoff: layer.hierarchy.recipe.cutoff,
    nodeColours: coloured?.colours ?? null,
    nodeSizes: sizes ? scaled(sizes).at : new Float32Array(drawn.nodes.length).fill(0.4),
    terrain: terrain?.terrain ?? null,
    outlines: view.outlines && outlined,
    moduleLabels: view.moduleLabels && outlined,
    nodeLabels: isMap ? view.moduleLabels : view.nodeLabels,
    legend: {
      ...(terrain?.legend ?? coloured?.legend ?? moduleLegend(layer, pies)),
      note: drawn.drawing.omitted,
    },
  };
}

function piesOf({ summary }: Layer, { mode, nodes }: DrawnNetwork): Pies {
  const module = new Int32Array(nodes.length * SLICES).fill(-1);
  const share = new Float32Array(nodes.length * SLICES);
  nodes.forEach((v, i) => {
    if (mode === 'modules') {
      module[i * SLICES] = v;
      share[i * SLICES] = 1;
      return;
    }
    for (let s = 0; s < SLICES; s++) {
      module[i * SLICES + s] = summary.pies.module[v * SLICES + s];
      share[i * SLICES + s] = summary.pies.share[v * SLICES + s];
    }
  });
  return { module, share };
}

async function drawnField(layer: Layer, { mode, nodes }: DrawnNetwork, id: string): Promise<Field | null> {
  const field = await fieldOf(layer, id);
  if (!field) return null;
  if (mode === 'modules') {
    const members = await layer.members();
    return summarise(
      field,
      Array.from(nodes, (k) => members[k]),
    );
  }
  return field.kind === 'text'
    ? { ...field, values: Array.from(nodes, (v) => field.values[v]) }
    : { ...field, values: Float64Array.from(nodes, (v) => field.values[v]) };
}

/** From 0 to 1. A few large values would flatten the rest, so skewed ones go by their square root. */
function scaled(values: Float64Array): { at: Float32Array; low: number; high: number; root: boolean } {
  const known = values.filter(Number.isFinite);
  const low = known.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const high = known.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  const root = known.reduce((total, value) => total + value - low, 0) < 0.35 * (high - low) * known.length;
  const at = Float32Array.from(values, (value) => {
    if (!Number.isFinite(value)) return 0;
    return high > low ? ((value - low) / (high - low)) ** (root ? 0.5 : 1) : 0.4;
  });
  return { at, low, high, root };
}

function ramp(name: string, root: boolean, low: number, high: number): Legend {
  const colours = Array.from({ length: 9 }, (_, i) => rampColour(i / 8));
  return {
    kind: 'ramp',
    title: root ? `${name} (root scale)` : name,
    colours,
    low: brief(low),
    high: brief(high),
  };
}

/** Zero lies in the middle. The scale ends where only the most extreme values lie beyond it, so that those do not pale the rest. */
function bySign(name: string, values: Float64Array): { colours: string[]; legend: Legend } {
  const sizes = values.filter(Number.isFinite).map(Math.abs).sort();
  const greatest = sizes[sizes.length - 1];
  const reach = Number((sizes[Math.floor(WITHIN_SCALE * sizes.length)] || greatest).toPrecision(2));
  const [atMost, atLeast] = greatest > reach ? ['≤ ', '≥ '] : ['', ''];
  return {
    colours: Array.from(values, (value) => signedColour(value / reach)),
    legend: {
      kind: 'ramp',
      title: name,
      colours: Array.from({ length: 9 }, (_, i) => signedColour(i / 4 - 1)),
      low: `${atMost}−${brief(reach)}`,
      middle: '0',
      high: `${atLeast}+${brief(reach)}`,
    },
  };
}

function byRamp(name: string, values: Float64Array): { colours: string[]; legend: Legend } {
  const { at, low, high, root } = scaled(values);
  if (low < 0) return bySign(name, values);
  const colours = Array.from(at, (t, i) => (Number.isFinite(values[i]) ? rampColour(t) : NO_COLOUR));
  return { colours, legend: ramp(name, root, low, high) };
}

function swatches(title: string, items: { label: string; colour: string }[], count: number): Legend {
  return { kind: 'swatches', title, items, more: count - items.length };
}

function byCategory(name: string, values: (string | null)[]): { colours: string[]; legend: Legend } {
  const colourOf = new Map<string | null, string>(
    countValues(values).map(([value], i) => [value, categoryColour(i)]),
  );
  const items = [...colourOf]
    .slice(0, LEGEND_ITEMS)
    .map(([label, colour]) => ({ label: String(label), colour }));
  return {
    colours: values.map((value) => colourOf.get(value) ?? NO_COLOUR),
    legend: swatches(name, items, colourOf.size),
  };
}

function moduleLegend({ summary, names, colours, level }: Layer, pies: Pies): Legend {
  const seen = new Set<number>();
  for (let i = 0; i < pies.module.length; i += SLICES) if (pies.module[i] >= 0) seen.add(pies.module[i]);
  const first = [...seen]
    .sort((a, b) => summary.memberCount[b] - summary.memberCount[a])
    .slice(0, LEGEND_ITEMS);
  const items = first.map((k) => ({ label: names[k], colour: colours[k] }));
  return swatches(level > 0 ? `Modules of level ${level}` : 'Modules', items, seen.size);
}

async function terrainOf(
  { hierarchy }: Layer,
  { mode, network, links }: DrawnNetwork,
): Promise<{ terrain: Appearance['terrain']; legend: Legend }> {
  const heights = mode === 'modules' ? network.weight : hierarchy.heights;
  const tops = new Set((await hierarchy.context.run(findTops(network, heights))).tops);
  const drawn = Float64Array.from(links, (e) => heights[e]);
  const highest = largest(drawn);
  return {
    terrain: {
      heights: Float32Array.from(drawn, (height) => Math.sqrt(height / highest) || 0),
      tops: links.map((_, i) => i).filter((i) => tops.has(links[i])),
    },
    legend: ramp('Height', true, 0, highest),
  };
}
