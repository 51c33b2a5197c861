import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seededRandom } from '../../engine/core/random.ts';
import { chooseLabels } from '../drawing/labels.ts';
import { LINE_HEIGHT, type Text, textsIn } from '../drawing/shapes.ts';
import { spotOf } from '../drawing/spots.ts';
import { NO_HIGHLIGHT, NO_TOUCHES, StyledScene } from '../drawing/styled-scene.ts';
import { estimatedWidth } from '../drawing/text.ts';
import { boxAround, boxesMeet } from '../geometry.ts';
import { appearanceOf, figureOf, lattice, type Shares, sceneOf } from '../testing/scenes.ts';

const WORDS = [
  'RNA',
  'polymerase',
  'II',
  'Müller',
  '東京大学',
  'microtubule-based',
  'x',
  'ENSP00000269305_long_isoform',
];

/** From what is drawn, rather than from the box that the setter kept. */
function boxOfText({ text, x, y, size, weight, align }: Text) {
  const lines = text.split('\n');
  const width = Math.max(...lines.map((line) => estimatedWidth(line, size, weight)));
  const left = x - { start: 0, middle: 0.5, end: 1 }[align] * width;
  return {
    left,
    right: left + width,
    low: y - 0.905 * size,
    high: y + ((lines.length - 1) * LINE_HEIGHT + 0.212) * size,
  };
}

function expectApart(texts: Text[], { width, height }) {
  const boxes = texts.map(boxOfText);
  expect(boxes.filter((a, i) => boxes.some((b, j) => j < i && boxesMeet(a, b)))).toEqual([]);
  expect(boxes.filter((a) => Math.min(a.left, a.low, width - a.right, height - a.high) < 0)).toEqual([]);
}

/** Clumps of nodes with names of all lengths, some of whose labels the user forced or dragged onto each other. */
function randomScene(seed: number, count: number) {
  const random = seededRandom(seed);
  const any = (below: number) => Math.floor(random() * below);
  const name = (i: number) =>
    `${Array.from({ length: 1 + any(4) }, () => WORDS[any(WORDS.length)]).join(' ')} ${i}`;
  const middles = Array.from({ length: 10 }, () => 10 * random());
  const shares: Shares = Array.from({ length: count }, (_, node) => [[node % 5, 1]]);
  const positions = Float32Array.from({ length: 2 * count }, (_, i) => middles[i % 10] + 3 * random());
  const scene = { ...sceneOf(count, []), names: shares.map((_, i) => name(i)) };
  const appearance = appearanceOf(shares, { moduleNames: [0, 1, 2, 3, 4].map((i) => name(1000 + i)) });
  const items = appearance.moduleNames.map((label) => ({ label, colour: '#123456' }));
  const styled = new StyledScene(
    scene,
    positions,
    { ...appearance, legend: { kind: 'swatches', title: 'Modules', items, more: 3 } },
    'light',
  );
  const edits = (ids: number[]) =>
    new Map(
      ids.map((id) => [
        id,
        random() < 0.5 ? { show: true } : { offset: [60 * random() - 30, 9 * random()] as [number, number] },
      ]),
    );
  styled.touches = { ...NO_TOUCHES, nodeLabels: edits([0, 1, 2, 3, 4, 5]), moduleLabels: edits([0, 3]) };
  styled.highlight = { ...NO_HIGHLIGHT, marked: [6, 7] };
  return styled;
}

const letters = (text: string) => text.replace(/\s/g, '');

it('never lets two texts meet, cuts none short, and counts those left out', () => {
  const cases = [
    fc.nat(),
    fc.integer({ min: 10, max: 90 }),
    fc.constantFrom(60, 85, 180),
    fc.integer({ min: 5, max: 9 }),
  ] as const;
  fc.assert(
    fc.property(...cases, (seed, count, width, typeSize) => {
      const styled = randomScene(seed, count);
      const { figure, panels } = figureOf(styled, { width, typeSize });
      expectApart([...textsIn(Object.values(figure.layers).flat())], figure);
      const [{ nodes, modules }] = panels;
      const all = (layer: string, missed: string[]) =>
        [...Array.from(textsIn(figure.layers[layer]), ({ text }) => text), ...missed].map(letters).sort();
      expect(all('Node names', nodes.missed)).toEqual(styled.scene.names.map(letters).sort());
      expect(all('Module names', modules.missed)).toEqual(styled.appearance.moduleNames.map(letters).sort());
      const view = styled.fitted(730, 430);
      expectApart(
        chooseLabels(styled, view).map(({ shape }) => shape),
        view,
      );
    }),
    { seed: 1, numRuns: 10 },
  );
});

function crowd(side: number) {
  const shares: Shares = Array.from({ length: side * side }, () => [[0, 1]]);
  return new StyledScene(sceneOf(side * side, []), lattice(side * side, side), appearanceOf(shares), 'light');
}

const namesIn = (styled: StyledScene, changes = {}) =>
  Array.from(textsIn(figureOf(styled, changes).figure.layers['Node names']), ({ text }) => text);

it('shows a forced name in a crowd, and leaves out a hidden one', () => {
  const styled = crowd(40);
  const before = namesIn(styled);
  expect(before).not.toContain('n820');
  styled.touches = {
    ...NO_TOUCHES,
    nodeLabels: new Map([
      [820, { show: true }],
      [Number(before[0].slice(1)), { show: false }],
    ]),
  };
  expect(namesIn(styled)).toContain('n820');
  expect(namesIn(styled)).not.toContain(before[0]);
  expect(namesIn(styled, { nodeNames: 'chosen' })).toEqual(['n820']);
});

it('fits more names in a wider figure, and in smaller type', () => {
  const styled = crowd(16);
  const count = (changes) => namesIn(styled, changes).length;
  expect(count({ width: 180 })).toBeGreaterThan(count({}));
  expect(count({})).toBeGreaterThan(count({ typeSize: 10 }));
});

it('sets a long module name beside a small module at the edge, not on its nodes', () => {
  const shares: Shares = Array.from({ length: 38 }, (_, node) => [[Number(node >= 36), 1]]);
  const positions = Float32Array.of(...lattice(36, 6), 6.8, 2, 7.3, 2.6);
  const moduleNames = ['large', 'positive regulation of mitochondrial fission'];
  const styled = new StyledScene(sceneOf(38, []), positions, appearanceOf(shares, { moduleNames }), 'light');
  const [{ labels, view, modules }] = figureOf(styled).panels;
  expect(modules.missed).toEqual([]);
  const { box } = labels.find(({ shape }) => shape.text.startsWith('positive'));
  const spots = shares.map((_, node) => spotOf(styled, view, node));
  expect(spots.filter(({ x, y, radius }) => boxesMeet(box, boxAround(x, y, 0.6 * radius)))).toEqual([]);
});
