import { describe, expect, it } from 'vitest';
import { links, read, refusal, valuesOf } from './testing/read-text.ts';

const graphml = (inner: string, keys = '') =>
  `<graphml>${keys}<graph edgedefault="directed">${inner}</graph></graphml>`;
const gexf = (inner: string) => `<gexf><graph>${inner}</graph></gexf>`;

describe('GraphML', () => {
  it('takes links before their nodes, nested graphs and directions', async () => {
    const inner =
      '<edge source="a" target="b"/><node id="g"><graph><node id="a"/><node id="b"/></graph></node><edge source="b" target="c" directed="false"/>';
    const { dataset, notices } = await read(graphml(inner));
    expect(dataset.names).toEqual(['a', 'b', 'g', 'c']);
    expect([...(dataset.network.arcs?.backward ?? [])]).toEqual([0, 1]);
    expect(notices).toContain('Added 1 node found in the links but not in the list of nodes.');
  });

  it("takes yEd's labels and places", async () => {
    const node = (id: string, x: number) =>
      `<node id="n${x}"><data key="d6"><y:ShapeNode><y:Geometry x="${x}" y="10" width="2" height="2"/><y:NodeLabel>${id}<y:LabelModel><y:Smart/></y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>`;
    const text = graphml(
      `${node('Ann', 0)}${node('Bob', 4)}<edge source="n0" target="n4"/>`,
      '<key id="d6" for="node" yfiles.type="nodegraphics"/>',
    );
    const { dataset } = await read(text);
    expect(dataset.names).toEqual(['Ann', 'Bob']);
    expect([...(dataset.positions ?? [])]).toEqual([1, -11, 5, -11]);
    expect(dataset.attributes).toEqual([]);
  });

  it('merges nodes with the same id, and says so', async () => {
    const { notices } = await read(
      graphml('<node id="a"/>\n<node id="a"/><node id="b"/><edge source="a" target="b"/>'),
    );
    expect(notices).toEqual(['Merged 1 node with the same id as an earlier one (line 2).']);
  });

  it('offers each of several graphs', async () => {
    const text =
      '<graphml><graph id="G"><edge source="a" target="b"/></graph><graph id="H"><edge source="c" target="d"/></graph></graphml>';
    expect((await read(text)).preview.parts).toEqual(['G', 'H']);
    expect([await links(text), await links(text, { part: 2 })]).toEqual(['a-b', 'c-d']);
  });

  it('tells of numbers that it did not take as weights', async () => {
    const text = graphml(
      '<edge source="a" target="b"><data key="k">7</data></edge>',
      '<key id="k" for="edge" attr.name="calls"/>',
    );
    expect((await read(text)).notices[0]).toContain('“calls”');
  });
});

describe('GEXF', () => {
  it('keeps labels as text and apart, and colours and telling ids as attributes', async () => {
    const nodes =
      '<node id="p1" label="&lt;img&gt;"><viz:color r="255" g="0" b="16"/></node><node id="p2" label="&lt;img&gt;"/>';
    const { dataset } = await read(
      gexf(`<nodes>${nodes}</nodes><edges><edge source="p1" target="p2"/></edges>`),
    );
    expect(dataset.names).toEqual(['<img>', '<img> (2)']);
    expect(valuesOf(dataset)).toEqual({ id: ['p1', 'p2'], colour: ['#ff0010', null] });
  });

  it('adds up the weights that a link has at different times', async () => {
    const values = '<attvalue for="weight" value="2" start="1"/><attvalue for="weight" value="3" start="2"/>';
    expect(await links(gexf(`<edge source="a" target="b"><attvalues>${values}</attvalues></edge>`))).toBe(
      'a-b:5',
    );
  });
});

describe('XML', () => {
  it.each([
    ['<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>\n<graphml>&b;</graphml>', /^Line 1: .*entities/],
    [`<graphml>${'<a>'.repeat(10_000)}`, /^Line 1: .*nested deeper/],
    ['\n\n<graphml>\n<graph>\n<node id="a"/>', /^Line 5: The XML is damaged or cut short/],

    [graphml('\n<node/>'), /^Line 2: A node has no id/],
    [gexf('\n<edge source="a"/>'), /^Line 2: A link lacks/],
    [gexf('\n<edge source="a" target="b" weight="much"/>'), /^Line 2: The weight “much”/],
    ['<?xml version="1.0"?><recipe/>', /of the kind “recipe”/],
  ])('refuses file %#', async (text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});

it('keeps a bare & as text and blanks a control character, and says so', async () => {
  const { dataset, notices } = await read(
    '<graphml><graph>\n<node id="R&D &amp; more"/><node id="b"><data key="label"><![CDATA[b & c]]></data></node>' +
      '<edge source="b" target="x\u000by&#1;z"/></graph></graphml>',
  );
  expect(dataset.names).toEqual(['R&D & more', 'b & c', 'x y z']);
  expect(notices[0]).toContain('first on line 2');
});

it('names nodes by the labels that igraph keeps under "id"', async () => {
  const node = (id: string, label: string) => `<node id="${id}"><data key="v">${label}</data></node>`;
  const text = `<graphml><key id="v" attr.name="id"/><graph>${node('n0', 'a')}${node('n1', 'b')}<edge source="n0" target="n1"/></graph></graphml>`;
  expect(await links(text)).toBe('a-b');
});
