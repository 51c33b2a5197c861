import type { Target } from '../scene.ts';
import type { Picture } from './picture.ts';
import type { Shape } from './shapes.ts';
import { spotOf, topSpots } from './spots.ts';
import type { View } from './view.ts';

/** A triangle on each top of the landscape, as on a map. */
export function topShapes(picture: Picture, view: View): Shape[] {
  const { inks } = picture;
  return topSpots(picture, view).map(({ x, y, radius: size }) => {
    const points = [x, y - size, x + size, y + 0.7 * size, x - size, y + 0.7 * size];
    return { kind: 'polygon', points, fill: inks.text, stroke: inks.canvas, strokeWidth: size / 6 };
  });
}

/** A ring round a node, or a line along a link. */
export function pointerShapes(picture: Picture, view: View, { kind, index }: Target, width: number): Shape[] {
  const { scene, inks } = picture;
  const paint = { stroke: inks.text, strokeWidth: width };
  if (kind === 'node' && index < scene.names.length) {
    const { x, y, radius } = spotOf(picture, view, index);
    return [{ kind: 'circle', x, y, radius: radius + 1.5, ...paint }];
  }
  if (kind !== 'link' || index >= scene.source.length) return [];
  const a = spotOf(picture, view, scene.source[index]);
  const b = spotOf(picture, view, scene.target[index]);
  const apart = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const along = (t: number): number[] => [a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t];
  const points = [...along(a.radius / apart), ...along(1 - b.radius / apart)];
  return [{ kind: 'polygon', points, ...paint, strokeWidth: 1.5 * width }];
}

export function selectionShapes(picture: Picture, view: View): Shape[] {
  const { selectedNode, selectedLink } = picture.highlight;
  return [
    ...(selectedLink === null ? [] : pointerShapes(picture, view, { kind: 'link', index: selectedLink }, 2)),
    ...(selectedNode === null ? [] : pointerShapes(picture, view, { kind: 'node', index: selectedNode }, 2)),
  ];
}
