import { describe, expect, it } from 'vitest';
import { NO_COLOUR } from '../colours.ts';
import type { Appearance } from '../scene.ts';
import { appearanceOf, lattice, type Shares, sceneOf } from '../testing/scenes.ts';
import { chooseLabels } from './labels.ts';
import { WEDGES } from './marks.ts';
import { pick } from './pick.ts';
import { spotOf } from './spots.ts';
import { StyledScene } from './styled-scene.ts';
import { unpack } from './theme.ts';
import { withUnchangedParts } from './unchanged.ts';

/** Nodes on a square lattice; the lower half is module 0 and the upper half module 1. */
function pictureOf(side: number, changes: Partial<Appearance> = {}) {
  const count = side * side;
  const shares: Shares = Array.from({ length: count }, (_, node) => [[Number(node >= count / 2), 1]]);
  const styled = new StyledScene(
    sceneOf(count, [[0, 1]]),
    lattice(count, side),
    appearanceOf(shares, changes),
    'light',
  );
  styled.trace(Infinity);
  return { styled, view: styled.fitted(730, 430) };
}

const NONE = { modules: [], nodes: [], selectedNode: null, selectedLink: null };

describe('marks', () => {
  it('end a pie with "other" only where shares are left over', () => {
    const appearance = appearanceOf([
      [
        [1, 0.5],
        [0, 0.25],
      ],
      [[0, 0.9999]],
      [],
    ]);
    const { wedgeColour, wedgeEnd } = new StyledScene(sceneOf(3, []), lattice(3, 3), appearance, 'light')
      .marks;
    expect(Array.from(wedgeColour.slice(0, 3), unpack)).toEqual([
      appearance.moduleColours[1],
      appearance.moduleColours[0],
      NO_COLOUR,
    ]);
    expect([...wedgeEnd.slice(0, 3), wedgeEnd[WEDGES]]).toEqual([0.5, 0.75, 1, 1]);
    expect(unpack(wedgeColour[2 * WEDGES])).toBe(NO_COLOUR);
  });

  it('fade all but what is highlighted', () => {
    const { styled } = pictureOf(2);
    const before = styled.marks;
    styled.highlight = { ...NONE, modules: [1], nodes: [0] };
    const kept = [0, 1, 2, 3].map(
      (node) => styled.marks.wedgeColour[node * WEDGES] === before.wedgeColour[node * WEDGES],
    );
    expect(kept).toEqual([true, false, true, true]);
    expect(styled.marks.linkOpacity[0]).toBeLessThan(before.linkOpacity[0]);
  });
});

describe('labels', () => {
  it('keep apart and within the frame', () => {
    const { styled, view } = pictureOf(12);
    const boxes = chooseLabels(styled, view).map(({ box }) => box);
    expect(boxes.length).toBeGreaterThan(10);
    for (const a of boxes) {
      expect(Math.min(a.left, a.low, view.width - a.right, view.height - a.high)).toBeGreaterThan(0);
      expect(
        boxes.filter((b) => a.left < b.right && b.left < a.right && a.low < b.high && b.low < a.high),
      ).toEqual([a]);
    }
  });

  it('name only modules in a crowd, and nodes too on zooming in', () => {
    const { styled, view } = pictureOf(60);
    const kinds = (zoom: number) =>
      chooseLabels(styled, { ...view, scale: view.scale * zoom }).map(({ target }) => target.kind);
    expect(kinds(1)).toEqual(['module', 'module']);
    expect(kinds(10)).toContain('node');
  });

  it('show a name once where a module is named after a node, selected or not', () => {
    const { styled, view } = pictureOf(4, { moduleNames: ['n1', 'n13 +2'] });
    const texts = () =>
      chooseLabels(styled, view)
        .map(({ shape }) => shape.text)
        .filter((text) => /^n13?\b/.test(text));
    expect(texts()).toEqual(['n1', 'n13 +2']);
    styled.highlight = { ...NONE, selectedNode: 1 };
    expect(texts()).toEqual(['n1', 'n13 +2']);
  });

  it('name the selected node even when switched off', () => {
    const { styled, view } = pictureOf(4, { moduleLabels: false, nodeLabels: false });
    styled.highlight = { ...NONE, selectedNode: 5 };
    expect(chooseLabels(styled, view).map(({ shape }) => shape.text)).toEqual(['n5']);
  });
});

it('picks nodes, links, outlines and module names', () => {
  const { styled, view } = pictureOf(4);
  const between = (u: number, v: number) => {
    const [a, b] = [u, v].map((node) => spotOf(styled, view, node));
    return pick(styled, view, [], (a.x + b.x) / 2, (a.y + b.y) / 2);
  };
  expect(between(6, 6)).toEqual({ kind: 'node', index: 6 });
  expect(between(0, 1)).toEqual({ kind: 'link', index: 0 });
  expect(between(8, 13)).toEqual({ kind: 'module', index: 1 });
  expect(pick(styled, view, [], 1, 1)).toBeNull();
  const name = { ...chooseLabels(styled, view)[0], box: { left: 0, right: 9, low: 0, high: 9 } };
  expect(pick(styled, view, [name], 1, 1)).toEqual({ kind: 'module', index: 0 });
});

it('traces in slices, and keeps what a cloned look leaves unchanged', () => {
  const { styled } = pictureOf(6);
  styled.positions = lattice(36, 9);
  expect(styled.trace(-1)).toBe(false);
  expect(styled.trace(Infinity)).toBe(true);
  const { outlines, radii } = styled;
  styled.appearance = withUnchangedParts(structuredClone(styled.appearance), styled.appearance);
  expect(styled.outlines).toBe(outlines);
  expect(styled.radii).toBe(radii);
  styled.appearance = withUnchangedParts(
    { ...styled.appearance, nodeSizes: new Float32Array(36) },
    styled.appearance,
  );
  expect(styled.radii[0]).toBeLessThan(radii[0]);
});
