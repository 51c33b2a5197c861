import Graph from 'graphology';
import { describe, expect, it } from 'vitest';
import { links, read, refusal } from './testing/read-text.ts';

describe('JSON', () => {
  it('reads what graphology exports, with its directions', async () => {
    const graph = new Graph();
    graph.mergeDirectedEdge('__proto__', '007', { weight: 2 });
    graph.mergeUndirectedEdge('007', '7');
    const { dataset } = await read(JSON.stringify(graph.export()));
    expect(dataset.names).toEqual(['__proto__', '007', '7']);
    expect(dataset.network.arcs).toEqual({ forward: Float64Array.of(2, 1), backward: Float64Array.of(0, 1) });
  });

  it.each([
    [
      'NetworkX',
      {
        directed: false,
        graph: {},
        nodes: [{ id: 'a' }, { id: 'b' }],
        links: [{ source: 'a', target: 'b', weight: 2 }],
      },
    ],
    [
      "NetworkX's adjacency data",
      { nodes: [{ id: 'a' }, { id: 'b' }], adjacency: [[{ id: 'b', weight: 2 }], [{ id: 'a', weight: 2 }]] },
    ],
    ['D3, by place', { nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 0, target: 1, value: 2 }] }],
    [
      'Cytoscape',
      {
        elements: {
          nodes: [{ data: { id: '8', name: 'a' } }, { data: { id: '9', name: 'b' } }],
          edges: [{ data: { source: '8', target: '9', weight: 2 } }],
        },
      },
    ],
    [
      'Cytoscape.js',
      [{ data: { id: 'a' } }, { data: { id: 'b' } }, { data: { source: 'a', target: 'b', weight: 2 } }],
    ],
    [
      'vis.js',
      {
        nodes: [
          { id: 1, label: 'a' },
          { id: 0, label: 'b' },
        ],
        edges: [{ from: 0, to: 1, value: 2 }],
      },
    ],
    [
      'VOSviewer',
      {
        network: {
          items: [
            { id: 1, label: 'a' },
            { id: 2, label: 'b' },
          ],
          links: [{ source_id: 1, target_id: 2, strength: 2 }],
        },
      },
    ],
    [
      'the JSON Graph Format',
      { graph: { nodes: { a: {}, b: {} }, edges: [{ source: 'a', target: 'b', metadata: { weight: 2 } }] } },
    ],
    ["NetworkX's dict of dicts", { a: { b: { weight: 2 } }, b: { a: { weight: 2 } } }],
    ["NetworkX's multigraphs", { a: { b: { 0: { weight: 1.5 }, 1: { weight: 0.5 } } }, b: {} }],
    [
      "a multigraph's adjacency data",
      { nodes: [{ id: 'a' }, { id: 'b' }], adjacency: [[{ id: 'b', key: 0, weight: 2 }], []] },
    ],
    [
      'D3, by name',
      {
        nodes: [
          { id: 1, name: 'a' },
          { id: 2, name: 'b' },
        ],
        links: [{ source: 'a', target: 'b', value: 2 }],
      },
    ],
    [
      'CX2',
      [
        { attributeDeclarations: [{ nodes: { name: { a: 'n' } }, edges: { weight: { v: 2 } } }] },
        {
          nodes: [
            { id: 1, v: { n: 'a' } },
            { id: 2, v: { n: 'b' } },
          ],
        },
        { edges: [{ id: 1, s: 1, t: 2 }] },
      ],
    ],
    ["pandas' records", [{ source: 'a', target: 'b', weight: 2 }]],
    ['a list of triples', [['a', 'b', 2]]],
  ])('reads the form of %s', async (_, value) => {
    expect(await links(JSON.stringify(value))).toBe('a-b:2');
  });

  it("takes Python's NaN for a missing value", async () => {
    expect(
      await links('{"nodes": [{"id": "NaN", "age": NaN}], "links": [{"source": "NaN", "target": "b"}]}'),
    ).toBe('NaN-b');
  });

  it.each([
    ['{"nodes": [\n{"id": 1}\n{"id": 2}]}', /^Line 3: The JSON is damaged/],
    ['{"nodes": [\n{"id": 1},', /^Line 2: The JSON is damaged/],
    ['{"edges": [{"source": 1}]}', /Link number 1 lacks/],
    ['['.repeat(100_000), /nested deeper/],
  ])('refuses file %#', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});
