import { counted } from '../../engine/core/numbers.ts';
import { type PrintFigure, rectangle, type Shape, type Text, textsIn } from '../../graph/drawing/shapes.ts';
import { INKS } from '../../graph/drawing/theme.ts';
import { canvasMeasure } from '../../graph/drawing/to-canvas.ts';
import { loadFontsFor } from '../../graph/figure/browser-fonts.ts';
import { FIGURE_FONT } from '../../graph/figure/paper.ts';
import { chartShapes } from './chart-shapes.ts';

export type Axes = [across: string, up?: string];

/** Charts set their axes in type of this many pixels, which becomes the figure's type size. */
export const CHART_TYPE = 11;
const TITLE_TYPE = 13;
const MARGIN = 6;
const CAPTION = 15;

/** The pixels round the chart that its title and captions take. */
export function chartMargins(axes?: Axes): { left: number; top: number; bottom: number } {
  return { left: axes?.[1] ? CAPTION : 0, top: 24, bottom: MARGIN + (axes ? CAPTION : 0) };
}

/** The figure of the chart that is drawn in `stage`. */
export async function readChart(
  stage: HTMLElement,
  title: string,
  pointsPerPixel: number,
  axes?: Axes,
): Promise<PrintFigure> {
  await loadFontsFor([title, stage.textContent, String(axes)]);
  const [svg] = [...stage.querySelectorAll('svg')].sort((a, b) => b.clientWidth - a.clientWidth);
  if (!svg) throw new Error('There is no chart to save yet.');
  const { left, top, bottom } = chartMargins(axes);
  const { marks, texts } = chartShapes(svg, left, top);
  const width = left + stage.getBoundingClientRect().width;
  const height =
    top + Math.max(stage.getBoundingClientRect().height, svg.getBoundingClientRect().height) + bottom;
  const text = (words: string, x: number, y: number): Text => ({
    kind: 'text',
    text: words,
    x,
    y,
    align: 'middle',
    size: CHART_TYPE,
    weight: 400,
    fill: INKS.light.text,
  });
  if (axes) texts.push(text(axes[0], (left + width) / 2, height - MARGIN - 2));
  if (axes?.[1])
    texts.push({
      kind: 'group',
      name: axes[1],
      matrix: [0, -1, 1, 0, CAPTION - 1, (top + height - bottom) / 2],
      shapes: [text(axes[1], 0, 0)],
    });
  const size = Math.min(TITLE_TYPE, (width - 2 * MARGIN) / canvasMeasure(FIGURE_FONT)(title, 1, 700));
  const heading: Shape = { ...text(title, MARGIN, 16), align: 'start', size, weight: 700 };
  const layers = {
    Background: [rectangle(0, 0, width, height, INKS.light.canvas)],
    Chart: marks,
    Labels: texts,
    Title: [heading],
  };
  return { title, width, height, pointsPerPixel, font: FIGURE_FONT, layers };
}

/** In points. Most journals refuse smaller type. */
const LEAST_TYPE = 5;

/** A chart with many rows sets them in smaller type, and shortens long names. */
export function chartNotes({ layers, pointsPerPixel }: PrintFigure): string[] {
  const sizes = layers.Labels.flatMap((shape) => {
    const [a, b] = (shape.kind === 'group' && shape.matrix) || [1, 0];
    return Array.from(textsIn([shape]), ({ size }) => size * Math.hypot(a, b) * pointsPerPixel);
  });
  const least = Math.min(...sizes);
  const shortened = [...textsIn(layers.Labels)].filter(({ text }) => text.includes('…')).length;
  return [
    ...(least < LEAST_TYPE
      ? [`The smallest type is ${least.toFixed(1)} pt. A larger figure gives it more room.`]
      : []),
    ...(shortened > 0 ? [`The chart shortens ${counted(shortened, 'name')}.`] : []),
  ];
}
