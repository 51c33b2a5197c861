import type { Attribute, Dataset } from '../formats/dataset.ts';
import { type Layer, moduleRef, nodeRef } from './layer.ts';
import type { ModuleRef, NodeRef } from './messages.ts';
import { mainOf } from './module-summary.ts';
import { matches, plain } from './name-matches.ts';

export interface Found {
  /** `by` is the attribute and value that matched, where the name did not. */
  nodes: (NodeRef & { main: ModuleRef | null; by: string | null })[];
  modules: ModuleRef[];
  total: number;
}

/** Text is searched within, while a number must be the whole value. */
function matchesIn(attribute: Attribute, wanted: string): number[] {
  if (attribute.kind === 'text') return matches(attribute.values, wanted);
  const number = Number(wanted);
  if (attribute.kind === 'groups' || Number.isNaN(number)) return [];
  return [...attribute.values.keys()].filter((v) => attribute.values[v] === number);
}

/** The nodes found by name, and then those found only by an attribute, each with that attribute. */
function findNodes({ names, attributes }: Dataset, wanted: string): Map<number, Attribute | null> {
  const found = new Map<number, Attribute | null>(matches(names, wanted).map((v) => [v, null]));
  for (const attribute of attributes)
    for (const v of matchesIn(attribute, wanted)) if (!found.has(v)) found.set(v, attribute);
  return found;
}

export function search(layer: Layer, text: string): Found {
  const wanted = plain(text.trim());
  const nodes = [...findNodes(layer.dataset, wanted)];
  const modules = matches(layer.names, wanted);
  return {
    nodes: nodes.slice(0, 8).map(([v, attribute]) => {
      const by =
        attribute && attribute.kind !== 'groups' ? `${attribute.name}: ${attribute.values[v]}` : null;
      const main = mainOf(layer.summary, v);
      return { ...nodeRef(layer, v), main: main < 0 ? null : moduleRef(layer, main), by };
    }),
    modules: modules.slice(0, 4).map((k) => moduleRef(layer, k)),
    total: nodes.length + modules.length,
  };
}
