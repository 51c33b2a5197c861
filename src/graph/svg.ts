import { drawFigure } from './drawing/figure.ts';
import { Picture } from './drawing/picture.ts';
import type { Theme } from './drawing/theme.ts';
import { toSvg } from './drawing/to-svg.ts';
import type { Look, Scene } from './scene.ts';

/** The whole scene fitted to a frame, with the legend added below. It needs neither a page nor WebGL. */
export function sceneToSvg(
  scene: Scene,
  positions: Float32Array,
  look: Look,
  { width, height, theme }: { width: number; height: number; theme: Theme },
): string {
  const picture = new Picture(scene, positions, look, theme);
  return toSvg(drawFigure(picture, picture.fitted(width, height)));
}
