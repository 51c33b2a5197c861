import { labelShape } from '../drawing/label-setter.ts';
import { isRoomy } from '../drawing/labelling.ts';
import { linkShapes, nodeShapes, outlineShapes, terrainShapes } from '../drawing/layers.ts';
import { selectionShapes, topShapes } from '../drawing/pointers.ts';
import { LINE_HEIGHT, type PrintFigure, rectangle, type Shape } from '../drawing/shapes.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { printable, wrap } from '../drawing/text.ts';
import type { Viewport } from '../drawing/viewport.ts';
import { type Box, grow } from '../geometry.ts';
import { type FigureLabels, figureLabels, type LabelChoice } from './labels.ts';
import { legendShapes, type MarkTitles } from './legend.ts';
import { FIGURE_FONT, PIXELS_PER_MM, POINTS_PER_PIXEL } from './paper.ts';

export interface FigureRequest extends Omit<LabelChoice, 'size'>, MarkTitles {
  title: string;
  /** One drawing, or two that share their extent. */
  panels: { styled: StyledScene; title?: string }[];
  /** In millimetres. Without a height, the drawing's shape decides. */
  width: number;
  height: number | null;
  /** In points. */
  typeSize: number;
  legend: boolean;
  transparent: boolean;
  /** The part of the unit square to show, if not all that is drawn. */
  window?: Box;
  /** A view to keep, while something is being dragged. */
  held?: Viewport;
}

export interface ComposedPanel extends FigureLabels {
  styled: StyledScene;
  view: Viewport;
  left: number;
  top: number;
}

export interface Composed {
  figure: PrintFigure;
  panels: ComposedPanel[];
}

/** In millimetres: the tallest figure that a journal's page holds, and the width from which two panels stand side by side. */
const PAGE_HEIGHT = 220;
export const ABREAST_FROM = 120;
/** In type sizes: the room for labels beside the outermost outlines, above and below them, and round the legend. */
const SIDE_ROOM = 1.2;
const END_ROOM = 1.7;
const MARGIN = 0.5;
const NAMED_NODE_SCALE = 0.8;
const TITLE_SIZE = 1.35;
/** However few the nodes, adjacent ones are no farther apart than this many type sizes. */
const WIDEST_SPACING = 6;

/** The view of a box in a frame of this width, and of this height or else the height that it needs. */
function fit(
  styled: StyledScene,
  { window }: FigureRequest,
  size: number,
  width: number,
  height: number,
  fixed: boolean,
): Viewport {
  const { spacing } = styled.unitLayout;
  const box = window ?? grow(styled.box, spacing);
  const [side, end] = window
    ? [0, 0]
    : [Math.min(SIDE_ROOM * size, width / 8), Math.min(END_ROOM * size, height / 8)];
  const tall = box.high - box.low;
  const scale = Math.min(
    (width - 2 * side) / (box.right - box.left),
    (height - 2 * end) / tall,
    window ? Infinity : (WIDEST_SPACING * size) / spacing,
  );
  return {
    x: (box.left + box.right) / 2,
    y: (box.low + box.high) / 2,
    scale,
    width,
    height: fixed ? height : tall * scale + 2 * end,
  };
}

function panelLayers({ styled, view, labels }: ComposedPanel): Record<string, Shape[]> {
  const named = (isNode: boolean): Shape[] =>
    labels.filter(({ target }) => (target?.kind === 'node') === isNode).map(labelShape);
  return {
    Terrain: terrainShapes(styled, view),
    Outlines: outlineShapes(styled, view),
    Links: linkShapes(styled, view),
    Nodes: nodeShapes(styled, view),
    Tops: topShapes(styled, view),
    Marks: selectionShapes(styled, view),
    'Node names': named(true),
    'Module names': named(false),
  };
}

/** Lays a figure out for its size on paper: titles, drawings with their labels, and the legend below. */
export function composeFigure(request: FigureRequest): Composed {
  const size = request.typeSize / POINTS_PER_PIXEL;
  const width = request.width * PIXELS_PER_MM;
  const [{ styled: first }] = request.panels;
  const columns = request.width >= ABREAST_FROM ? request.panels.length : 1;
  const rows = request.panels.length / columns;
  const [margin, across] = [MARGIN * size, width / columns];
  const legendAt = (top: number): ReturnType<typeof legendShapes> =>
    request.legend
      ? legendShapes(
          request.panels.map(({ styled }) => styled),
          { left: margin, width: width - 2 * margin, top, size },
          request,
        )
      : { shapes: [], height: 0 };
  const legendHeight = legendAt(0).height && legendAt(0).height + margin;
  const titleWidth = (line: string): number => first.measure(line, TITLE_SIZE * size, 700);
  const titles = request.panels.map(({ title }) =>
    title ? wrap(printable(title), across - 2 * margin, titleWidth) : [],
  );
  const titleLines = Math.max(...titles.map((lines) => lines.length));
  const titleHeight = titleLines && titleLines * LINE_HEIGHT * TITLE_SIZE * size + margin;

  const room =
    ((request.height ?? Math.max(PAGE_HEIGHT, request.width)) * PIXELS_PER_MM - legendHeight) / rows -
    titleHeight;
  if (room < 3 * size)
    throw new Error(
      'At this size there is no room for the drawing. Make the figure larger or the type smaller, or leave the legend out.',
    );
  const view = request.held ?? fit(first, request, size, across, room, request.height !== null);
  const panels = request.panels.map(({ styled }, i): ComposedPanel => {
    styled.trace(Infinity);
    styled.nodeScale =
      ['auto', 'all'].includes(request.nodeNames) && !styled.isMap && isRoomy(styled, view)
        ? NAMED_NODE_SCALE
        : 1;
    const [left, top] = [
      (i % columns) * across,
      Math.floor(i / columns) * (titleHeight + view.height) + titleHeight,
    ];
    return { styled, view, left, top, ...figureLabels(styled, view, { ...request, size }) };
  });

  const bottom = rows * (titleHeight + view.height);
  const height = bottom + legendHeight;
  const layers: Record<string, Shape[]> = {
    Background: request.transparent ? [] : [rectangle(0, 0, width, height, first.inks.canvas)],
  };
  for (const [i, panel] of panels.entries()) {
    const plain = panels.length === 1 && titleHeight === 0 && !request.window;
    for (const [name, shapes] of Object.entries(panelLayers(panel))) {
      layers[name] ??= [];
      if (plain) layers[name] = shapes;
      else if (shapes.length > 0) {
        const clip = { width: view.width, height: view.height };
        layers[name].push({
          kind: 'group',
          name: `${name} ${i + 1}`,
          shapes,
          matrix: [1, 0, 0, 1, panel.left, panel.top],
          clip,
        });
      }
    }
  }
  layers.Titles = panels.flatMap(({ left, top }, i): Shape[] => {
    const style = { align: 'start', size: TITLE_SIZE * size, weight: 700, fill: first.inks.text } as const;
    const y = top - titleHeight + margin + 0.9 * style.size;
    return titles[i].length > 0
      ? [{ kind: 'text', text: titles[i].join('\n'), x: left + margin, y, ...style }]
      : [];
  });
  layers.Legend = legendAt(bottom).shapes;
  const figure = {
    title: request.title,
    width,
    height,
    pointsPerPixel: POINTS_PER_PIXEL,
    font: FIGURE_FONT,
    layers,
  };
  return { figure, panels };
}
