import type Sigma from 'sigma';
import { drawFigure } from './drawing/figure.ts';
import { pick } from './drawing/pick.ts';
import { Picture } from './drawing/picture.ts';
import { type Drawing, FONT } from './drawing/shapes.ts';
import type { Theme } from './drawing/theme.ts';
import { withUnchangedParts } from './drawing/unchanged.ts';
import { fitView } from './drawing/view.ts';
import { boxOf, pointsOf, withoutStrays } from './geometry.ts';
import type { Highlight, Look, Scene, Target } from './scene.ts';
import { BulkMarks } from './screen/bulk-marks.ts';
import { GraphMarks, type MarkPainter } from './screen/graph-marks.ts';
import { Overlays } from './screen/overlays.ts';
import { type GraphEvents, watchPointer } from './screen/pointer.ts';
import { createSigma } from './screen/sigma-setup.ts';
import { Steering } from './screen/steering.ts';

/** With more nodes and links than this, they are drawn in bulk. */
const MOST_GRAPH_ITEMS = 1500;
/** How long outlines and contours are worked on at a stretch. */
const SLICE_MS = 15;
const PAN_PIXELS = 60;

/** The network on screen. Its setters only note the change; the work is done once, before the next frame. */
export class GraphView {
  private readonly sigma: Sigma;
  private readonly steering: Steering;
  private readonly overlays: Overlays;
  private readonly resizes = new ResizeObserver(() => this.invalidate());
  private picture: Picture | null = null;
  private painter: MarkPainter | null = null;
  /** What the painter last took up. */
  private painted: unknown[] = [];
  private theme: Theme = 'light';
  private hovered: Target | null = null;
  private frame = 0;
  private tracing: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, events: Omit<GraphEvents, 'onHover'>) {
    const sigma = createSigma(container, () => this.picture?.unit(this.steering.view) ?? 1);
    this.sigma = sigma;
    this.steering = new Steering(sigma);
    this.overlays = new Overlays(sigma);
    sigma.on('afterRender', () => this.paintOverlays());
    sigma.on('webglContextLost', () => this.invalidate());
    sigma.getCamera().on('updated', () => {
      // Without its context sigma draws no frames, so it does not call for the overlays either.
      if (sigma.getWebGLContext().isContextLost()) this.invalidate();
    });
    watchPointer(
      sigma,
      ({ x, y }) => this.picture && pick(this.picture, this.steering.view, this.overlays.labels, x, y),
      {
        onHover: (target) => this.hover(target),
        onClick: (target, extend) => events.onClick(target, extend),
        onOpen: (target) => events.onOpen(target),
      },
    );
    this.resizes.observe(container);
    // Labels drawn before the font arrives are in a stand-in, which also serves if it never does.
    document.fonts.load(`12px ${FONT}`).then(
      () => this.invalidate(),
      () => {},
    );
  }

  /** Shows another network, fitted and with nothing highlighted. */
  setScene(scene: Scene, positions: Float32Array, look: Look): void {
    this.hover(null);
    this.picture = new Picture(scene, positions, look, this.theme);
    this.painter?.remove();
    this.painter = null;
    this.overlays.labels = [];
    this.steering.reset();
    this.invalidate();
  }

  setPositions(positions: Float32Array): void {
    this.change({ positions });
  }

  setLook(look: Look): void {
    this.change({ look: this.picture ? withUnchangedParts(look, this.picture.look) : look });
  }

  setHighlight(highlight: Highlight): void {
    this.change({ highlight });
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.change({ theme });
  }

  /** A factor above 1 zooms in. */
  zoom(factor: number): void {
    void this.steering.zoom(factor, true);
  }

  fit(): void {
    const { width, height } = this.steering.view;
    if (this.picture)
      void this.steering.go(this.picture.fitted(width, height), true, true).then(() => this.invalidate());
  }

  /** Brings these nodes to the middle, with some of their surroundings. A few far-flung ones may stay outside. */
  focus(nodes: number[]): void {
    if (!this.picture || nodes.length === 0) return;
    const { width, height } = this.steering.view;
    const { positions, spacing } = this.picture.placement;
    const view = fitView(boxOf(withoutStrays(pointsOf(positions, nodes))), 2.2 * spacing, width, height);
    const whole = this.picture.fitted(width, height);
    this.steering.follow(whole, spacing);
    void this.steering.go(view.scale > whole.scale ? view : whole, true, false);
  }

  /** Moves the view a step to the right and down, or back for negative numbers. */
  pan(right: number, down: number): void {
    this.steering.pan(PAN_PIXELS * right, PAN_PIXELS * down);
  }

  /** What the screen shows, with the legend added below. */
  figure(): Drawing {
    if (!this.picture) throw new Error('There is no network to make a picture of.');
    this.keepFitted(this.picture);
    return drawFigure(this.picture, this.steering.view);
  }

  destroy(): void {
    this.picture = null;
    this.painter = null;
    cancelAnimationFrame(this.frame);
    clearTimeout(this.tracing);
    this.resizes.disconnect();
    this.sigma.kill();
  }

  private change(fields: Partial<Pick<Picture, 'positions' | 'look' | 'highlight' | 'theme'>>): void {
    if (this.picture) Object.assign(this.picture, fields);
    this.invalidate();
  }

  private hover(target: Target | null): void {
    if (target?.kind === this.hovered?.kind && target?.index === this.hovered?.index) return;
    this.hovered = target;
    this.sigma.getMouseLayer().style.cursor = target ? 'pointer' : '';
    if (this.picture && !this.frame) this.overlays.paintFront(this.picture, this.steering.view, target);
  }

  private invalidate(): void {
    if (this.picture) this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private keepFitted(picture: Picture): void {
    const { width, height } = this.sigma.resize().getDimensions();
    this.steering.follow(picture.fitted(width, height), picture.placement.spacing);
  }

  private draw(): void {
    const { picture, sigma } = this;
    if (!picture) return;
    try {
      this.keepFitted(picture);
      const { names, source } = picture.scene;
      const state = [picture.placement, picture.marks];
      this.painter ??=
        names.length + source.length > MOST_GRAPH_ITEMS
          ? new BulkMarks(sigma, picture, () => this.steering.view)
          : new GraphMarks(sigma, picture);
      if (state.some((part, i) => part !== this.painted[i])) this.painter.update();
      this.painted = state;
      if (!picture.trace(SLICE_MS)) this.keepTracing();
    } finally {
      this.frame = 0;
    }
    if (sigma.getWebGLContext().isContextLost()) this.paintOverlays();
    else sigma.refresh({ partialGraph: {}, skipIndexation: true });
  }

  private keepTracing(): void {
    clearTimeout(this.tracing);
    this.tracing = setTimeout(() => {
      // A pending frame takes the work up again itself.
      if (!this.picture || this.frame) return;
      if (this.picture.trace(SLICE_MS)) this.overlays.paintBack(this.picture, this.steering.view);
      else this.keepTracing();
    });
  }

  private paintOverlays(): void {
    if (this.picture && !this.frame) this.overlays.paintAll(this.picture, this.steering.view, this.hovered);
  }
}
