import { execFileSync } from 'node:child_process';
import Graph from 'graphology';
import { parse as parseGexf } from 'graphology-gexf';
import { parse as parseGraphml } from 'graphology-graphml';
import { describe, expect, it } from 'vitest';
import { hasTool } from '../../cli/testing/built.ts';
import { readNetwork } from '../read.ts';
import { gexf, graphml, pajek, pajekProject } from './index.ts';
import { AWKWARD, named, small, text } from './testing/results.ts';

const PYTHON = '/usr/bin/python3';
const hasNetworkx = hasTool(PYTHON, '-c', 'import networkx');

function networkx(reader, input) {
  const script = `import sys, json, networkx as nx
g = nx.${reader}(sys.stdin.buffer)
print(json.dumps({'nodes': [{'label': v, **d} for v, d in g.nodes(data=True)], 'links': [d for _, _, d in g.edges(data=True)]}))`;
  return JSON.parse(execFileSync(PYTHON, ['-c', script], { input, encoding: 'utf8' }));
}

const NODE_C = {
  label: 'c',
  module: 1,
  module_name: 'Second, "so"',
  share: 0.75,
  modules: '1 0',
  shares: '0.75 0.25',
  centrality: 8,
  age: -1.5,
};
const LINKS = [
  { weight: 2, height: 4 },
  { weight: 2, height: 6 },
  { weight: 0.5, height: 2 },
];

function expectNames(found, unchanged) {
  expect(new Set(found).size).toBe(AWKWARD.length);
  for (const [i, name] of AWKWARD.entries()) if (unchanged(name)) expect(found[i]).toBe(name);
}

describe.each([
  ['gexf', gexf, parseGexf, 'rgb(0,114,178)'],
  ['graphml', graphml, parseGraphml, '#0072b2'],
])('%s', (format, write, parse, color) => {
  it('carries the results to graphology', () => {
    const graph = parse(Graph, text(write(small())));
    const [, b, c, , e] = graph.mapNodes((_, attributes) => attributes);
    expect(graph.type).toBe('undirected');
    expect(c).toMatchObject({ ...NODE_C, x: 2, y: 1, color, 'Module (2)': 'x' });
    expect(c.bridgeness).toBeCloseTo(2, 12);
    expect(b['my clubs']).toBe('p|q');
    expect([b.age, e.module, e.color]).toEqual([undefined, undefined, undefined]);
    expect(graph.mapEdges((_, attributes) => attributes)).toMatchObject(LINKS);
    expect(graph.mapEdges((_, __, ___, ____, u, v) => u.label + v.label)).toEqual(['ab', 'bc', 'cd']);
  });

  it('keeps awkward names as text', () => {
    const labels = parse(Graph, text(write(named(AWKWARD)))).mapNodes((_, { label }) => label);
    expectNames(labels, (name) => !/[^\P{Cc}\t\r\n]/u.test(name));
  });

  it.skipIf(!hasNetworkx)('carries them to NetworkX, whose XML parser is strict', () => {
    const { nodes, links } = networkx(`read_${format}`, text(write(small())));
    expect({ node: nodes[2], links }).toMatchObject({ node: NODE_C, links: LINKS });
    expect(networkx(`read_${format}`, text(write(named(AWKWARD)))).nodes).toHaveLength(AWKWARD.length);
  });
});

describe.skipIf(!hasNetworkx)('Pajek, read by NetworkX', () => {
  it('carries the results', () => {
    const { nodes, links } = networkx('read_pajek', text(pajek(small())));
    expect(nodes.map(({ label }) => label)).toEqual(['a', 'b', 'c', 'd', 'e']);
    expect(nodes[2]).toMatchObject({
      module: '1',
      module_name: "Second, 'so'",
      shares: '0.75 0.25',
      age: '-1.5',
    });
    expect(nodes[2]).toMatchObject({ ic: 'RGB0072B2', x: 0.5, y: 0.275, centrality: '8' });
    expect(nodes[1]['my clubs']).toBe('p|q');
    expect(links.map(({ weight, height }) => ({ weight, height: Number(height) }))).toEqual(LINKS);
  });

  it('keeps awkward names as text', () => {
    const { nodes, links } = networkx('read_pajek', text(pajek(named(AWKWARD))));
    expectNames(
      nodes.map(({ label }) => label),
      (name) => !/[\p{Cc}"\\]/u.test(name),
    );
    expect(links).toHaveLength(AWKWARD.length - 1);
  });

  it("holds a project's network, which is followed by partitions and vectors", () => {
    const [network, ...sections] = text(pajekProject(small())).split('\n\n');
    expect(networkx('read_pajek', network).links.map(({ l }) => l)).toEqual(['4', '6', '2']);
    expect(sections).toContain('*Partition module\n*Vertices 5\n0\n0\n1\n1\n999999998');
    expect(sections).toContain('*Vector centrality\n*Vertices 5\n4\n10\n8\n2\n0');
  });
});

it.each([gexf, graphml, pajek, pajekProject].map((write) => [write.name, write]))(
  'opens its own %s again',
  async (_, write) => {
    const reopen = async (results) =>
      (await readNetwork(Buffer.from(text(write(results))), 'export')).dataset;
    const { network, names, positions } = await reopen(small());
    expect({ network, names }).toEqual({ network: small().dataset.network, names: small().dataset.names });
    // Node c lies to the right of node b, and above it.
    expect([positions[4] > positions[2], positions[5] > positions[3]]).toEqual([true, true]);
    expect((await reopen(named(AWKWARD))).names).toHaveLength(AWKWARD.length);
  },
);
