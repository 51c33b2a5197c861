// XGMML, Cytoscape's XML format.
import type { Draft } from './draft.ts';
import { Items, type Properties } from './items.ts';
import { walkXml, type XmlAttributes } from './xml.ts';

export function readXgmml(text: string, draft: Draft): string {
  const items = new Items(draft);
  // A stack, as a group is a node that holds a graph.
  const open: { attributes: XmlAttributes; properties: Properties; line: number }[] = [];
  let directed = false;
  /** The atts inside a graphics element are styles, not data. */
  let drawing = false;

  walkXml(text, {
    open(name, attributes, line) {
      const properties = open.at(-1)?.properties;
      if (name === 'graph' && open.length === 0) directed = attributes.directed === '1';
      else if (name === 'node' || name === 'edge') {
        const own = ['label', 'weight'].flatMap((key): [string, string][] =>
          attributes[key] ? [[key, attributes[key]]] : [],
        );
        open.push({ attributes, properties: new Map(own), line });
      } else if (name === 'graphics') {
        drawing = true;
        // Cytoscape's y runs downwards.
        if (attributes.x && attributes.y) properties?.set('x', attributes.x).set('y', -Number(attributes.y));
      } else if (name === 'att' && !drawing && attributes.name && attributes.value)
        properties?.set(attributes.name, attributes.value);
    },
    close(name) {
      if (name === 'graphics') drawing = false;
      const item = name === 'node' || name === 'edge' ? open.pop() : undefined;
      if (!item || item.attributes['xlink:href']) return;
      const { id, label, source, target, 'cy:directed': own } = item.attributes;
      if (name === 'node') items.describe(items.declare(id ?? label, item.line), item.properties);
      else items.link(source, target, item.properties, own ? own === '1' : directed, item.line);
    },
  });
  return `Read as XGMML, ${items.close()}.`;
}
