import { boxContains, distanceToSegment, length, ringsContain } from '../geometry.ts';
import type { Hit } from '../scene.ts';
import type { Label } from './label-setter.ts';
import type { StyledScene } from './styled-scene.ts';
import { toScreen, type Viewport } from './viewport.ts';

/** How near the pointer must be, in pixels. */
const SLACK = 3;
/** With nodes smaller than this, links lie so thick that one would always be in the way of the module. */
const LEAST_UNIT_FOR_LINKS = 5;

/** The item with the least measure under `limit`, or -1. */
function least(count: number, limit: number, measure: (item: number) => number): number {
  let [best, bestValue] = [-1, limit];
  for (let item = 0; item < count; item++) {
    const value = measure(item);
    if (value < bestValue) [best, bestValue] = [item, value];
  }
  return best;
}

/** The smallest outline around a pixel. */
export function moduleAt(
  { outlines, showsOutlines, outlined }: StyledScene,
  view: Viewport,
  pixelX: number,
  pixelY: number,
): number {
  const x = view.x + (pixelX - view.width / 2) / view.scale;
  const y = view.y - (pixelY - view.height / 2) / view.scale;
  return least(showsOutlines && outlined.areModules ? outlines.length : 0, Infinity, (module) => {
    const outline = outlines[module];
    if (!outline || !boxContains(outline.box, x, y) || !ringsContain(outline.rings, x, y)) return Infinity;
    return (outline.box.right - outline.box.left) * (outline.box.high - outline.box.low);
  });
}

/** What lies at a pixel: a module's name, a node, a node's label, a link or an outline, in that order. */
export function pick(styled: StyledScene, view: Viewport, labels: Label[], x: number, y: number): Hit | null {
  const { scene, radii } = styled;
  const pixels = toScreen(view, styled.unitLayout.positions);
  const unit = styled.unit(view);
  const label = labels.find(({ box }) => boxContains(box, x, y))?.target ?? undefined;
  const outside = (node: number): number =>
    length(pixels[2 * node] - x, pixels[2 * node + 1] - y) - radii[node] * unit;
  const node = least(radii.length, label ? 0 : Math.min(SLACK, unit / 3), outside);
  if (label && (node < 0 || (label.kind === 'module' && unit < LEAST_UNIT_FOR_LINKS))) return label;
  if (node >= 0) return { kind: 'node', index: node };

  const module = moduleAt(styled, view, x, y);
  if (module < 0 || unit >= LEAST_UNIT_FOR_LINKS) {
    const link = least(scene.source.length, SLACK, (at) =>
      distanceToSegment(x, y, pixels, scene.source[at], scene.target[at]),
    );
    if (link >= 0) return { kind: 'link', index: link };
  }
  return module < 0 ? null : { kind: 'module', index: module };
}
