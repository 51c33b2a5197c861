import './figure.css';
import { type ReactElement, type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { PrintFigure } from '../../graph/drawing/shapes.ts';
import { paint } from '../../graph/drawing/to-canvas.ts';
import { POINTS_PER_MM } from '../../graph/figure/paper.ts';
import { Segments } from '../controls/fields.tsx';

const ZOOMS = [
  ['fit', 'Fit'],
  ['1', 'Print size'],
  ['3', '3×'],
] as const;

const CSS_PIXELS_PER_POINT = 96 / 72;
/** Pixels kept free round a fitted sheet. */
const SURROUND = 24;
const MOST_PIXELS = 16e6;

export function millimetres({ pointsPerPixel }: PrintFigure, pixels: number): number {
  return Math.round((pixels * pointsPerPixel) / POINTS_PER_MM);
}

interface SheetProps {
  figure: PrintFigure | null;
  /** Shown in place of the figure. */
  message: string;
  hint?: string;
  canvas?: RefObject<HTMLCanvasElement | null>;
}

/** A figure painted from the very shapes that its files are made of. */
export function Sheet({ figure, message, hint, canvas: given }: SheetProps): ReactElement {
  const own = useRef<HTMLCanvasElement>(null);
  const canvas = given ?? own;
  const desk = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState<(typeof ZOOMS)[number][0]>('fit');
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const element = desk.current;
    if (!element) return;
    const resizes = new ResizeObserver(() =>
      setRoom({ width: element.offsetWidth - SURROUND, height: element.offsetHeight - SURROUND }),
    );
    resizes.observe(element);
    return () => resizes.disconnect();
  }, []);
  const fitted = figure ? Math.max(0, Math.min(room.width / figure.width, room.height / figure.height)) : 0;
  const scale =
    zoom === 'fit' || !figure ? fitted : Number(zoom) * figure.pointsPerPixel * CSS_PIXELS_PER_POINT;
  useLayoutEffect(() => {
    if (!figure || !canvas.current || scale === 0) return;
    // Twice the screen's density, since small type is unreadable at one.
    const density = Math.min(
      scale * Math.max(2, devicePixelRatio),
      Math.sqrt(MOST_PIXELS / figure.width / figure.height),
    );
    paint(canvas.current, figure, density);
  }, [figure, scale, canvas]);
  return (
    <div className="sheet">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it. */}
      <div ref={desk} className="desk" tabIndex={0}>
        <canvas
          ref={canvas}
          role="img"
          aria-label="The figure as it will be saved"
          hidden={!figure}
          style={figure ? { width: figure.width * scale, height: figure.height * scale } : undefined}
        />
        {!figure && <p className="muted">{message}</p>}
      </div>
      <div className="sheet-foot row small">
        <b>{figure && `${millimetres(figure, figure.width)} × ${millimetres(figure, figure.height)} mm`}</b>
        <span className="grow muted clip">{hint}</span>
        <Segments label="Preview" value={zoom} choices={ZOOMS} onChange={(chosen) => setZoom(chosen)} />
      </div>
    </div>
  );
}
