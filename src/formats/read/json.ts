// graphology's JSON, and its relatives from NetworkX, D3, Cytoscape, NDEx, vis.js and VOSviewer.
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { endKeys, type Fields, fieldsOf, isFields, lifted, locate } from './json-forms.ts';
import { asTable } from './json-tables.ts';
import { parseJson } from './json-text.ts';
import { checkLimit } from './limits.ts';
import { readTable } from './table/index.ts';

const ID_KEYS = ['id', 'key', 'name', 'label'];

/** Tuples, which NetworkX allows as ids, arrive as arrays. */
function idOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (isFields(value)) return idOf(value[ID_KEYS.find((key) => key in value) ?? '']);
  return Array.isArray(value) ? JSON.stringify(value) : String(value).trim();
}

/** An item's own plain values, and those that it keeps one level down. */
function propertiesOf(item: Fields, skipped: string[]): Properties {
  const properties: Properties = new Map();
  for (const fields of [
    item,
    item.data,
    item.properties,
    item.attributes,
    item.metadata,
    item.weights,
    item.scores,
  ].map(fieldsOf)) {
    for (const [key, value] of Object.entries(fields)) {
      if (fields !== item.attributes && skipped.includes(key)) continue;
      if (typeof value === 'number') properties.set(key, value);
      else if (typeof value === 'string' || typeof value === 'boolean') properties.set(key, String(value));
    }
  }
  // Cytoscape's y runs downwards.
  const { x, y } = fieldsOf(item.position);
  if (typeof x === 'number' && typeof y === 'number') properties.set('x', x).set('y', -y);
  return properties;
}

/** The nodes' ids, or their names where that is what the links give. */
function idsUsed(nodes: unknown[], ends: unknown[][]): (string | undefined)[] {
  const fields = nodes.map((node) => (isFields(node) ? lifted(node) : node));
  const wanted = ends.slice(0, 100).flat().map(idOf);
  const fits = (ids: (string | undefined)[]): boolean => {
    const known = new Set(ids);
    return !known.has(undefined) && wanted.every((id) => known.has(id));
  };
  const usual = fields.map(idOf);
  if (fits(usual) || ends.every((pair) => pair.every(Number.isInteger))) return usual;
  return ID_KEYS.map((key) => fields.map((node) => idOf(fieldsOf(node)[key]))).find(fits) ?? usual;
}

export function readJson(text: string, draft: Draft): string {
  const root = parseJson(text);
  const table = asTable(root);
  if (table !== undefined)
    return readTable(table, '', draft, true, true).description.replace('a sheet', 'a table in JSON');
  const { nodes, links, directed } = locate(root);
  checkLimit('nodes', nodes.length);
  const items = new Items(draft);
  const ends = links.map((link, i): [unknown, unknown] => {
    if (Array.isArray(link) && link.length >= 2 && link.length <= 3) return [link[0], link[1]];
    const fields = lifted(link);
    const keys = endKeys(fields);
    if (!keys) throw new ReadError(`Link number ${i + 1} lacks its source or its target.`);
    return [fields[keys[0]], fields[keys[1]]];
  });

  const nodeIds = idsUsed(nodes, ends);
  // In D3's older files, the ends are places in the list of nodes.
  const ids = new Set(nodeIds);
  const isPlace = (end: unknown): boolean =>
    Number.isInteger(end) && Number(end) >= 0 && Number(end) < nodes.length;
  const hasIds = nodes.every((node) => !isFields(node) || 'id' in lifted(node) || 'key' in node);
  const byPlace =
    ends.every((pair) => pair.every(isPlace)) &&
    (!hasIds || ends.some((pair) => pair.some((end) => !ids.has(String(end)))));
  for (const [place, node] of nodes.entries()) {
    const id = nodeIds[place];
    if (id === undefined && !byPlace) throw new ReadError(`Node number ${place + 1} has no id.`);
    const added = items.declare(byPlace ? String(place) : id);
    if (byPlace) draft.labels[added] = id;
    items.describe(added, propertiesOf(fieldsOf(node), ['key', 'id']));
  }
  for (const [i, link] of links.entries()) {
    const fields: Fields = Array.isArray(link)
      ? isFields(link[2])
        ? link[2]
        : { weight: link[2] }
      : fieldsOf(link);
    const [source, target] = ends[i].map(idOf);
    items.link(
      source,
      target,
      propertiesOf(fields, endKeys(lifted(fields)) ?? []),
      directed && fields.undirected !== true,
    );
  }
  return `Read as a network in JSON, ${items.close()}.`;
}
