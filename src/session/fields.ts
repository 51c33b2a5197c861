import type { Network } from '../engine/core/network.ts';
import {
  isKnown,
  isMeasure,
  MEASURE_IDS,
  MEASURES,
  type MeasureId,
  measure,
} from '../engine/measures/table.ts';
import type { Attribute, Dataset } from '../formats/dataset.ts';
import { isAnnotation } from '../formats/sets/categories.ts';
import type { Layer } from './layer.ts';
import { lazy } from './lazy.ts';
import { ATTRIBUTE } from './measure-names.ts';

/** A value per node, from a measure or an attribute. */
export type Field = Exclude<Attribute, { kind: 'groups' }>;

const flattened = new WeakMap<Attribute, Field>();

/** Overlapping groups become text, such as "a + b". */
export function flatten(attribute: Attribute, nodeCount: number): Field {
  if (attribute.kind !== 'groups') return attribute;
  let field = flattened.get(attribute);
  if (!field) {
    const values = new Array<string | null>(nodeCount).fill(null);
    attribute.members.forEach((nodes, g) => {
      for (const v of nodes)
        values[v] = values[v] === null ? attribute.labels[g] : `${values[v]} + ${attribute.labels[g]}`;
    });
    field = { name: attribute.name, kind: 'text', values };
    flattened.set(attribute, field);
  }
  return field;
}

const underWay = new WeakMap<object, Partial<Record<MeasureId, () => Promise<Float64Array>>>>();

/** Null while its input is missing. Those who ask at the same time share the work. */
export async function measureOf(layer: Layer, id: MeasureId): Promise<Float64Array | null> {
  const { heights, stability, modules, context } = layer.hierarchy;
  const { from } = MEASURES[id];
  // Merging the strengths would slow every move of the threshold, so only measures that read them wait for it.
  const strengths = from === 'strengths' ? await layer.strengths() : modules.strengths;
  const input = { network: layer.dataset.network, heights, stability, strengths };
  const key = input[from];
  if (!key) return null;
  const asked = underWay.get(key) ?? {};
  underWay.set(key, asked);
  asked[id] ??= lazy(() => context.run(measure(id, input)));
  return asked[id]().finally(() => delete asked[id]);
}

/** The measures that tables and details list, as far as they are known. */
export async function listedMeasures(
  layer: Layer,
): Promise<{ label: string; help: string; values: Float64Array }[]> {
  const { network } = layer.dataset;
  const listed = [];
  for (const id of MEASURE_IDS.filter((id) => !MEASURES[id].drawnOnly)) {
    if (MEASURES[id].slow?.(network) && !isKnown(id, network)) continue;
    const values = await measureOf(layer, id);
    if (values) listed.push({ ...describe(layer.dataset, id), values });
  }
  return listed;
}

const notices = new WeakMap<Network, Partial<Record<MeasureId, string>>>();

/** A measure's name and explanation, which say so where it is an estimate. */
export function describe({ network }: Dataset, id: MeasureId): { label: string; help: string } {
  const { label, help, notice } = MEASURES[id];
  const known = notices.get(network) ?? {};
  notices.set(network, known);
  known[id] ??= notice?.(network) ?? '';
  return known[id] ? { label: `${label} (estimate)`, help: `${help} ${known[id]}` } : { label, help };
}

/** The attributes that have about one value a node, and so can be shown beside it. */
export function plainAttributes({ attributes }: Dataset): Attribute[] {
  return attributes.filter((attribute) => !isAnnotation(attribute));
}

/** Null for an id that names nothing here, such as an attribute of another file. */
export async function fieldOf(layer: Layer, id: string): Promise<Field | null> {
  if (isMeasure(id)) {
    const values = await measureOf(layer, id);
    return values && { name: describe(layer.dataset, id).label, kind: 'number', values };
  }
  const attribute = layer.dataset.attributes.find(({ name }) => ATTRIBUTE + name === id);
  return attribute ? flatten(attribute, layer.dataset.network.nodeCount) : null;
}

/** Distinct values by falling count. */
export function countValues(values: Iterable<string | null>): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** The field over some nodes: the mean of numbers, or the commonest text. */
export function summarise(field: Field, groups: number[][]): Field {
  if (field.kind === 'text') {
    const commonest = (nodes: number[]): string | null =>
      countValues(nodes.map((v) => field.values[v]))[0]?.[0] ?? null;
    return { name: `${field.name}, commonest`, kind: 'text', values: groups.map(commonest) };
  }
  const mean = (nodes: number[]): number => {
    const known = nodes.map((v) => field.values[v]).filter(Number.isFinite);
    return known.reduce((total, value) => total + value, 0) / known.length;
  };
  return { name: `${field.name}, mean`, kind: 'number', values: Float64Array.from(groups, mean) };
}
