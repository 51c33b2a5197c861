// Where the nodes and links stand in each program's JSON.
import { ReadError } from '../dataset.ts';
import { findEnds } from './table/header.ts';
import { isThing } from './table/words.ts';

export type Fields = Record<string, unknown>;

interface Lists {
  nodes: unknown[];
  links: unknown[];
  directed: boolean;
}

const END_KEYS = [
  ['source', 'target'],
  ['from', 'to'],
  ['source_id', 'target_id'],
];

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

/** The item with Cytoscape's `data` lifted into it. */
export function lifted(item: unknown): Fields {
  const fields = fieldsOf(item);
  return isFields(fields.data) ? { ...fields.data, ...fields } : fields;
}

export function endKeys(fields: Fields): string[] | undefined {
  const usual = END_KEYS.find(([source, target]) => source in fields && target in fields);
  if (usual) return usual;
  // Neo4j gives each end as a node of its own.
  if (isFields(fields.start) && isFields(fields.end)) return ['start', 'end'];
  const keys = Object.keys(fields);
  const ends = keys.length > 1 ? findEnds(keys) : undefined;
  return ends && (ends.sure || isThing(ends.stem)) ? [keys[ends.source], keys[ends.target]] : undefined;
}

/** CX and CX2, from Cytoscape and NDEx: a list of fragments, each with some items of one aspect. */
function fromCx(fragments: unknown[]): Lists {
  const aspect = (name: string): Fields[] =>
    fragments.flatMap((part) => fieldsOf(part)[name] ?? []).map(fieldsOf);
  const items = (kind: string): Map<unknown, Fields> => {
    const declared = Object.entries(fieldsOf(aspect('attributeDeclarations')[0]?.[`${kind}s`]));
    const fullNames = new Map(declared.map(([name, how]) => [fieldsOf(how).a, name]));
    const defaults = declared.map(([name, how]) => [name, fieldsOf(how).v]);
    const byId = new Map<unknown, Fields>();
    for (const { '@id': oldId, id = oldId, n, s, t, x, y, v } of aspect(`${kind}s`)) {
      const values = Object.entries(fieldsOf(v)).map(([key, value]) => [fullNames.get(key) ?? key, value]);
      const attributes = Object.fromEntries([['name', n], ...defaults, ...values]);
      byId.set(id ?? Symbol(), { id, source: s, target: t, position: { x, y }, attributes });
    }
    for (const { po, n, v } of aspect(`${kind}Attributes`))
      fieldsOf(byId.get(po)?.attributes)[typeof n === 'string' ? n : ''] = v;
    return byId;
  };
  const nodes = items('node');
  for (const place of aspect('cartesianLayout')) fieldsOf(nodes.get(place.node)).position = place;
  return { nodes: [...nodes.values()], links: [...items('edge').values()], directed: false };
}

/** NetworkX's dicts of lists and of dicts: each node with its neighbours. Undefined for any other object. */
function fromNeighbours(top: Fields): Lists | undefined {
  const links: unknown[][] = [];
  for (const [node, others] of Object.entries(top)) {
    if (typeof others !== 'object' || others === null) return undefined;
    if (Array.isArray(others)) for (const other of others) links.push([node, other]);
    else
      for (const [other, data] of Object.entries(others)) {
        // A multigraph has one more level, with a dict for each parallel link.
        const parallel = Object.values(fieldsOf(data));
        for (const each of parallel.length > 0 && parallel.every(isFields) ? parallel : [data])
          links.push([node, other, each]);
      }
  }
  const known = links.filter(([, other]) => typeof other !== 'object' && Object.hasOwn(top, String(other)));
  return known.length > links.length / 2 ? { nodes: Object.keys(top), links, directed: false } : undefined;
}

export function locate(root: unknown): Lists {
  if (Array.isArray(root) && root.some((part) => Array.isArray(fieldsOf(part).edges))) return fromCx(root);
  const written = fieldsOf(root);
  // Programs in C# and Go start their keys with a capital.
  const top = {
    ...Object.fromEntries(
      Object.entries(written)
        .filter(([key]) => /^(?:Nodes|Edges|Links)$/.test(key))
        .map(([key, list]) => [key.toLowerCase(), list]),
    ),
    ...written,
  };
  const graph = [Array.isArray(root) ? root : top, top.elements, top.network, top.graph].find((candidate) => {
    const { edges, links, adjacency, nodes } = fieldsOf(candidate);
    return Array.isArray(candidate) || [edges, links, adjacency, nodes].some(Array.isArray);
  });
  if (graph === undefined) {
    const lists = fromNeighbours(top);
    if (lists) return lists;
    throw new ReadError('The JSON holds no network: it has no list called "nodes", "edges" or "links".');
  }
  if (Array.isArray(graph)) {
    const isLink = (item: unknown): boolean => Array.isArray(item) || endKeys(lifted(item)) !== undefined;
    if (!graph.some(isLink))
      throw new ReadError('The JSON holds no network: nothing in its list has a source and a target.');
    return { nodes: graph.filter((item) => !isLink(item)), links: graph.filter(isLink), directed: false };
  }
  const { nodes, items, edges, links, adjacency, options, directed } = fieldsOf(graph);
  const keyed = Object.entries(fieldsOf(nodes)).map(([id, node]) => ({ ...fieldsOf(node), id }));
  const nodeList: unknown[] = [nodes, items].find(Array.isArray) ?? keyed;
  const adjacent = (Array.isArray(adjacency) ? adjacency : []).flatMap((row: unknown, i) =>
    (Array.isArray(row) ? row : []).map((end: unknown) => ({
      ...fieldsOf(end),
      source: nodeList[i],
      target: end,
    })),
  );
  // graphology's graphs are mixed unless they say otherwise, and their links directed unless marked.
  const graphology = isFields(options) || 'key' in fieldsOf(nodeList[0]);
  return {
    nodes: nodeList,
    links: [edges, links].find(Array.isArray) ?? adjacent,
    directed: graphology ? fieldsOf(options).type !== 'undirected' : directed === true,
  };
}
