import { chooseLabels } from './labels.ts';
import { linkShapes, nodeShapes, outlineShapes, terrainShapes } from './layers.ts';
import { legendShapes } from './legend.ts';
import type { Picture } from './picture.ts';
import { selectionShapes, topShapes } from './pointers.ts';
import { type Drawing, rectangle } from './shapes.ts';
import type { View } from './view.ts';

/** All that a view shows, with the legend in a strip below it. */
export function drawFigure(picture: Picture, view: View): Drawing {
  picture.trace(Infinity);
  const { width, height } = view;
  const { canvas } = picture.inks;
  const legend = legendShapes(picture.look.legend, width, height, picture.inks);
  return {
    width,
    height: height + legend.height,
    layers: {
      background: [rectangle(0, 0, width, height + legend.height, canvas)],
      terrain: terrainShapes(picture, view),
      outlines: outlineShapes(picture, view),
      links: linkShapes(picture, view),
      nodes: nodeShapes(picture, view),
      tops: topShapes(picture, view),
      selection: selectionShapes(picture, view),
      labels: chooseLabels(picture, view).map(({ shape }) => shape),
      legend: legend.height ? [rectangle(0, height, width, legend.height, canvas), ...legend.shapes] : [],
    },
  };
}
