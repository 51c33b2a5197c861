import { clamp } from '../geometry.ts';
import { rampColour } from '../palette.ts';
import { rimWidth, THINNEST_LINK, WEDGES } from './marks.ts';
import type { Shape } from './shapes.ts';
import { spotOf } from './spots.ts';
import type { StyledScene } from './styled-scene.ts';
import { mix, unpack } from './theme.ts';
import { shows, toScreen, type Viewport } from './viewport.ts';

export function terrainShapes({ contours, inks, lit }: StyledScene, view: Viewport): Shape[] {
  const strength = lit ? 0.4 : 1;
  return contours.map(({ height, rings }) => ({
    kind: 'blob',
    rings: rings.map((ring) => toScreen(view, ring)),
    fill: mix(inks.canvas, rampColour(height), strength * (0.16 + 0.56 * height)),
    stroke: mix(rampColour(height), inks.text, 0.25),
    strokeOpacity: 0.45 * strength,
    strokeWidth: 0.7,
  }));
}

export function outlineShapes(styled: StyledScene, view: Viewport): Shape[] {
  const { appearance, lit, outlines } = styled;
  const chosen = new Set(styled.highlight.modules);
  const width = clamp(styled.unit(view) / 9, 0.6, 1.2);
  // The smaller the nodes, the more the regions must carry the colour.
  const tint = clamp(0.26 - 0.02 * styled.unit(view), 0.12, 0.22);
  return outlines.flatMap((outline, module): Shape[] => {
    if (!outline || !shows(view, outline.box) || !(styled.showsOutlines || chosen.has(module))) return [];
    const colour = appearance.moduleColours[module];
    const strength = chosen.has(module) ? 1.6 : lit ? 0.25 : 1;
    return [
      {
        kind: 'blob',
        rings: outline.rings.map((ring) => toScreen(view, ring)),
        // A tint would falsify the colours of the terrain.
        fill: appearance.terrain ? undefined : colour,
        fillOpacity: tint * strength,
        stroke: colour,
        strokeOpacity: 0.55 * strength,
        strokeWidth: chosen.has(module) ? 1.6 : width,
      },
    ];
  });
}

export function linkShapes(styled: StyledScene, view: Viewport): Shape[] {
  const { source, target } = styled.scene;
  const { linkColour, linkOpacity, linkWidth } = styled.marks;
  const pixels = toScreen(view, styled.unitLayout.positions);
  const unit = styled.unit(view);
  const shapes: Shape[] = [];
  source.forEach((u, link) => {
    const points = [pixels[2 * u], pixels[2 * u + 1], pixels[2 * target[link]], pixels[2 * target[link] + 1]];
    const [x0, y0, x1, y1] = points;
    if ((x0 < 0 && x1 < 0) || (y0 < 0 && y1 < 0)) return;
    if (Math.min(x0, x1) > view.width || Math.min(y0, y1) > view.height) return;
    const strokeWidth = Math.max(THINNEST_LINK, linkWidth[link] * unit);
    shapes.push({
      kind: 'polygon',
      points,
      stroke: unpack(linkColour[link]),
      strokeOpacity: linkOpacity[link],
      strokeWidth,
    });
  });
  return shapes;
}

export function nodeShapes(styled: StyledScene, view: Viewport): Shape[] {
  const { wedgeColour, wedgeEnd } = styled.marks;
  const unit = styled.unit(view);
  const shapes: Shape[] = [];
  for (const node of styled.order) {
    const { x, y, radius: outer } = spotOf(styled, view, node, unit);
    if (x < -outer || y < -outer || x > view.width + outer || y > view.height + outer) continue;
    const radius = outer - rimWidth(outer);
    if (radius < outer) shapes.push({ kind: 'circle', x, y, radius: outer, fill: styled.inks.canvas });
    // The first slice is a whole disc under the others, so that no background shows through the seams.
    shapes.push({ kind: 'circle', x, y, radius, fill: unpack(wedgeColour[node * WEDGES]) });
    for (let at = node * WEDGES; wedgeEnd[at] < 1; at++) {
      shapes.push({
        kind: 'wedge',
        x,
        y,
        radius,
        from: wedgeEnd[at],
        to: wedgeEnd[at + 1],
        fill: unpack(wedgeColour[at + 1]),
      });
    }
  }
  return shapes;
}
