import type { Hit } from '../scene.ts';
import { slice } from './layers.ts';
import type { Shape } from './shapes.ts';
import { spotOf, topSpots } from './spots.ts';
import type { StyledScene } from './styled-scene.ts';
import type { Viewport } from './viewport.ts';

/** Of the ring round a marked node. */
export const MARK_WIDTH = 1.5;

/** A triangle on each top of the landscape, as on a map. */
export function topShapes(styled: StyledScene, view: Viewport): Shape[] {
  const { inks } = styled;
  return topSpots(styled, view).map(({ x, y, radius: size }) => {
    const points = [x, y - size, x + size, y + 0.7 * size, x - size, y + 0.7 * size];
    return { kind: 'polygon', points, fill: inks.text, stroke: inks.canvas, strokeWidth: size / 6 };
  });
}

/** A ring round a node, or a line along a link. */
export function pointerShapes(
  styled: StyledScene,
  view: Viewport,
  { kind, index }: Hit,
  width: number,
  gap = 1.5,
): Shape[] {
  const { scene, inks } = styled;
  const paint = { stroke: inks.text, strokeWidth: width };
  if (kind === 'node' && index < scene.names.length) {
    const spot = spotOf(styled, view, index);
    return [slice({ ...spot, radius: spot.radius + gap }, scene.kinds?.of[index] === 1, paint)];
  }
  if (kind !== 'link' || index >= scene.source.length) return [];
  const a = spotOf(styled, view, scene.source[index]);
  const b = spotOf(styled, view, scene.target[index]);
  const apart = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const along = (t: number): number[] => [a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t];
  const points = [...along(a.radius / apart), ...along(1 - b.radius / apart)];
  return [{ kind: 'polygon', points, ...paint, strokeWidth: 1.5 * width }];
}

export function selectionShapes(styled: StyledScene, view: Viewport): Shape[] {
  const { selectedNode, selectedLink, marked = [] } = styled.highlight;
  return [
    ...marked.flatMap((index) => pointerShapes(styled, view, { kind: 'node', index }, MARK_WIDTH, 0.4)),
    ...(selectedLink === null ? [] : pointerShapes(styled, view, { kind: 'link', index: selectedLink }, 2)),
    ...(selectedNode === null ? [] : pointerShapes(styled, view, { kind: 'node', index: selectedNode }, 2)),
  ];
}
