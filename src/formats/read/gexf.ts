// GEXF 1.0 to 1.3, Gephi's format.
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { plainNumber } from './numerals.ts';
import { walkXml, type XmlAttributes } from './xml.ts';

type Kind = 'node' | 'edge';

interface Item {
  kind: Kind;
  attributes: XmlAttributes;
  /** Only those that the item gives itself. */
  properties: Properties;
  line: number;
  node: number;
}

function colourOf({ r, g, b, hex }: XmlAttributes): string {
  const channels = [r, g, b].map((value) => (Number(value) & 255).toString(16).padStart(2, '0'));
  return hex ?? `#${channels.join('')}`;
}

export function readGexf(text: string, draft: Draft): string {
  const items = new Items(draft);
  const titles: Record<Kind, Map<string | undefined, string>> = { node: new Map(), edge: new Map() };
  const defaults: Record<Kind, Properties> = { node: new Map(), edge: new Map() };
  // A stack, as a node may hold other nodes.
  const open: Item[] = [];
  let declaring: Kind = 'node';
  let title = '';
  let edgeType = 'undirected';

  const setValue = ({ kind, properties }: Item, attributes: XmlAttributes, line: number): void => {
    const id = attributes.for ?? attributes.id;
    const name = titles[kind].get(id) ?? id ?? '';
    const earlier = properties.get(name);
    let value: string | number = attributes.value ?? '';
    if (earlier !== undefined && kind === 'node')
      draft.count('Kept only the last of', 'value', 'that a node has at different times', line);
    if (earlier !== undefined && kind === 'edge' && /^weight$/i.test(name)) {
      value = plainNumber(String(earlier)) + plainNumber(value);
      draft.count('Added to its link', 'further weight', 'given for another time', line);
    }
    properties.set(name, value);
  };

  const finish = ({ kind, attributes, properties: own, line, node }: Item): void => {
    const properties = defaults[kind].size > 0 ? new Map([...defaults[kind], ...own]) : own;
    const { label, source, target, weight, type = edgeType } = attributes;
    if (kind === 'node') {
      // The label goes first, so that it wins over an attribute of the same name.
      items.describe(
        node,
        label
          ? new Map([['label', label], ...[...properties].filter(([name]) => name !== 'label')])
          : properties,
      );
      return;
    }
    if (weight !== undefined && !own.has('weight') && !own.has('Weight')) properties.set('weight', weight);
    items.link(source, target, properties, type === 'directed', line);
  };

  walkXml(text, {
    open(name, attributes, line) {
      const item = open.at(-1);
      if (name === 'node' || name === 'edge') {
        const node = name === 'node' ? items.declare(attributes.id, line) : -1;
        open.push({ kind: name, attributes, properties: new Map(), line, node });
      } else if (name === 'graph') {
        edgeType = attributes.defaultedgetype ?? edgeType;
        if (attributes.mode === 'dynamic')
          draft.notices.push('The network changes over time. All its times were taken together.');
      } else if (name === 'attributes') declaring = attributes.class === 'edge' ? 'edge' : 'node';
      else if (name === 'attribute') {
        title = attributes.title ?? attributes.id ?? '';
        titles[declaring].set(attributes.id, title);
      } else if (name === 'attvalue' && item) setValue(item, attributes, line);
      else if (name === 'color' && item?.kind === 'node') item.properties.set('colour', colourOf(attributes));
      else if (name === 'position' && item?.kind === 'node') {
        draft.x[item.node] = plainNumber(attributes.x ?? '');
        draft.y[item.node] = plainNumber(attributes.y ?? '');
      }
    },
    close(name, content) {
      if (name === 'default') defaults[declaring].set(title, content);
      const item = name === 'node' || name === 'edge' ? open.pop() : undefined;
      if (item) finish(item);
    },
  });
  return `Read as GEXF, ${items.close()}.`;
}
