import { degree } from '../engine/core/network.ts';
import type { Attribute } from '../formats/dataset.ts';
import type { Layer } from './layer.ts';
import { ATTRIBUTE, MEASURES, type Measure } from './measure-names.ts';
import { mainOf } from './module-summary.ts';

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

async function measure(layer: Layer, name: Measure): Promise<Float64Array | null> {
  const { network } = layer.dataset;
  const { heights, stability } = layer.hierarchy;
  const each = (value: (node: number) => number): Float64Array =>
    new Float64Array(network.nodeCount).map((_, v) => value(v));
  switch (name) {
    case 'degree':
      return each((v) => degree(network, v));
    case 'moduleSize':
      return each((v) => layer.summary.size[mainOf(layer.summary, v)] ?? Number.NaN);
    case 'height':
      return each((v) =>
        network.linkAt
          .subarray(network.offset[v], network.offset[v + 1])
          .reduce((top, e) => Math.max(top, heights[e]), 0),
      );
    case 'stability':
      return stability;
    default:
      return (await layer.nodeMeasures())[name];
  }
}

/** Null for an id that names nothing here, such as an attribute of another file. */
export async function fieldOf(layer: Layer, id: string): Promise<Field | null> {
  if (Object.hasOwn(MEASURES, id)) {
    const values = await measure(layer, id as Measure);
    return values && { name: MEASURES[id as Measure].label, kind: 'number', values };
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
