// GraphML, as written by NetworkX, igraph, Gephi, Cytoscape and yEd.
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { walkXml, type XmlAttributes } from './xml.ts';

interface Item {
  kind: 'node' | 'edge';
  attributes: XmlAttributes;
  properties: Properties;
  line: number;
  node: number;
}

/** The names of the graphs that stand directly in the document. */
function graphNames(text: string): string[] {
  if ((text.match(/<(?:\w+:)?graph[\s>/]/g)?.length ?? 0) < 2) return [];
  const names: string[] = [];
  let depth = 0;
  walkXml(text, {
    open(name, { id }) {
      if (++depth === 2 && name === 'graph') names.push(id ?? `Graph ${names.length + 1}`);
    },
    close: () => depth--,
  });
  return names;
}

/** yEd keeps a node's label and place in elements of its own, with y running downwards. */
function readYedPlace({ x, y, width = '0', height = '0' }: XmlAttributes, { properties }: Item): void {
  properties.set('x', Number(x) + Number(width) / 2).set('y', -Number(y) - Number(height) / 2);
}

export function readGraphml(text: string, draft: Draft): string {
  const wanted = draft.choosePart(graphNames(text), 'network');
  const items = new Items(draft);
  const keyNames = new Map<string | undefined, string>();
  const defaults: Record<Item['kind'], Properties> = { node: new Map(), edge: new Map() };
  // Both are stacks, as a node may hold a graph of its own.
  const open: Item[] = [];
  const directed: boolean[] = [];
  let graph = -1;
  let key: XmlAttributes = {};
  /** The open elements, by which data is told from that of a port, an inner graph or other data. */
  const path: string[] = [];
  let data: { key: string; depth: number; owner: Item | undefined } | undefined;

  walkXml(text, {
    open(name, attributes, line) {
      const item = open.at(-1);
      const parent = path.at(-1);
      path.push(name);
      if (data) {
        if (name === 'geometry' && data.owner?.kind === 'node') readYedPlace(attributes, data.owner);
      } else if (name === 'key') {
        key = attributes;
        if (key['yfiles.type'] === undefined) keyNames.set(key.id, key['attr.name'] ?? key.id ?? '');
      } else if (name === 'graph') {
        if (directed.length === 0) graph++;
        directed.push(attributes.edgedefault === 'directed');
      } else if (name === 'data')
        data = {
          key: attributes.key ?? '',
          depth: path.length,
          owner: parent === item?.kind ? item : undefined,
        };
      else if (graph >= 0 && graph !== wanted) return;
      else if (name === 'node' || name === 'edge') {
        const node = name === 'node' ? items.declare(attributes.id, line) : -1;
        open.push({ kind: name, attributes, properties: new Map(defaults[name]), line, node });
      } else if (name === 'hyperedge')
        draft.count('Left out', 'hyperedge', 'joining any number of nodes', line);
    },
    close(name, content) {
      const item = open.at(-1);
      path.pop();
      if (data) {
        const properties = data.owner?.properties;
        if (name === 'nodelabel' && content !== '' && !properties?.has('label'))
          properties?.set('label', content);
        if (path.length >= data.depth) return;
        if (content !== '') properties?.set(keyNames.get(data.key) ?? data.key, content);
        data = undefined;
      } else if (name === 'graph') directed.pop();
      else if (name === 'default') {
        for (const kind of ['node', 'edge'] as const) {
          const keyName = keyNames.get(key.id);
          if (keyName && [kind, 'all', undefined].includes(key.for)) defaults[kind].set(keyName, content);
        }
      } else if (item && name === item.kind) {
        open.pop();
        const { source, target, weight, directed: own } = item.attributes;
        if (name === 'node') return items.describe(item.node, item.properties);
        if (weight !== undefined) item.properties.set('weight', weight);
        items.link(
          source,
          target,
          item.properties,
          own ? own === 'true' : (directed.at(-1) ?? false),
          item.line,
        );
      }
    },
  });
  return `Read as GraphML, ${items.close()}.`;
}
