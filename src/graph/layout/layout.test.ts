import { describe, expect, it } from 'vitest';
import { type Box, boxOf, distance, indices, nearestPoints, pointsOf } from '../geometry.ts';
import { cliqueRing, piesOf, type Shares, sceneOf } from '../testing/scenes.ts';
import { layOut } from './layout.ts';

const range = (count: number) => [...indices(count)];
const closest = (points: Float32Array) =>
  Math.min(...Array.from(nearestPoints(points), (other, i) => distance(points, i, other)));
const overlap = (a: Box, b: Box) =>
  a.left <= b.right && b.left <= a.right && a.low <= b.high && b.low <= a.high;

describe('a ring of cliques', () => {
  const [count, size] = [10, 8];
  const { scene, shares } = cliqueRing(count, size);
  const input = { ...scene, pies: piesOf(shares) };
  const positions = layOut(input);
  const middles = range(2 * count).map(
    (i) =>
      range(size).reduce((sum, node) => sum + positions[2 * ((i >> 1) * size + node) + (i & 1)], 0) / size,
  );
  const away = (node: number, module: number) =>
    Math.hypot(positions[2 * node] - middles[2 * module], positions[2 * node + 1] - middles[2 * module + 1]);
  const byNearness = (node: number) => range(count).sort((a, b) => away(node, a) - away(node, b));

  it('comes out the same every time, watched or not', () => {
    const frames: Float32Array[] = [];
    expect(layOut(input, (styled) => frames.push(styled()))).toEqual(positions);
    expect(frames[0]).not.toEqual(positions);
  });

  it('has each module in a region of its own, with shared nodes between them', () => {
    shares.forEach((list, node) => {
      expect(byNearness(node).slice(0, list.length).sort()).toEqual(list.map(([module]) => module).sort());
    });
  });

  it('has no nodes on top of each other', () => {
    expect(closest(positions)).toBeGreaterThan(0.8);
  });
});

it('packs components side by side into a landscape, the largest at the left', () => {
  const sizes = [40, ...range(90).map((i) => 1 + (i % 5))];
  const parts = sizes.map((size, i) =>
    range(size).map((node) => node + sizes.slice(0, i).reduce((a, b) => a + b, 0)),
  );
  const links = parts.flatMap(([first, ...rest]) => rest.map((node) => [first, node]));
  const shares = parts.flatMap((nodes, module) =>
    nodes.map((): Shares[0] => (nodes.length > 1 ? [[module, 1]] : [])),
  );
  const positions = layOut({ ...sceneOf(shares.length, links), pies: piesOf(shares) });
  const boxes = parts.map((nodes) => boxOf(pointsOf(positions, nodes)));
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  const { left, right, low, high } = boxOf(positions);
  expect(Math.abs((right - left) / (high - low) - 1.7)).toBeLessThan(0.3);
  expect(boxes[0].left - left).toBeLessThan(2);
});

it('keeps a module together though its links are not drawn', () => {
  const shares = range(60).map((node): Shares[0] => [[node % 6, 1]]);
  const positions = layOut({ ...sceneOf(60, []), pies: piesOf(shares) });
  expect(Array.from(nearestPoints(positions), (other) => other % 6)).toEqual(
    range(60).map((node) => node % 6),
  );
});

it('unfolds a grid that is all one module', () => {
  const links = range(144).flatMap((v) => [
    ...(v % 12 ? [[v - 1, v]] : []),
    ...(v >= 12 ? [[v - 12, v]] : []),
  ]);
  const positions = layOut({ ...sceneOf(144, links), pies: piesOf(range(144).map(() => [[0, 1]])) });
  const longest = Math.max(...links.map(([u, v]) => distance(positions, u, v)));
  expect(Math.min(distance(positions, 0, 143), distance(positions, 11, 132)) / longest).toBeGreaterThan(8);
});

it.each([
  ['nothing', 0, []],
  ['one node', 1, []],
  ['one link', 2, [[0, 1]]],
  ['a loop', 2, [[0, 0]]],
  ['a star', 200, range(199).map((leaf) => [0, leaf + 1])],
  ['a path', 200, range(199).map((node) => [node, node + 1])],
])('gives %s finite, distinct places, with modules or without', (_, count, links) => {
  for (const list of [[], [[0, 1]]] as Shares) {
    const positions = layOut({ ...sceneOf(count, links), pies: piesOf(range(count).map(() => list)) });
    expect(positions.filter(Number.isFinite)).toHaveLength(2 * count);
    expect(new Set(range(count).map((node) => pointsOf(positions, [node]).join())).size).toBe(count);
  }
});
