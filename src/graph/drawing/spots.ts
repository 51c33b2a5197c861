import { clamp } from '../geometry.ts';
import type { Picture } from './picture.ts';
import { screenX, screenY, type View } from './view.ts';

/** A disc on screen, in pixels. */
export interface Spot {
  x: number;
  y: number;
  radius: number;
}

export function spotOf(picture: Picture, view: View, node: number, unit = picture.unit(view)): Spot {
  const { positions } = picture.placement;
  return {
    x: screenX(view, positions[2 * node]),
    y: screenY(view, positions[2 * node + 1]),
    radius: picture.radii[node] * unit,
  };
}

/** Where the tops of the landscape are marked: halfway along their links. */
export function topSpots(picture: Picture, view: View): Spot[] {
  const { source, target } = picture.scene;
  const { terrain } = picture.look;
  if (!terrain) return [];
  const unit = picture.unit(view);
  return Array.from(terrain.tops, (link) => {
    const a = spotOf(picture, view, source[link], unit);
    const b = spotOf(picture, view, target[link], unit);
    const radius = clamp(1.3 * unit, 3.5, 8) * (0.5 + 0.5 * terrain.heights[link]);
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, radius };
  });
}
