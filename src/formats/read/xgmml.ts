// XGMML, Cytoscape's XML format.
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { walkXml, type XmlAttributes } from './xml.ts';

interface Item {
  attributes: XmlAttributes;
  properties: Properties;
  line: number;
  /** The ids of the nodes in the graph that a group holds. */
  members: string[];
}

function linkKey({ attributes: { source, target, label } }: Item): string {
  return JSON.stringify([source, target, label]);
}

export function readXgmml(text: string, draft: Draft): string {
  const items = new Items(draft);
  // A stack, as a group is a node that holds a graph.
  const open: Item[] = [];
  const path: string[] = [];
  const groups = new Map<string | undefined, Item>();
  /** The links inside groups, which Cytoscape 2 repeats outside them when a group is open. */
  const inner = new Map<string, Item>();
  const outer: Item[] = [];
  // Without groups no link need wait for the end of the file.
  const hasGroups = (text.match(/<(?:\w+:)?graph[\s>]/g)?.length ?? 0) > 1;
  let directed = false;

  const link = ({ attributes, properties, line }: Item): void => {
    const { source, target, 'cy:directed': own } = attributes;
    items.link(source, target, properties, own ? own === '1' : directed, line);
  };
  const finish = (name: string, item: Item): void => {
    const { id, label, 'xlink:href': reference } = item.attributes;
    const group = open.at(-1);
    if (name === 'node') group?.members.push(reference?.replace(/^.*#/, '') ?? id ?? label ?? '');
    if (reference) return;
    if (name === 'edge' && group) inner.set(linkKey(item), item);
    else if (name === 'edge' && hasGroups) outer.push(item);
    else if (name === 'edge') link(item);
    else if (item.members.length > 0) groups.set(id ?? label, item);
    else items.describe(items.declare(id ?? label, item.line), item.properties);
  };

  walkXml(text, {
    open(name, attributes, line) {
      // The atts of a graphics element are styles, and those of an inner graph are not its node's.
      const properties = /^(?:node|edge)$/.test(path.findLast((outside) => outside !== 'att') ?? '')
        ? open.at(-1)?.properties
        : undefined;
      path.push(name);
      if (name === 'graph' && path.length === 1) directed = attributes.directed === '1';
      else if (name === 'node' || name === 'edge') {
        const own = ['label', 'weight'].flatMap((key): [string, string][] =>
          attributes[key] ? [[key, attributes[key]]] : [],
        );
        open.push({ attributes, properties: new Map(own), line, members: [] });
      } else if (name === 'graphics' && attributes.x && attributes.y) {
        // Cytoscape's y runs downwards.
        properties?.set('x', attributes.x).set('y', -Number(attributes.y));
      } else if (name === 'att' && attributes.name && attributes.value)
        properties?.set(attributes.name, attributes.value);
    },
    close(name) {
      path.pop();
      const item = name === 'node' || name === 'edge' ? open.pop() : undefined;
      if (item) finish(name, item);
    },
  });

  if (inner.size > 0) for (const item of outer) inner.delete(linkKey(item));
  const linked = new Set<string | undefined>();
  for (const item of [...outer, ...inner.values()]) {
    const { source, target, label = '' } = item.attributes;
    const ofGroup = groups.has(source) || groups.has(target);
    const standsIn =
      /meta/i.test(label) ||
      [...item.properties].some(
        ([key, value]) => /isMetaEdge/.test(key) && /^(?:1|true)$/.test(String(value)),
      );
    if (ofGroup && standsIn)
      draft.count('Left out', 'link', 'standing in for those of a closed group', item.line);
    else link(item);
    if (ofGroup && !standsIn) linked.add(source).add(target);
  }
  for (const [id, { attributes, members, properties, line }] of groups) {
    if (linked.has(id)) items.describe(items.declare(id, line), properties);
    else draft.count('Made an attribute of', 'group', 'of nodes', line);
    for (const node of members.map((member) => draft.find(member)))
      if (node >= 0) draft.set(node, 'group', attributes.label ?? id ?? '');
  }
  return `Read as XGMML, ${items.close()}.`;
}
