import {
  type Figure,
  FONT,
  HALO_OPACITY,
  HALO_WIDTH,
  type Primitive,
  type Shape,
  type Text,
  trace,
} from './shapes.ts';

type Context = CanvasRenderingContext2D;

function paintText(context: Context, { text, x, y, align, size, weight, fill, halo }: Text): void {
  context.font = `${weight} ${size}px ${FONT}`;
  context.textAlign = align === 'middle' ? 'center' : align;
  if (halo) {
    context.globalAlpha = HALO_OPACITY;
    context.strokeStyle = halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(text, x, y);
  }
  context.globalAlpha = 1;
  context.fillStyle = fill;
  context.fillText(text, x, y);
}

function paintFigure(context: Context, figure: Primitive): void {
  context.beginPath();
  trace(figure, context);
  if (figure.fill) {
    context.globalAlpha = figure.fillOpacity ?? 1;
    context.fillStyle = figure.fill;
    context.fill('evenodd');
  }
  if (figure.stroke) {
    context.globalAlpha = figure.strokeOpacity ?? 1;
    context.strokeStyle = figure.stroke;
    context.lineWidth = figure.strokeWidth ?? 1;
    context.stroke();
  }
}

/** Replaces what is on a canvas by a drawing, at `scale` pixels to one of the drawing's. */
export function paint(canvas: HTMLCanvasElement, { width, height, layers }: Figure, scale: number): void {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser could not provide a canvas to draw on.');
  const [columns, rows] = [Math.round(width * scale), Math.round(height * scale)];
  if (canvas.width !== columns || canvas.height !== rows)
    Object.assign(canvas, { width: columns, height: rows });
  context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
  context.clearRect(0, 0, width, height);
  context.lineJoin = 'round';
  for (const shapes of Object.values<Shape[]>(layers)) {
    for (const shape of shapes) {
      if (shape.kind === 'text') paintText(context, shape);
      else paintFigure(context, shape);
    }
  }
}

export async function toPng(drawing: Figure, scale: number): Promise<Blob> {
  const canvas = document.createElement('canvas');
  paint(canvas, drawing, scale);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (blob) return blob;
  throw new Error(
    `The browser cannot make a picture of ${canvas.width} × ${canvas.height} pixels. Choose a smaller scale.`,
  );
}
