import { type Box, clamp, length } from '../../graph/geometry.ts';
import type { Sketch, SketchLink } from '../answers/sketch.ts';
import type { Point } from '../diagram/fit.ts';

export const BOARD: Box = { left: 0, right: 900, low: 0, high: 560 };
/** Sets the size of nodes and how closely outlines follow them. */
export const SPACING = 56;
/** Nodes keep this far from the edge, which leaves room for their outlines. */
const EDGE = 45;
export const MOST_NODES = 60;
export const WEIGHTS = { min: 1, max: 10 };
export const NEW_WEIGHT = 3;

/** A node by its id, or a link by the ids of its ends. */
export type Item = [id: number] | [a: number, b: number];

export function nameOf(item: Item): string {
  return item.length === 1 ? `Node ${item[0]}` : `Link ${item.join('–')}`;
}

export function linkItem(a: number, b: number): Item {
  return [Math.min(a, b), Math.max(a, b)];
}

export function findLink({ links }: Sketch, [a, b]: Item): SketchLink | undefined {
  return links.find((link) => link.a === a && link.b === b);
}

export function itemsOf({ nodes, links }: Sketch): Item[] {
  return [...nodes.map(({ id }): Item => [id]), ...links.map(({ a, b }): Item => [a, b])];
}

function onBoard([x, y]: Point): { x: number; y: number } {
  return { x: clamp(x, EDGE, BOARD.right - EDGE), y: clamp(y, EDGE, BOARD.high - EDGE) };
}

/** The spot of a coarse grid that is farthest from every node, and of those the most central. */
export function freeSpot({ nodes }: Sketch): Point {
  const spots = Array.from(
    { length: 15 * 9 },
    (_, i): Point => [65 + 55 * (i % 15), 60 + 55 * Math.floor(i / 15)],
  );
  const merit = ([x, y]: Point): number =>
    Math.min(110, ...nodes.map((node) => length(node.x - x, node.y - y))) -
    1e-3 * length(x - BOARD.right / 2, y - BOARD.high / 2);
  return spots.reduce((best, spot) => (merit(spot) > merit(best) ? spot : best));
}

export function nextId({ nodes }: Sketch): number {
  return 1 + Math.max(0, ...nodes.map(({ id }) => id));
}

export function addNode(sketch: Sketch, at: Point): Sketch {
  return { ...sketch, nodes: [...sketch.nodes, { id: nextId(sketch), ...onBoard(at) }] };
}

export function moveNode(sketch: Sketch, id: number, to: Point): Sketch {
  return { ...sketch, nodes: sketch.nodes.map((node) => (node.id === id ? { id, ...onBoard(to) } : node)) };
}

/** A node takes its links with it. */
export function remove({ nodes, links }: Sketch, item: Item): Sketch {
  return {
    nodes: nodes.filter(({ id }) => item.length === 2 || id !== item[0]),
    links: links.filter(({ a, b }) => !item.every((id) => id === a || id === b)),
  };
}

/** Adds the link if it is not there. */
export function setLink(sketch: Sketch, one: number, other: number, weight: number): Sketch {
  const [a, b] = [Math.min(one, other), Math.max(one, other)];
  const link = { a, b, weight: clamp(weight, WEIGHTS.min, WEIGHTS.max) };
  const links = [...remove(sketch, [a, b]).links, link].sort((p, q) => p.a - q.a || p.b - q.b);
  return { ...sketch, links };
}
