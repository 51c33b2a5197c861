/** The description of a drawing, which canvas, SVG and PDF all follow. It is in pixels, with y down. */
export type Shape = Primitive | Text | Path | Group;

/** As in SVG: a, b, c, d, e, f. */
export type Matrix = [number, number, number, number, number, number];

/** What is one thing to whoever edits the figure. */
export interface Group {
  kind: 'group';
  name: string;
  shapes: Shape[];
  matrix?: Matrix;
  /** The frame, from the origin, outside which nothing shows. */
  clip?: { width: number; height: number };
}

/** SVG path data, as charts are made of. */
export interface Path extends Paint {
  kind: 'path';
  data: string;
}

export type Primitive = Paint &
  (
    | { kind: 'circle'; x: number; y: number; radius: number }
    /** A slice of a pie, in turns clockwise from the top. */
    | { kind: 'wedge'; x: number; y: number; radius: number; from: number; to: number }
    /** Straight and closed, or a line if there are two points. */
    | { kind: 'polygon'; points: number[] }
    /** Closed curves that round off the corners of the rings. A ring within another is a hole. */
    | { kind: 'blob'; rings: ArrayLike<number>[] }
  );

export interface Paint {
  fill?: string;
  fillOpacity?: number;
  stroke?: string;
  strokeOpacity?: number;
  strokeWidth?: number;
  dash?: number[];
}

export interface Text {
  kind: 'text';
  /** Lines are separated by \n. */
  text: string;
  x: number;
  /** Of the first baseline. */
  y: number;
  align: 'start' | 'middle' | 'end';
  size: number;
  weight: number;
  fill: string;
  halo?: string;
}

export const FONT = '"Inter Variable", Inter, Helvetica, Arial, sans-serif';
/** In type sizes. */
export const LINE_HEIGHT = 1.12;
export const HALO_WIDTH = 0.27;
export const HALO_OPACITY = 0.88;

/** The part of a canvas context that figures need. */
export type Pen = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'quadraticCurveTo' | 'closePath'> & {
  arc(x: number, y: number, radius: number, from: number, to: number): void;
};

function traceRing(ring: ArrayLike<number>, pen: Pen): void {
  const end = ring.length;
  pen.moveTo((ring[end - 2] + ring[0]) / 2, (ring[end - 1] + ring[1]) / 2);
  for (let i = 0; i < end; i += 2) {
    const next = (i + 2) % end;
    pen.quadraticCurveTo(
      ring[i],
      ring[i + 1],
      (ring[i] + ring[next]) / 2,
      (ring[i + 1] + ring[next + 1]) / 2,
    );
  }
  pen.closePath();
}

export function trace(figure: Primitive, pen: Pen): void {
  if (figure.kind === 'circle') {
    pen.arc(figure.x, figure.y, figure.radius, 0, 2 * Math.PI);
  } else if (figure.kind === 'wedge') {
    pen.moveTo(figure.x, figure.y);
    pen.arc(
      figure.x,
      figure.y,
      figure.radius,
      (figure.from - 0.25) * 2 * Math.PI,
      (figure.to - 0.25) * 2 * Math.PI,
    );
    pen.closePath();
  } else if (figure.kind === 'polygon') {
    const { points } = figure;
    pen.moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
    if (points.length > 4) pen.closePath();
  } else {
    for (const ring of figure.rings) traceRing(ring, pen);
  }
}

export function rectangle(x: number, y: number, width: number, height: number, fill: string): Primitive {
  return { kind: 'polygon', points: [x, y, x + width, y, x + width, y + height, x, y + height], fill };
}

/** A finished picture: named layers, from the back to the front. */
export interface Figure {
  width: number;
  height: number;
  layers: Record<string, Shape[]>;
  /** A CSS font family, if not the screen's. */
  font?: string;
}

/** A picture with a size on paper. */
export interface PrintFigure extends Figure {
  title: string;
  pointsPerPixel: number;
}

export function* textsIn(shapes: Shape[]): Generator<Text> {
  for (const shape of shapes) {
    if (shape.kind === 'text') yield shape;
    else if (shape.kind === 'group') yield* textsIn(shape.shapes);
  }
}
