import {
  type Figure,
  FONT,
  HALO_OPACITY,
  HALO_WIDTH,
  LINE_HEIGHT,
  type Path,
  type Primitive,
  type Shape,
  type Text,
  trace,
} from './shapes.ts';
import { estimatedWidth, type Measure } from './text.ts';

type Context = CanvasRenderingContext2D;

/** Widths as this browser draws them, in whatever font it has for each script. */
export function canvasMeasure(font: string): Measure {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return estimatedWidth;
  const known = new Map<string, number>();
  return (text, size, weight) => {
    const key = `${weight} ${text}`;
    let width = known.get(key);
    if (width === undefined) {
      context.font = `${weight} 100px ${font}`;
      width = context.measureText(text).width / 100;
      known.set(key, width);
    }
    return width * size;
  };
}

function paintText(
  context: Context,
  font: string,
  { text, x, y, align, size, weight, fill, halo }: Text,
): void {
  context.font = `${weight} ${size}px ${font}`;
  context.textAlign = align === 'middle' ? 'center' : align;
  const lines = text.split('\n').map((line, i) => [line, x, y + i * LINE_HEIGHT * size] as const);
  if (halo) {
    context.globalAlpha = HALO_OPACITY;
    context.strokeStyle = halo;
    context.lineWidth = HALO_WIDTH * size;
    for (const line of lines) context.strokeText(...line);
  }
  context.globalAlpha = 1;
  context.fillStyle = fill;
  for (const line of lines) context.fillText(...line);
}

function paintFigure(context: Context, figure: Primitive | Path): void {
  const path = figure.kind === 'path' ? new Path2D(figure.data) : null;
  context.beginPath();
  if (figure.kind !== 'path') trace(figure, context);
  if (figure.fill) {
    context.globalAlpha = figure.fillOpacity ?? 1;
    context.fillStyle = figure.fill;
    if (path) context.fill(path, 'evenodd');
    else context.fill('evenodd');
  }
  if (figure.stroke) {
    context.globalAlpha = figure.strokeOpacity ?? 1;
    context.strokeStyle = figure.stroke;
    context.lineWidth = figure.strokeWidth ?? 1;
    if (figure.dash) context.setLineDash(figure.dash);
    if (path) context.stroke(path);
    else context.stroke();
    if (figure.dash) context.setLineDash([]);
  }
}

function paintShapes(context: Context, font: string, shapes: Shape[]): void {
  for (const shape of shapes) {
    if (shape.kind === 'text') paintText(context, font, shape);
    else if (shape.kind !== 'group') paintFigure(context, shape);
    else if (!shape.matrix && !shape.clip) paintShapes(context, font, shape.shapes);
    else {
      context.save();
      if (shape.matrix) context.transform(...shape.matrix);
      if (shape.clip) {
        context.beginPath();
        context.rect(0, 0, shape.clip.width, shape.clip.height);
        context.clip();
      }
      paintShapes(context, font, shape.shapes);
      context.restore();
    }
  }
}

/** Replaces what is on a canvas by a drawing, at `scale` pixels to one of the drawing's. */
export function paint(
  canvas: HTMLCanvasElement,
  { width, height, layers, font = FONT }: Figure,
  scale: number,
): void {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser could not provide a canvas to draw on.');
  const [columns, rows] = [Math.round(width * scale), Math.round(height * scale)];
  if (canvas.width !== columns || canvas.height !== rows)
    Object.assign(canvas, { width: columns, height: rows });
  context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
  context.clearRect(0, 0, width, height);
  context.lineJoin = 'round';
  // Glyphs then advance by their true widths, which is how they were measured.
  context.textRendering = 'geometricPrecision';
  for (const shapes of Object.values<Shape[]>(layers)) paintShapes(context, font, shapes);
}

export async function toPng(drawing: Figure, scale: number): Promise<Blob> {
  const canvas = document.createElement('canvas');
  paint(canvas, drawing, scale);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (blob) return blob;
  throw new Error(
    `The browser cannot make a picture of ${canvas.width} × ${canvas.height} pixels. Choose a lower resolution.`,
  );
}
