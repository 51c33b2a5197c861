import { paintScene } from '../graph/drawing/plain-canvas.ts';
import { FONT } from '../graph/drawing/shapes.ts';
import type { StyledScene } from '../graph/drawing/styled-scene.ts';
import { canvasMeasure } from '../graph/drawing/to-canvas.ts';
import { screenX, screenY, type Viewport } from '../graph/drawing/viewport.ts';
import { clamp } from '../graph/geometry.ts';
import type { Hit } from '../graph/scene.ts';

/** A picture that takes longer than this is only stretched while it moves, and painted when it rests. */
const QUICK_MS = 30;
const REST_MS = 150;
const TRACE_MS = 60;
/** As multiples of the scale that fits the whole. */
const LEAST_ZOOM = 0.5;
const MOST_ZOOM = 200;

/** Keeps a canvas painted as its scene, its size and the view change. */
export class Painter {
  hitAt: (x: number, y: number) => Hit | null = () => null;
  private readonly canvas: HTMLCanvasElement;
  private readonly frame: HTMLElement;
  private readonly styled: StyledScene;
  /** Null until the user moves the view, so that it follows the frame's size. */
  private moved: Pick<Viewport, 'x' | 'y' | 'scale'> | null = null;
  private painted: Viewport | null = null;
  private cost = 0;
  private request = 0;
  private rest = 0;

  constructor(canvas: HTMLCanvasElement, frame: HTMLElement, styled: StyledScene) {
    this.canvas = canvas;
    this.frame = frame;
    this.styled = styled;
    new ResizeObserver(() => this.repaint()).observe(frame);
    // Widths are remembered, so they are taken only once the font is there.
    void document.fonts.load(`12px ${FONT}`).finally(() => {
      styled.measure = canvasMeasure(FONT);
      this.repaint();
    });
  }

  get fitted(): Viewport {
    return this.styled.fitted(this.frame.clientWidth || 1, this.frame.clientHeight || 1);
  }

  get view(): Viewport {
    return { ...this.fitted, ...this.moved };
  }

  moveTo(place: Pick<Viewport, 'x' | 'y' | 'scale'> | null): void {
    this.moved = place && { x: place.x, y: place.y, scale: place.scale };
    if (!this.painted || this.cost < QUICK_MS) {
      this.repaint();
      return;
    }
    const { view, painted } = this;
    const [dx, dy] = [screenX(view, painted.x) - view.width / 2, screenY(view, painted.y) - view.height / 2];
    this.canvas.style.transform = `translate(${dx}px, ${dy}px) scale(${view.scale / painted.scale})`;
    this.frame.ariaBusy = 'true';
    clearTimeout(this.rest);
    this.rest = window.setTimeout(() => this.repaint(), REST_MS);
  }

  pan(dx: number, dy: number): void {
    const { x, y, scale } = this.view;
    this.moveTo({ x: x - dx / scale, y: y + dy / scale, scale });
  }

  zoom(factor: number, atX?: number, atY?: number): void {
    const { view, fitted } = this;
    const scale = clamp(view.scale * factor, LEAST_ZOOM * fitted.scale, MOST_ZOOM * fitted.scale);
    const shift = 1 / view.scale - 1 / scale;
    const [dx, dy] = [(atX ?? view.width / 2) - view.width / 2, (atY ?? view.height / 2) - view.height / 2];
    this.moveTo({ x: view.x + dx * shift, y: view.y - dy * shift, scale });
  }

  repaint(): void {
    this.frame.ariaBusy = 'true';
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => {
      const traced = this.styled.trace(Math.max(TRACE_MS, 2 * this.cost));
      const start = performance.now();
      this.painted = this.view;
      this.hitAt = paintScene(this.canvas, this.styled, this.painted);
      this.canvas.style.transform = '';
      this.cost = performance.now() - start;
      if (traced) this.frame.ariaBusy = 'false';
      else this.repaint();
    });
  }
}
