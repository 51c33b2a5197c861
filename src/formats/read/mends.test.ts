import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { bytesOf, links, linksOf, read, valuesOf } from './testing/read-text.ts';

describe('JSON', () => {
  it.each([
    [
      'long ids',
      '[{"source":1234567890123456701,"target":1234567890123456702,"weight":0.12345678901234567}]',
      '1234567890123456701-1234567890123456702:0.12345678901234566',
    ],
    [
      'a comment and a variable',
      '// ours\nvar graph = {"links":[{"source":"a//b","target":"c"}]};',
      'a//b-c',
    ],
    [
      'blanks around names',
      '{"nodes":[{"id":"a "},{"id":"b"}],"links":[{"source":"a","target":" b"}]}',
      'a-b',
    ],
    ['capitals', '{"Edges":[{"From":"a","To":"b","Count":2}]}', 'a-b:2'],
    [
      'records under other names',
      '[{"who":"a","whom":"b"},{"who":"b","whom":"c"},{"who":"c","whom":"a"}]',
      'a-b a-c b-c',
    ],
    ['lists for columns', '{"from":["a","b"],"to":["b","c"]}', 'a-b b-c'],
    [
      'nodes and links on lines',
      '{"id":"1","properties":{"name":"a"}}\n{"id":"2","properties":{"name":"b"}}\n{"start":{"id":"1"},"end":{"id":"2"}}\n',
      'a-b',
    ],
  ])('is read with %s', async (_, text, expected) => expect(await links(text)).toBe(expected));
});

describe('GraphML', () => {
  const graphml = (inner) => `<graphml><key id="k" for="node" attr.name="label"/>${inner}</graphml>`;
  const edge = (u, v) => `<edge source="${u}" target="${v}"/>`;

  it('offers a second graph after a comment', async () => {
    const text = graphml(`<graph>${edge('a', 'b')}</graph><!-- next --><graph>${edge('c', 'd')}</graph>`);
    expect([await links(text), await links(text, { part: 2 })]).toEqual(['a-b', 'c-d']);
  });

  it('keeps the data of a node from that of its ports, inner graphs and inner data', async () => {
    const inner =
      '<data key="k">Ann<data key="k">inner</data></data><port name="p"><data key="k">port</data></port><graph><data key="k">graph</data></graph>';
    expect(
      await links(graphml(`<graph><node id="a">${inner}</node><node id="b"/>${edge('a', 'b')}</graph>`)),
    ).toBe('Ann-b');
  });

  it('takes labels that many nodes share for classes', async () => {
    const nodes = [...'abcdef'].map((id, i) => `<node id="${id}"><data key="k">${i % 2}</data></node>`);
    const { dataset } = await read(graphml(`<graph>${nodes.join('')}${edge('a', 'b')}</graph>`));
    expect([dataset.names.join(''), valuesOf(dataset)]).toEqual(['abcdef', { label: [...'010101'] }]);
  });
});

it('makes an attribute of an XGMML group, and counts its links once', async () => {
  const edge = '<edge label="x" source="1" target="2"/>';
  const group = `<node id="9" label="G"><att><graph><node xlink:href="#1"/><node xlink:href="#2"/>${edge}<edge source="2" target="3"/></graph></att></node>`;
  const { dataset } = await read(`<graph><node id="1"/><node id="2"/><node id="3"/>${group}${edge}</graph>`);
  expect([linksOf(dataset), valuesOf(dataset)]).toEqual(['1-2 2-3', { group: ['G', 'G', null] }]);
});

it('counts each link of a symmetric DL relation once, beside others too', async () => {
  const text = 'dl n=3 nm=2\ndata:\n0 1 0\n1 0 1\n0 1 0\n0 2 0\n2 0 0\n0 0 0';
  expect([await links(text), await links(text, { relations: [2] })]).toEqual(['1-2:3 2-3', '1-2:2']);
});

describe('a Cytoscape session', () => {
  const session = (files) =>
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([path, text]) => [`CytoscapeSession-2024/${path}`, bytesOf(text)]),
      ),
    );
  const table = (names, ...rows) =>
    [
      ['CyCSV-Version', 1],
      names,
      names.map(() => 'java.lang.String'),
      names.map(() => ''),
      ['title', ''],
      ...rows,
    ]
      .map((row) => row.map((cell) => `"${cell}"`).join())
      .join('\n');

  it('of version 3 joins its networks, tables and views', async () => {
    const bytes = session({
      'networks/1-All.xgmml': `<graph id="1" cy:registered="0"><att><graph id="2" label="Whole" cy:registered="1">
        <node id="5" label="5"/><node id="6" label="6"/><node id="7" label="Cy"/>
        <edge id="8" source="5" target="6"/><edge id="9" source="6" target="7"/></graph></att>
        <att><graph id="3" label="Part" cy:registered="1">
        <node xlink:href="#5"/><node xlink:href="#6"/><edge xlink:href="#8"/></graph></att></graph>`,
      'tables/1-All/SHARED_ATTRS-org.cytoscape.model.CyNode-a.cytable': table(
        ['SUID', 'shared name', 'age'],
        [5, 'Ann', 3],
        [6, 'Bob', 4],
      ),
      'tables/1-All/SHARED_ATTRS-org.cytoscape.model.CyEdge-a.cytable': table(
        ['SUID', 'score'],
        [8, 0.5],
        [9, 0.25],
      ),
      'views/3-4-Part.xgmml':
        '<graph><node cy:nodeId="5"><graphics x="1" y="2"/></node><node cy:nodeId="6"><graphics x="3" y="4"/></node></graph>',
    });
    const whole = await read(bytes);
    expect([whole.format, whole.preview.parts, linksOf(whole.dataset)]).toEqual([
      'cys',
      ['Whole', 'Part'],
      'Ann-Bob:0.5 Bob-Cy:0.25',
    ]);
    const { dataset } = await read(bytes, { part: 2 });
    expect([linksOf(dataset), valuesOf(dataset), [...dataset.positions]]).toEqual([
      'Ann-Bob:0.5',
      { age: [3, 4] },
      [1, -2, 3, -4],
    ]);
  });

  it('of version 2 holds XGMML files', async () => {
    const xgmml =
      '<graph><node id="-1" label="a"/><node id="-2" label="b"/><edge source="-1" target="-2"/></graph>';
    expect(await links(session({ 'cysession.xml': '<cysession/>', 'My+net.xgmml': xgmml }))).toBe('a-b');
  });
});
