import type { Hit } from '../scene.ts';
import { labelShape } from './label-setter.ts';
import { chooseLabels } from './labels.ts';
import { linkShapes, nodeShapes, outlineShapes, terrainShapes } from './layers.ts';
import { pick } from './pick.ts';
import { selectionShapes, topShapes } from './pointers.ts';
import type { StyledScene } from './styled-scene.ts';
import { paint } from './to-canvas.ts';
import type { Viewport } from './viewport.ts';

/**
 * Paints a view as the app's screen shows it, but without WebGL, with the outlines that `styled.trace` has
 * found so far. The function returned says what lies at a pixel.
 */
export function paintScene(
  canvas: HTMLCanvasElement,
  styled: StyledScene,
  view: Viewport,
): (x: number, y: number) => Hit | null {
  const labels = chooseLabels(styled, view);
  const layers = {
    terrain: terrainShapes(styled, view),
    outlines: outlineShapes(styled, view),
    links: linkShapes(styled, view),
    nodes: nodeShapes(styled, view),
    tops: topShapes(styled, view),
    selection: selectionShapes(styled, view),
    labels: labels.map(labelShape),
  };
  paint(canvas, { width: view.width, height: view.height, layers }, devicePixelRatio);
  return (x, y) => pick(styled, view, labels, x, y);
}
