import { clamp } from '../geometry.ts';
import type { StyledScene } from './styled-scene.ts';
import { screenX, screenY, type Viewport } from './viewport.ts';

/** A disc on screen, in pixels. */
export interface Spot {
  x: number;
  y: number;
  radius: number;
}

export function spotOf(styled: StyledScene, view: Viewport, node: number, unit = styled.unit(view)): Spot {
  const { positions } = styled.unitLayout;
  return {
    x: screenX(view, positions[2 * node]),
    y: screenY(view, positions[2 * node + 1]),
    radius: styled.radii[node] * unit,
  };
}

/** Where the tops of the landscape are marked: halfway along their links. */
export function topSpots(styled: StyledScene, view: Viewport): Spot[] {
  const { source, target } = styled.scene;
  const { terrain } = styled.appearance;
  if (!terrain) return [];
  const unit = styled.unit(view);
  return Array.from(terrain.tops, (link) => {
    const a = spotOf(styled, view, source[link], unit);
    const b = spotOf(styled, view, target[link], unit);
    const radius = clamp(1.3 * unit, 3.5, 8) * (0.5 + 0.5 * terrain.heights[link]);
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, radius };
  });
}
