import { describe, expect, it } from 'vitest';
import { type Box, boxOf, distance, indices, nearestPoints, pointsOf } from '../geometry.ts';
import { cliqueRing, piesOf, type Shares, sceneOf } from '../testing/scenes.ts';
import { extendLayout } from './extend.ts';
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

describe('with parents', () => {
  const [count, size] = [48, 6];
  const { scene, shares } = cliqueRing(count, size);
  // Neighbours on the ring never share a parent, so links alone would mix them.
  const parents = Int32Array.from(range(count), (module) => module % 8);
  const lineage = [parents, parents.map((parent) => parent % 2)];
  const nearestOthers = (points: Float32Array) => Array.from(nearestPoints(points));

  it('has each module nearest to a sibling, as nodes and on a map', () => {
    const positions = layOut({ ...scene, pies: piesOf(shares), lineage });
    const middles = Float32Array.from(range(2 * count), (i) =>
      range(size).reduce((sum, node) => sum + positions[2 * ((i >> 1) * size + node) + (i & 1)], 0),
    );
    const ring = sceneOf(
      count,
      range(count).map((module) => [module, (module + 1) % count]),
    );
    const map = layOut({ ...ring, pies: piesOf(range(count).map((module) => [[module, 1]])), lineage });
    for (const points of [middles, map])
      expect(nearestOthers(points).map((other) => parents[other])).toEqual([...parents]);
  });

  it('keeps a node without a module near the family that it is linked to', () => {
    const links = [...Array.from(scene.source, (u, e) => [u, scene.target[e]]), [shares.length, 2]];
    const positions = layOut({
      ...sceneOf(shares.length + 1, links),
      pies: piesOf([...shares, []]),
      lineage,
    });
    expect(parents[shares[nearestOthers(positions)[shares.length]][0][0]]).toBe(parents[0]);
  });
});

it('extends a layout without moving it: new nodes go by their neighbours, and strangers apart', () => {
  const { scene, shares } = cliqueRing(6, 6);
  const known = layOut({ ...scene, pies: piesOf(shares) });
  const [near, behind, ...strangers] = range(4).map((i) => shares.length + i);
  const links = [
    ...Array.from(scene.source, (u, e) => [u, scene.target[e]]),
    [near, 2],
    [near, 3],
    [behind, near],
    strangers,
  ];
  const pies = piesOf([...shares, [[0, 1]], [[0, 1]], [[6, 1]], [[6, 1]]]);
  const wanted = Float32Array.from([...known, ...Array(8).fill(Number.NaN)]);
  const positions = extendLayout({ ...sceneOf(shares.length + 4, links), pies }, wanted);
  expect(positions.slice(0, known.length)).toEqual(known);
  expect(distance(positions, behind, 2)).toBeLessThan(distance(positions, behind, 20) / 2);
  expect(closest(positions)).toBeGreaterThan(closest(known) / 2);
  expect(overlap(boxOf(known), boxOf(pointsOf(positions, strangers)))).toBe(false);
});
