import { chooseLabels } from './labels.ts';
import { linkShapes, nodeShapes, outlineShapes, terrainShapes } from './layers.ts';
import { legendShapes } from './legend.ts';
import { selectionShapes, topShapes } from './pointers.ts';
import { type Figure, rectangle } from './shapes.ts';
import type { StyledScene } from './styled-scene.ts';
import type { Viewport } from './viewport.ts';

/** All that a view shows, with the legend in a strip below it. */
export function drawFigure(styled: StyledScene, view: Viewport): Figure {
  styled.trace(Infinity);
  const { width, height } = view;
  const { canvas } = styled.inks;
  const legend = legendShapes(styled.appearance.legend, width, height, styled.inks);
  return {
    width,
    height: height + legend.height,
    layers: {
      background: [rectangle(0, 0, width, height + legend.height, canvas)],
      terrain: terrainShapes(styled, view),
      outlines: outlineShapes(styled, view),
      links: linkShapes(styled, view),
      nodes: nodeShapes(styled, view),
      tops: topShapes(styled, view),
      selection: selectionShapes(styled, view),
      labels: chooseLabels(styled, view).map(({ shape }) => shape),
      legend: legend.height ? [rectangle(0, height, width, legend.height, canvas), ...legend.shapes] : [],
    },
  };
}
