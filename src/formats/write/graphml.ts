import { type Chunks, chunked } from './chunks.ts';
import { type Column, isEmpty, nodeColours, nodeColumns, positionsOf, rgbOf } from './columns.ts';
import { description } from './creator.ts';
import type { LevelData } from './level-data.ts';
import { cleanNames, NAME_RULES } from './names.ts';
import { XML_DECLARATION, XML_TYPES, xmlText } from './xml.ts';

/** GraphML has no looks of its own. Gephi takes x, y, r, g and b; igraph and graphology take color. */
function lookColumns(results: LevelData): Column[] {
  const columns: Column[] = [];
  const positions = positionsOf(results);
  if (positions) {
    for (const [axis, name] of ['x', 'y'].entries()) {
      columns.push({ name, type: 'number', at: (v) => positions[2 * v + axis] });
    }
  }
  if (results.moduleColours) {
    const colours = nodeColours(results);
    columns.push({ name: 'color', type: 'text', at: (v) => colours[v] ?? null });
    for (const [channel, name] of ['r', 'g', 'b'].entries()) {
      columns.push({ name, type: 'integer', at: (v) => (colours[v] ? rgbOf(colours[v])[channel] : null) });
    }
  }
  return columns;
}

export function* graphml(results: LevelData): Chunks {
  const { nodeCount, linkCount, source, target, weight } = results.dataset.network;
  const names = cleanNames(results.dataset.names, NAME_RULES.xml);
  const own: Column[] = [{ name: 'label', type: 'text', at: (v) => names[v] }, ...lookColumns(results)];
  const reserved = own.map(({ name }) => name);
  const columns = [...own, ...(yield* nodeColumns(results, reserved, NAME_RULES.xml.clean))];
  // igraph and Cytoscape call a node by its "name". An attribute of that name does the job already.
  if (!columns.some(({ name }) => name === 'name')) columns.push({ ...own[0], name: 'name' });

  const node = (v: number): string => {
    let text = `<node id="n${v}">`;
    for (const [i, { at }] of columns.entries()) {
      const cell = at(v);
      if (!isEmpty(cell)) text += `<data key="d${i}">${xmlText(cell)}</data>`;
    }
    return `${text}</node>\n`;
  };
  const link = (e: number): string =>
    `<edge source="n${source[e]}" target="n${target[e]}">` +
    `<data key="weight">${weight[e]}</data><data key="height">${results.heights[e]}</data></edge>\n`;

  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  yield `<desc>${description(results)}</desc>\n`;
  for (const [i, { name, type }] of columns.entries()) {
    yield `<key id="d${i}" for="node" attr.name="${xmlText(name)}" attr.type="${XML_TYPES[type]}"/>\n`;
  }
  for (const name of ['weight', 'height']) {
    yield `<key id="${name}" for="edge" attr.name="${name}" attr.type="double"/>\n`;
  }
  yield '<graph edgedefault="undirected">\n';
  yield* chunked(nodeCount, node);
  yield* chunked(linkCount, link);
  yield '</graph>\n</graphml>\n';
}
