/** The description of a drawing, which canvas and SVG both follow. It is in pixels, with y down. */
export type Shape = Primitive | Text;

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
}

export interface Text {
  kind: 'text';
  text: string;
  x: number;
  /** Of the baseline. */
  y: number;
  align: 'start' | 'middle' | 'end';
  size: number;
  weight: number;
  fill: string;
  halo?: string;
}

export const FONT = '"Inter Variable", Inter, Helvetica, Arial, sans-serif';
export const HALO_WIDTH = 3.6;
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
}
