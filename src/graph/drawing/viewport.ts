import { type Box, clamp } from '../geometry.ts';

/** What part of the picture a frame shows: (x, y) is in its middle, at `scale` pixels to the unit. */
export interface Viewport {
  x: number;
  y: number;
  scale: number;
  width: number;
  height: number;
}

export function screenX(view: Viewport, x: number): number {
  return view.width / 2 + (x - view.x) * view.scale;
}

export function screenY(view: Viewport, y: number): number {
  return view.height / 2 - (y - view.y) * view.scale;
}

export function toScreen(view: Viewport, points: Float32Array): Float32Array {
  const pixels = new Float32Array(points.length);
  for (let i = 0; i < points.length; i += 2) {
    pixels[i] = screenX(view, points[i]);
    pixels[i + 1] = screenY(view, points[i + 1]);
  }
  return pixels;
}

export function shows(view: Viewport, box: Box): boolean {
  const [across, up] = [view.width / 2 / view.scale, view.height / 2 / view.scale];
  return (
    box.right >= view.x - across &&
    box.left <= view.x + across &&
    box.high >= view.y - up &&
    box.low <= view.y + up
  );
}

/** However few the nodes, adjacent ones are not fitted farther apart than this, in pixels. */
const WIDEST_SPACING = 70;

/** The view that shows a box whole, with room for outlines and labels. */
export function fitViewport(box: Box, spacing: number, width: number, height: number): Viewport {
  const across = (width - 2 * clamp(width * 0.04, 0, 36)) / (box.right - box.left + 2.2 * spacing);
  const up = (height - 2 * clamp(height * 0.035, 0, 20)) / (box.high - box.low + 2.2 * spacing);
  const scale = Math.min(across, up, WIDEST_SPACING / spacing);
  return { x: (box.left + box.right) / 2, y: (box.low + box.high) / 2, scale, width, height };
}
