import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import type { Appearance, Scene } from '../scene.ts';
import { appearanceOf, cliqueRing, lattice, sceneOf } from '../testing/scenes.ts';
import { drawFigure } from './figure.ts';
import { StyledScene } from './styled-scene.ts';
import { toSvg } from './to-svg.ts';

const FRAME = { width: 730, height: 430, theme: 'light' } as const;

function sceneToSvg(scene, positions, appearance, { width, height, theme }) {
  const styled = new StyledScene(scene, positions, appearance, theme);
  return toSvg(drawFigure(styled, styled.fitted(width, height)));
}

/** The elements of the picture, by a strict XML parser. */
function draw(scene: Scene, positions: Float32Array, appearance: Appearance) {
  const elements: { name: string; layer: string; text: string; attributes: Record<string, string> }[] = [];
  let layer = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'g') layer = attributes.id;
    else elements.push({ name, layer, text: '', attributes });
  });
  parser.on('text', (text) => {
    if (text.trim()) elements[elements.length - 1].text += text;
  });
  parser.write(sceneToSvg(scene, positions, appearance, FRAME)).close();
  return {
    root: elements[0],
    elements,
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
  const svg = draw({ ...sceneOf(3, []), names }, lattice(3, 1), appearanceOf([[], [], []], { legend }));
  expect(new Set(svg.in('labels').map(({ text }) => text))).toEqual(new Set([names[0], names[1], 'null 😀']));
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
  expect(svg.in('legend').at(-1)?.attributes.fill).toBe('#ff0000');
  expect(Number(svg.root.attributes.height)).toBeGreaterThan(FRAME.height);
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
    expect(Math.min(+cx, +cy, FRAME.width - +cx, FRAME.height - +cy)).toBeGreaterThan(+r);
  }
});

it('has y point up', () => {
  const [lower, upper] = draw(sceneOf(2, []), lattice(2, 1), appearanceOf([[], []]))
    .in('labels')
    .filter(({ attributes }) => attributes.fill);
  expect(Number(upper.attributes.y)).toBeLessThan(Number(lower.attributes.y));
});
