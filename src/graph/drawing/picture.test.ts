import { describe, expect, it } from 'vitest';
import { NO_COLOUR } from '../colours.ts';
import type { Look } from '../scene.ts';
import { lattice, lookOf, type Shares, sceneOf } from '../testing/scenes.ts';
import { chooseLabels } from './labels.ts';
import { WEDGES } from './marks.ts';
import { pick } from './pick.ts';
import { Picture } from './picture.ts';
import { spotOf } from './spots.ts';
import { unpack } from './theme.ts';
import { withUnchangedParts } from './unchanged.ts';

/** Nodes on a square lattice; the lower half is module 0 and the upper half module 1. */
function pictureOf(side: number, changes: Partial<Look> = {}) {
  const count = side * side;
  const shares: Shares = Array.from({ length: count }, (_, node) => [[Number(node >= count / 2), 1]]);
  const picture = new Picture(
    sceneOf(count, [[0, 1]]),
    lattice(count, side),
    lookOf(shares, changes),
    'light',
  );
  picture.trace(Infinity);
  return { picture, view: picture.fitted(730, 430) };
}

const NONE = { modules: [], nodes: [], selectedNode: null, selectedLink: null };

describe('marks', () => {
  it('end a pie with "other" only where shares are left over', () => {
    const look = lookOf([
      [
        [1, 0.5],
        [0, 0.25],
      ],
      [[0, 0.9999]],
      [],
    ]);
    const { wedgeColour, wedgeEnd } = new Picture(sceneOf(3, []), lattice(3, 3), look, 'light').marks;
    expect(Array.from(wedgeColour.slice(0, 3), unpack)).toEqual([
      look.moduleColours[1],
      look.moduleColours[0],
      NO_COLOUR,
    ]);
    expect([...wedgeEnd.slice(0, 3), wedgeEnd[WEDGES]]).toEqual([0.5, 0.75, 1, 1]);
    expect(unpack(wedgeColour[2 * WEDGES])).toBe(NO_COLOUR);
  });

  it('fade all but what is highlighted', () => {
    const { picture } = pictureOf(2);
    const before = picture.marks;
    picture.highlight = { ...NONE, modules: [1], nodes: [0] };
    const kept = [0, 1, 2, 3].map(
      (node) => picture.marks.wedgeColour[node * WEDGES] === before.wedgeColour[node * WEDGES],
    );
    expect(kept).toEqual([true, false, true, true]);
    expect(picture.marks.linkOpacity[0]).toBeLessThan(before.linkOpacity[0]);
  });
});

describe('labels', () => {
  it('keep apart and within the frame', () => {
    const { picture, view } = pictureOf(12);
    const boxes = chooseLabels(picture, view).map(({ box }) => box);
    expect(boxes.length).toBeGreaterThan(10);
    for (const a of boxes) {
      expect(Math.min(a.left, a.low, view.width - a.right, view.height - a.high)).toBeGreaterThan(0);
      expect(
        boxes.filter((b) => a.left < b.right && b.left < a.right && a.low < b.high && b.low < a.high),
      ).toEqual([a]);
    }
  });

  it('name only modules in a crowd, and nodes too on zooming in', () => {
    const { picture, view } = pictureOf(60);
    const kinds = (zoom: number) =>
      chooseLabels(picture, { ...view, scale: view.scale * zoom }).map(({ target }) => target.kind);
    expect(kinds(1)).toEqual(['module', 'module']);
    expect(kinds(10)).toContain('node');
  });

  it('show a name once where a module is named after a node, selected or not', () => {
    const { picture, view } = pictureOf(4, { moduleNames: ['n1', 'n13 +2'] });
    const texts = () =>
      chooseLabels(picture, view)
        .map(({ shape }) => shape.text)
        .filter((text) => /^n13?\b/.test(text));
    expect(texts()).toEqual(['n1', 'n13 +2']);
    picture.highlight = { ...NONE, selectedNode: 1 };
    expect(texts()).toEqual(['n1', 'n13 +2']);
  });

  it('name the selected node even when switched off', () => {
    const { picture, view } = pictureOf(4, { moduleLabels: false, nodeLabels: false });
    picture.highlight = { ...NONE, selectedNode: 5 };
    expect(chooseLabels(picture, view).map(({ shape }) => shape.text)).toEqual(['n5']);
  });
});

it('picks nodes, links, outlines and module names', () => {
  const { picture, view } = pictureOf(4);
  const between = (u: number, v: number) => {
    const [a, b] = [u, v].map((node) => spotOf(picture, view, node));
    return pick(picture, view, [], (a.x + b.x) / 2, (a.y + b.y) / 2);
  };
  expect(between(6, 6)).toEqual({ kind: 'node', index: 6 });
  expect(between(0, 1)).toEqual({ kind: 'link', index: 0 });
  expect(between(8, 13)).toEqual({ kind: 'module', index: 1 });
  expect(pick(picture, view, [], 1, 1)).toBeNull();
  const name = { ...chooseLabels(picture, view)[0], box: { left: 0, right: 9, low: 0, high: 9 } };
  expect(pick(picture, view, [name], 1, 1)).toEqual({ kind: 'module', index: 0 });
});

it('traces in slices, and keeps what a cloned look leaves unchanged', () => {
  const { picture } = pictureOf(6);
  picture.positions = lattice(36, 9);
  expect(picture.trace(-1)).toBe(false);
  expect(picture.trace(Infinity)).toBe(true);
  const { outlines, radii } = picture;
  picture.look = withUnchangedParts(structuredClone(picture.look), picture.look);
  expect(picture.outlines).toBe(outlines);
  expect(picture.radii).toBe(radii);
  picture.look = withUnchangedParts({ ...picture.look, nodeSizes: new Float32Array(36) }, picture.look);
  expect(picture.radii[0]).toBeLessThan(radii[0]);
});
