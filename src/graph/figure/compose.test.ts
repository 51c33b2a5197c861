import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { StyledScene } from '../drawing/styled-scene.ts';
import { toSvg } from '../drawing/to-svg.ts';
import type { Appearance, Scene } from '../scene.ts';
import { appearanceOf, cliqueRing, figureOf, lattice, sceneOf } from '../testing/scenes.ts';

/** The elements of the picture, by a strict XML parser. */
function draw(scene: Scene, positions: Float32Array, appearance: Appearance, changes = {}) {
  const elements: { name: string; layer: string; text: string; attributes: Record<string, string> }[] = [];
  const groups: Record<string, string>[] = [];
  let layer = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (attributes['inkscape:groupmode']) layer = attributes.id;
    if (name === 'g') groups.push(attributes);
    else if (name !== 'use') elements.push({ name, layer, text: '', attributes });
  });
  parser.on('text', (text) => {
    if (text.trim()) elements[elements.length - 1].text += text;
  });
  const { figure, panels } = figureOf(new StyledScene(scene, positions, appearance, 'light'), changes);
  parser.write(toSvg(figure)).close();
  return {
    root: elements[0],
    frame: panels[0].view,
    elements,
    groups,
    in: (id: string) => elements.filter((element) => element.layer === id),
  };
}

const { scene, shares } = cliqueRing(3, 4);
const positions = lattice(shares.length, 4);

it('draws every link, pie and outline, without style attributes', () => {
  const appearance = appearanceOf(shares);
  const svg = draw(scene, positions, appearance);
  expect(svg.in('links')).toHaveLength(scene.source.length);
  expect(svg.in('outlines').map(({ attributes }) => attributes.stroke)).toEqual(appearance.moduleColours);
  const wedges = svg.in('nodes').filter(({ name }) => name === 'path');
  expect(wedges.map(({ attributes }) => attributes.fill)).toEqual(
    [1, 2, 0].map((module) => appearance.moduleColours[module]),
  );
  expect(svg.elements.filter(({ name, attributes }) => name === 'style' || attributes.style)).toEqual([]);
});

it('keeps names as text', () => {
  const names = ['<img onerror=x>', 'a & "b" ]]>', 'nul\u0000\uffff\ud800l 😀'];
  const legend = {
    kind: 'swatches' as const,
    title: '</text>',
    items: [{ label: '<b>', colour: '#123456' }],
    more: 2,
  };
  const svg = draw(
    { ...sceneOf(3, []), names },
    lattice(3, 1),
    appearanceOf([[], [], []], { legend, nodeColours: names.map(() => '#123456') }),
  );
  expect(new Set(svg.in('node-names').map(({ text }) => text))).toEqual(
    new Set([names[0], names[1], 'null 😀']),
  );
  expect(
    svg
      .in('legend')
      .map(({ text }) => text)
      .filter(Boolean),
  ).toEqual(['</text>', '<b>', 'and 2 more']);
});

it('draws terrain with its tops, and its ramp in a strip below the frame', () => {
  const terrain = { heights: scene.weight.map((_, link) => 1 / (1 + link)), tops: Int32Array.of(0, 9) };
  const legend = {
    kind: 'ramp' as const,
    title: 'Height',
    colours: ['#000000', '#ff0000'],
    low: '0',
    high: '9',
  };
  const svg = draw(scene, positions, appearanceOf(shares, { terrain, legend }));
  expect(svg.in('terrain').filter(({ attributes }) => attributes.d).length).toBeGreaterThan(5);
  expect(svg.in('tops')).toHaveLength(2);
  expect(svg.in('legend').findLast(({ name }) => name === 'path')?.attributes.fill).toBe('#ff0000');
  expect(Number(svg.root.attributes.viewBox.split(' ')[3])).toBeGreaterThan(svg.frame.height);
});

it.each([
  ['huge', positions.map((value) => 1e12 * value - 3e12)],
  ['tiny', positions.map((value) => 1e-12 * value)],
  ['identical', positions.map(() => 5)],
  ['partly missing', positions.map((value, i) => (i < 3 ? Number.NaN : value))],
])('fits %s coordinates into the frame', (_, given) => {
  const svg = draw(scene, given, appearanceOf(shares));
  expect(JSON.stringify(svg.elements)).not.toMatch(/NaN|Infinity/);
  const discs = svg
    .in('nodes')
    .filter(({ name, attributes }) => name === 'circle' && attributes.fill !== '#ffffff');
  expect(discs).toHaveLength(shares.length);
  for (const { cx, cy, r } of discs.map(({ attributes }) => attributes)) {
    expect(Math.min(+cx, +cy, svg.frame.width - +cx, svg.frame.height - +cy)).toBeGreaterThan(+r);
  }
});

it('has y point up', () => {
  const [lower, upper] = draw(sceneOf(2, []), lattice(2, 1), appearanceOf([[], []]))
    .in('node-names')
    .filter(({ attributes }) => attributes.fill);
  expect(Number(upper.attributes.y)).toBeLessThan(Number(lower.attributes.y));
});

it('has the width that was asked for, with type of the size that was asked for', () => {
  const svg = draw(scene, positions, appearanceOf(shares), { width: 180, height: 100, typeSize: 8 });
  expect(svg.root.attributes).toMatchObject({ width: '180mm', height: '100mm' });
  const points = (180 / 25.4) * (72 / Number(svg.root.attributes.viewBox.split(' ')[2]));
  const texts = (layer: string) => svg.in(layer).filter(({ name }) => name === 'text');
  expect(texts('node-names')).toHaveLength(shares.length);
  for (const { attributes } of texts('node-names')) {
    expect(Number(attributes['font-size']) * points).toBeCloseTo(8, 2);
    expect(attributes['font-weight']).toBe('400');
  }
  expect(texts('module-names')).toHaveLength(3);
  for (const { attributes } of texts('module-names')) {
    expect(Number(attributes['font-size']) * points).toBeGreaterThan(9);
    expect(attributes['font-weight']).toBe('700');
  }
});

it('names every group, and gives each an id of its own', () => {
  const { groups } = draw(
    { ...scene, names: scene.names.map(() => '同名') },
    positions,
    appearanceOf(shares),
  );
  expect(new Set(groups.map(({ id }) => id)).size).toBe(groups.length);
  expect(groups.map((group) => group['inkscape:label'])).toEqual(
    expect.arrayContaining(['Links', 'Outline of module 1', '同名', 'Label module 2']),
  );
});

it('draws the second kind of node as squares, and says so in the legend', () => {
  const kinds = { of: Uint8Array.of(0, 1), names: ['people', 'events'] as [string, string] };
  const svg = draw({ ...sceneOf(2, [[0, 1]]), kinds }, lattice(2, 2), appearanceOf([[], []]));
  expect(svg.in('nodes').map(({ name }) => name)).toEqual(['circle', 'circle', 'path', 'path']);
  expect(svg.in('legend').map(({ name, text }) => text || name)).toEqual([
    'circle',
    'people',
    'path',
    'events',
  ]);
});

it('says so when the legend leaves no room', () => {
  const items = Array.from({ length: 12 }, (_, i) => ({ label: `module ${i}`, colour: '#123456' }));
  const appearance = appearanceOf(shares, { legend: { kind: 'swatches', title: 'Modules', items, more: 0 } });
  expect(() => draw(scene, positions, appearance, { height: 20, typeSize: 20 })).toThrow(/no room/);
});
