import { clamp } from '../geometry.ts';
import { rampColour } from '../palette.ts';
import { rimWidth, SQUARE_HALF, THINNEST_LINK, WEDGES } from './marks.ts';
import type { Paint, Shape } from './shapes.ts';
import { type Spot, spotOf } from './spots.ts';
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
  const { names, colours } = styled.outlined;
  const chosen = new Set(styled.outlined.chosen);
  const width = clamp(styled.unit(view) / 9, 0.6, 1.2);
  // The smaller the nodes, the more the regions must carry the colour.
  const tint = clamp(0.26 - 0.02 * styled.unit(view), 0.12, 0.22);
  // A tint would falsify colours that stand for values.
  const bare = appearance.terrain || appearance.nodeColours;
  return outlines.flatMap((outline, module): Shape[] => {
    if (!outline || !shows(view, outline.box) || !(styled.showsOutlines || chosen.has(module))) return [];
    const strength = chosen.has(module) ? 1.6 : lit ? 0.25 : 1;
    const blob: Shape = {
      kind: 'blob',
      rings: outline.rings.map((ring) => toScreen(view, ring)),
      fill: bare ? undefined : colours[module],
      fillOpacity: tint * strength,
      stroke: colours[module],
      strokeOpacity: Math.min(1, (bare ? 0.9 : 0.55) * strength),
      strokeWidth: chosen.has(module) ? 1.6 : bare ? 1.25 * width : width,
    };
    return outline.rings.length > 0
      ? [{ kind: 'group', name: `Outline of ${names[module] || module}`, shapes: [blob] }]
      : [];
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

/** A slice of a square, in turns clockwise from the top. */
function squareSlice({ x, y, radius }: Spot, from: number, to: number, paint: Paint): Shape {
  const corners = [1, 3, 5, 7].map((eighths) => eighths / 8).filter((turn) => turn > from && turn < to);
  const rim = (to - from < 1 ? [from, ...corners, to] : corners).flatMap((turn) => {
    const [dx, dy] = [Math.sin(2 * Math.PI * turn), -Math.cos(2 * Math.PI * turn)];
    const reach = (SQUARE_HALF * radius) / Math.max(Math.abs(dx), Math.abs(dy));
    return [x + reach * dx, y + reach * dy];
  });
  return { kind: 'polygon', points: to - from < 1 ? [x, y, ...rim] : rim, ...paint };
}

/** A node's disc or square, or a slice of it. */
export function slice(spot: Spot, square: boolean, paint: Paint, from = 0, to = 1): Shape {
  if (square) return squareSlice(spot, from, to, paint);
  return to - from < 1
    ? { kind: 'wedge', ...spot, from, to, ...paint }
    : { kind: 'circle', ...spot, ...paint };
}

export function nodeShapes(styled: StyledScene, view: Viewport): Shape[] {
  const { names, kinds } = styled.scene;
  const { wedgeColour, wedgeEnd } = styled.marks;
  const unit = styled.unit(view);
  const groups: Shape[] = [];
  for (const node of styled.order) {
    const outer = spotOf(styled, view, node, unit);
    const { x, y, radius } = outer;
    if (x < -radius || y < -radius || x > view.width + radius || y > view.height + radius) continue;
    const inner = { x, y, radius: radius - rimWidth(radius) };
    const square = kinds?.of[node] === 1;
    const shapes = inner.radius < radius ? [slice(outer, square, { fill: styled.inks.canvas })] : [];
    // The first slice is a whole disc under the others, so that no background shows through the seams.
    shapes.push(slice(inner, square, { fill: unpack(wedgeColour[node * WEDGES]) }));
    for (let at = node * WEDGES; wedgeEnd[at] < 1; at++)
      shapes.push(
        slice(inner, square, { fill: unpack(wedgeColour[at + 1]) }, wedgeEnd[at], wedgeEnd[at + 1]),
      );
    groups.push({ kind: 'group', name: names[node], shapes });
  }
  return groups;
}
