import { beforeEach, expect, it } from 'vitest';
import { findLink, freeSpot, MOST_NODES, moveNode, NEW_WEIGHT, remove } from './edits.ts';
import { EXAMPLE } from './example.ts';
import { edit, pick, placeNode, select, undo, useDrawing, weigh } from './store.ts';

const now = useDrawing.getState;
beforeEach(() => useDrawing.setState(useDrawing.getInitialState()));

it('links two nodes picked in turn, and leaves a link that is there as it is', () => {
  for (const id of [13, 1, 3, 1]) pick([id]);
  expect(findLink(now().sketch, [1, 13])?.weight).toBe(NEW_WEIGHT);
  expect(findLink(now().sketch, [1, 3])).toEqual(findLink(EXAMPLE, [1, 3]));
  expect(now().selected).toEqual([1, 3]);
});

it('removes a node with its links, and a link without its nodes', () => {
  select([2, 5]);
  edit((sketch) => remove(sketch, [5]));
  expect(now().sketch.links).toEqual(EXAMPLE.links.filter(({ a, b }) => a !== 5 && b !== 5));
  expect(now().selected).toBeNull();
  expect(remove(EXAMPLE, [1, 2])).toEqual({ nodes: EXAMPLE.nodes, links: EXAMPLE.links.slice(1) });
});

it('undoes a whole drag, or a whole change of weight, at once', () => {
  for (const x of [200, 210, 220]) edit((sketch) => moveNode(sketch, 1, [x, 100]), 'move 1');
  const moved = now().sketch;
  for (const weight of [5, 6, 70]) weigh(1, 2, weight);
  expect(findLink(now().sketch, [1, 2])?.weight).toBe(10);
  undo();
  expect(now().sketch).toBe(moved);
  undo();
  expect(now().sketch).toBe(EXAMPLE);
});

it('finds every node a place of its own until the board is full', () => {
  for (let i = 0; i < MOST_NODES; i++) placeNode(freeSpot(now().sketch));
  expect(now().sketch.nodes).toHaveLength(MOST_NODES);
  expect(new Set(now().sketch.nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(MOST_NODES);
});
