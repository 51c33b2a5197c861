import { expect, it } from 'vitest';
import { type Edits, MOVES, NO_EDITS, NODE_LABELS } from '../../formats/parts/figure.ts';
import { gripAt } from '../../graph/drawing/drag.ts';
import { chooseLabels } from '../../graph/drawing/labels.ts';
import { spotOf } from '../../graph/drawing/spots.ts';
import { StyledScene } from '../../graph/drawing/styled-scene.ts';
import { turnMoves, turnPositions, unturnDrag } from '../../graph/figure/turn.ts';
import { appearanceOf, lattice, type Shares, sceneOf } from '../../graph/testing/scenes.ts';
import { touchReader, withDrag } from './touches.ts';

const shares: Shares = Array.from({ length: 16 }, (_, node) => [[Number(node >= 8), 1]]);
const numbering = {
  movesId: 'nodes:all',
  items: shares.map((_, i) => 100 + i),
  moduleKeys: [103, 112],
  level: 0,
  isMap: false,
};

function stage(positions = lattice(16, 4)) {
  const styled = new StyledScene(sceneOf(16, []), positions, appearanceOf(shares), 'light');
  styled.trace(Infinity);
  const view = styled.fitted(730, 430);
  const spots = () => shares.map((_, node) => spotOf(styled, view, node));
  const labels = () => chooseLabels(styled, view);
  const grip = (x: number, y: number) => gripAt(styled, view, labels(), [x, y], 'clear');
  const apply = (edits: Edits) => {
    styled.touches = touchReader()(edits, numbering);
    styled.trace(Infinity);
  };
  return { styled, spots, labels, grip, apply };
}

const shifts = (before, after) =>
  after.map(({ x, y }, i) => [x - before[i].x, y - before[i].y].map((d) => Math.round(d) + 0));

it('moves a node with the pointer, out of the layout’s box, and nothing else', () => {
  const { spots, grip, apply } = stage();
  const before = spots();
  const edits = withDrag(NO_EDITS, numbering, grip(before[0].x, before[0].y)(-90, 25));
  expect(Object.keys(edits.moves['nodes:all'])).toEqual(['100']);
  expect(MOVES.accepts(edits.moves)).toBe(true);
  apply(edits);
  expect(shifts(before, spots())).toEqual(shares.map((_, node) => (node === 0 ? [-90, 25] : [0, 0])));
  expect(spots()[0].radius).toBe(before[0].radius);
});

it('moves a whole module by its outline, and leaves the empty ground to the camera', () => {
  const { spots, grip, apply } = stage();
  const before = spots();
  expect(grip(2, 2)).toBeNull();
  apply(
    withDrag(
      NO_EDITS,
      numbering,
      grip((before[8].x + before[9].x) / 2, (before[8].y + before[12].y) / 2)(40, -10),
    ),
  );
  expect(shifts(before, spots())).toEqual(shares.map((_, node) => (node >= 8 ? [40, -10] : [0, 0])));
});

it.each(['n4', 'module 1'])('moves the label %s, and draws a line back', (text) => {
  const { labels, grip, apply } = stage();
  const find = () => labels().find(({ shape }) => shape.text === text);
  const middle = ({ box }) => ({ x: (box.left + box.right) / 2, y: (box.low + box.high) / 2 });
  const before = middle(find());
  const edits = withDrag(NO_EDITS, numbering, grip(before.x, before.y)(-250, 12));
  expect(NODE_LABELS.accepts({ ...edits.nodeLabels, ...edits.moduleLabels })).toBe(true);
  apply(edits);
  expect(shifts([before], [middle(find())])).toEqual([[-250, 12]]);
  expect(find().leader).toBeDefined();
});

it('follows the pointer on a turned drawing too', () => {
  const { styled, spots, grip, apply } = stage(turnPositions(lattice(16, 4)));
  const before = spots();
  apply(withDrag(NO_EDITS, numbering, unturnDrag(grip(before[5].x, before[5].y)(30, 7))));
  styled.touches = { ...styled.touches, moves: turnMoves(styled.touches.moves) };
  expect(shifts(before, spots())[5]).toEqual([30, 7]);
});

it('finds a module’s edits by its key when merging has renumbered the modules', () => {
  const edits = { ...NO_EDITS, moduleLabels: { '0:112': { show: false }, '1:103': { show: true } } };
  const read = touchReader();
  expect([...read(edits, numbering).moduleLabels]).toEqual([[1, { show: false }]]);
  expect([...read(edits, { ...numbering, moduleKeys: [112] }).moduleLabels]).toEqual([[0, { show: false }]]);
});

it('carries a map’s moves over to new keys, and leaves those of nodes', () => {
  const moves = { 'nodes:all': { 3: [1, 2] }, 'modules:1:all': { 3: [4, 5], 8: [6, 7] } };
  expect(MOVES.rekey(moves, (level, key) => (level === 1 && key === 3 ? 9 : null))).toEqual({
    'nodes:all': { 3: [1, 2] },
    'modules:1:all': { 9: [4, 5] },
  });
});
