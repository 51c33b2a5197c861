import { type ReactElement, useEffect, useRef } from 'react';
import { paintScene } from '../../graph/drawing/plain-canvas.ts';
import { FONT } from '../../graph/drawing/shapes.ts';
import { StyledScene } from '../../graph/drawing/styled-scene.ts';
import { canvasMeasure } from '../../graph/drawing/to-canvas.ts';
import { usePlaced } from '../../state/placement.ts';
import { useTheme } from '../../state/theme.ts';
import { panelsNow } from './panels.ts';
import { onShownChange } from './shown.ts';

/** Changes closer together than this are painted once, since a large network takes long without WebGL. */
const REST_MS = 120;

function paintStill(canvas: HTMLCanvasElement, place: number): void {
  const panel = panelsNow().at(place);
  if (!panel || usePlaced.getState().settling || canvas.clientHeight === 0) return;
  const { scene, positions, appearance, highlight, touches, extent } = panel;
  const styled = new StyledScene(scene, positions, appearance, useTheme.getState());
  Object.assign(styled, { highlight, touches, extent, measure: canvasMeasure(FONT) }).trace(Infinity);
  const hitAt = paintScene(canvas, styled, styled.fitted(canvas.clientWidth, canvas.clientHeight));
  canvas.onclick = ({ offsetX, offsetY, shiftKey }) => panel.onClick(hitAt(offsetX, offsetY), shiftKey);
}

/** The stand-in for the live drawing where there is no WebGL2. */
export function Still({ place }: { place: number }): ReactElement {
  const element = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = element.current;
    if (!canvas) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const repaint = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => paintStill(canvas, place), REST_MS);
    };
    const resizes = new ResizeObserver(repaint);
    resizes.observe(canvas);
    const stops = [onShownChange(repaint), useTheme.subscribe(repaint)];
    return () => {
      for (const stop of stops) stop();
      resizes.disconnect();
      clearTimeout(timer);
    };
  }, [place]);
  return <canvas ref={element} className="still" role="img" aria-label="The network and its modules" />;
}
