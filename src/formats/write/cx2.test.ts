import { expect, it } from 'vitest';
import { readNetwork } from '../read.ts';
import { cx2 } from './cx2.ts';
import { AWKWARD, named, small, text } from './testing/results.ts';

const FITS = {
  string: (value) => typeof value === 'string',
  double: Number.isFinite,
  integer: Number.isInteger,
};

/** Checks the rules of the CX2 specification (cytoscape.org/cx/cx2/specification), and gives the aspects. */
function valid(results) {
  const [descriptor, ...blocks] = JSON.parse(text(cx2(results)));
  expect(descriptor).toEqual({ CXVersion: '2.0', hasFragments: false });
  const names = blocks.flatMap(Object.keys);
  expect(new Set(names).size).toBe(blocks.length);
  expect([...names.slice(0, 2), names.at(-1)]).toEqual(['metaData', 'attributeDeclarations', 'status']);
  const aspects = Object.assign({}, ...blocks);
  const { metaData, attributeDeclarations, networkAttributes, nodes, edges, visualProperties, status } =
    aspects;
  expect(status).toEqual([{ error: '', success: true }]);
  expect(metaData).toEqual(names.slice(1, -1).map((name) => ({ name, elementCount: aspects[name].length })));
  for (const single of [attributeDeclarations, networkAttributes, visualProperties])
    expect(single).toHaveLength(1);

  const [declared] = attributeDeclarations;
  const values = { networkAttributes, nodes: nodes.map(({ v }) => v), edges: edges.map(({ v }) => v) };
  for (const [aspect, all] of Object.entries(values)) {
    expect(declared[aspect]).not.toHaveProperty('id');
    for (const [name, value] of all.flatMap(Object.entries))
      expect(FITS[declared[aspect][name].d](value), name).toBe(true);
  }
  const ids = new Set(nodes.map(({ id }) => id));
  expect([ids.size, new Set(edges.map(({ id }) => id)).size]).toEqual([nodes.length, edges.length]);
  expect(edges.filter(({ s, t }) => !ids.has(s) || !ids.has(t))).toEqual([]);
  expect([0, nodes.length]).toContain(nodes.filter(({ x, y }) => Number.isFinite(x + y)).length);
  for (const { definition } of Object.values(visualProperties[0].nodeMapping))
    expect(declared.nodes[definition.attribute].d).toBe(definition.type);
  return aspects;
}

/** The slices that Cytoscape would draw: a node's own chart, or else the style's, or else its fill. */
function pieOf({ nodes, nodeBypasses = [], visualProperties, attributeDeclarations }, node) {
  const { v } = nodes[node];
  const looks = { ...visualProperties[0].default.node, ...nodeBypasses.find(({ id }) => id === node)?.v };
  if (!looks.NODE_CUSTOMGRAPHICS_1) return { [v.color.toUpperCase()]: 1 };
  expect(looks.NODE_CUSTOMGRAPHICS_1).toMatchObject({ type: 'chart', name: 'org.cytoscape.PieChart' });
  const { cy_dataColumns: columns, cy_colors: colours } = looks.NODE_CUSTOMGRAPHICS_1.properties;
  const slices = columns.map((name, i) => [colours[i], v[name] ?? attributeDeclarations[0].nodes[name].v]);
  return Object.fromEntries(slices.filter(([, share]) => share > 0));
}

it('carries results and positions, with y falling', () => {
  const { nodes, edges } = valid(small());
  expect(nodes[2].v).toMatchObject({ name: 'c', module: 1, share: 0.75, age: -1.5 });
  expect([nodes[2].x > nodes[1].x + 30, nodes[2].y < nodes[1].y - 30]).toEqual([true, true]);
  expect(edges[2]).toEqual({ id: 2, s: 2, t: 3, v: { weight: 0.5, height: 2 } });
});

it.each([0, 20])('shows the pies, with %i more colours', (more) => {
  const results = small();
  results.moduleColours.push(...Array.from({ length: more }, (_, i) => `#1111${10 + i}`));
  results.strengths.columnCount += more;
  const aspects = valid(results);
  expect([0, 1, 2].map((node) => pieOf(aspects, node))).toEqual([
    { '#FF0000': 1 },
    { '#FF0000': 0.9, '#000000': 0.1 },
    { '#0072B2': 0.75, '#FF0000': 0.25 },
  ]);
  expect('nodeBypasses' in aspects).toBe(more > 0);
});

it('keeps any name, and renames attributes that the format reserves', () => {
  const { nodes } = valid(named(['id', ...AWKWARD]));
  expect(nodes.map(({ v }) => v.name)).toEqual(['id', ...AWKWARD]);
  expect(nodes[1].v['id (2)']).toBe(AWKWARD[0]);
});

it('opens again', async () => {
  const { network, names } = (await readNetwork(Buffer.from(text(cx2(small()))), 'a.cx2')).dataset;
  expect({ network, names }).toEqual({ network: small().dataset.network, names: small().dataset.names });
});
