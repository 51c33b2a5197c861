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
  if (!/<\/(?:\w+:)?graph>\s*<(?:\w+:)?graph\b/.test(text)) return [];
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
  let dataKey: string | undefined;

  walkXml(text, {
    open(name, attributes, line) {
      const item = open.at(-1);
      if (name === 'key') {
        key = attributes;
        if (key['yfiles.type'] === undefined) keyNames.set(key.id, key['attr.name'] ?? key.id ?? '');
      } else if (name === 'graph') {
        if (directed.length === 0) graph++;
        directed.push(attributes.edgedefault === 'directed');
      } else if (graph > wanted || (graph >= 0 && graph < wanted) || dataKey !== undefined) {
        if (name === 'geometry' && item?.kind === 'node') readYedPlace(attributes, item);
      } else if (name === 'node' || name === 'edge') {
        const node = name === 'node' ? items.declare(attributes.id, line) : -1;
        open.push({ kind: name, attributes, properties: new Map(defaults[name]), line, node });
      } else if (name === 'data') dataKey = attributes.key ?? '';
      else if (name === 'hyperedge')
        draft.count('Left out', 'hyperedge', 'joining any number of nodes', line);
    },
    close(name, content) {
      const item = open.at(-1);
      if (name === 'graph') directed.pop();
      else if (name === 'default') {
        for (const kind of ['node', 'edge'] as const) {
          const keyName = keyNames.get(key.id);
          if (keyName && [kind, 'all', undefined].includes(key.for)) defaults[kind].set(keyName, content);
        }
      } else if (name === 'data') {
        if (content !== '') item?.properties.set(keyNames.get(dataKey) ?? dataKey ?? '', content);
        dataKey = undefined;
      } else if (name === 'nodelabel' && content !== '' && !item?.properties.has('label'))
        item?.properties.set('label', content);
      else if (item && name === item.kind && dataKey === undefined) {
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
