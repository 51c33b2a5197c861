import { create } from 'zustand';
import { drawFigure } from '../../graph/drawing/figure.ts';
import type { Figure } from '../../graph/drawing/shapes.ts';
import { StyledScene } from '../../graph/drawing/styled-scene.ts';
import type { GraphView } from '../../graph/graph-view.ts';
import { useTheme } from '../../state/theme.ts';
import { highlightOf, shownNow } from './shown.ts';

/** Null where there is no WebGL2. */
export const useGraphView = create<GraphView | null>(() => null);

const STILL = { width: 960, height: 600 };

/** What the screen shows, or without WebGL2 the whole network, with its legend. */
export function figure(): Figure {
  const shown = shownNow();
  if (!shown) throw new Error('The layout is not ready yet. Try again in a moment.');
  const view = useGraphView.getState();
  if (view) return view.figure();
  const picture = new StyledScene(
    shown.drawing.scene,
    shown.positions,
    shown.picture.appearance,
    useTheme.getState(),
  );
  picture.highlight = highlightOf(shown);
  return drawFigure(picture, picture.fitted(STILL.width, STILL.height));
}
