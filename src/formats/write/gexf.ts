import { type Chunks, chunked } from './chunks.ts';
import { isEmpty, nodeColours, nodeColumns, positionsOf, rgbOf } from './columns.ts';
import { CREATOR, description } from './creator.ts';
import type { LevelData } from './level-data.ts';
import { cleanNames, NAME_RULES } from './names.ts';
import { XML_DECLARATION, XML_TYPES, xmlText } from './xml.ts';

// Readers put labels and looks among the attributes, under these names.
const RESERVED = ['id', 'label', 'x', 'y', 'color', 'size'];

/** GEXF 1.2, the newest version that NetworkX reads as well as Gephi. */
export function* gexf(results: LevelData): Chunks {
  const { nodeCount, linkCount, source, target, weight } = results.dataset.network;
  const columns = yield* nodeColumns(results, RESERVED, NAME_RULES.xml.clean);
  // Some readers name an attribute after its id, and others after its title.
  const ids = columns.map(({ name }) => xmlText(name));
  const names = cleanNames(results.dataset.names, NAME_RULES.xml);
  const positions = positionsOf(results);
  const colours = nodeColours(results);

  const node = (v: number): string => {
    let text = `<node id="${v}" label="${xmlText(names[v])}"><attvalues>`;
    for (const [i, { at }] of columns.entries()) {
      const cell = at(v);
      if (!isEmpty(cell)) text += `<attvalue for="${ids[i]}" value="${xmlText(cell)}"/>`;
    }
    text += '</attvalues>';
    const colour = colours[v];
    if (colour) {
      const [r, g, b] = rgbOf(colour);
      text += `<viz:color r="${r}" g="${g}" b="${b}"/>`;
    }
    if (positions) text += `<viz:position x="${positions[2 * v]}" y="${positions[2 * v + 1]}" z="0"/>`;
    return `${text}</node>\n`;
  };
  const link = (e: number): string =>
    `<edge id="${e}" source="${source[e]}" target="${target[e]}" weight="${weight[e]}">` +
    `<attvalues><attvalue for="height" value="${results.heights[e]}"/></attvalues></edge>\n`;

  yield XML_DECLARATION;
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">\n';
  yield `<meta><creator>${CREATOR}</creator><description>${description(results)}</description></meta>\n`;
  yield '<graph mode="static" defaultedgetype="undirected">\n<attributes class="node">\n';
  for (const [i, { type }] of columns.entries()) {
    yield `<attribute id="${ids[i]}" title="${ids[i]}" type="${XML_TYPES[type]}"/>\n`;
  }
  yield '</attributes>\n<attributes class="edge">\n<attribute id="height" title="height" type="double"/>\n';
  yield '</attributes>\n<nodes>\n';
  yield* chunked(nodeCount, node);
  yield '</nodes>\n<edges>\n';
  yield* chunked(linkCount, link);
  yield '</edges>\n</graph>\n</gexf>\n';
}
