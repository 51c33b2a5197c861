import type Sigma from 'sigma';
import { drawFigure } from './drawing/figure.ts';
import { pick } from './drawing/pick.ts';
import { type Figure, FONT } from './drawing/shapes.ts';
import { StyledScene } from './drawing/styled-scene.ts';
import type { Theme } from './drawing/theme.ts';
import { withUnchangedParts } from './drawing/unchanged.ts';
import { fitViewport } from './drawing/viewport.ts';
import { boxOf, pointsOf, withoutStrays } from './geometry.ts';
import type { Appearance, Highlight, Hit, Scene } from './scene.ts';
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
  private styled: StyledScene | null = null;
  private painter: MarkPainter | null = null;
  /** What the painter last took up. */
  private painted: unknown[] = [];
  private theme: Theme = 'light';
  private hovered: Hit | null = null;
  private frame = 0;
  private tracing: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, events: Omit<GraphEvents, 'onHover'>) {
    const sigma = createSigma(container, () => this.styled?.unit(this.steering.view) ?? 1);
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
      ({ x, y }) => this.styled && pick(this.styled, this.steering.view, this.overlays.labels, x, y),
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
  setScene(scene: Scene, positions: Float32Array, appearance: Appearance): void {
    this.hover(null);
    this.styled = new StyledScene(scene, positions, appearance, this.theme);
    this.painter?.remove();
    this.painter = null;
    this.overlays.labels = [];
    this.steering.reset();
    this.invalidate();
  }

  setPositions(positions: Float32Array): void {
    this.change({ positions });
  }

  setAppearance(appearance: Appearance): void {
    this.change({
      appearance: this.styled ? withUnchangedParts(appearance, this.styled.appearance) : appearance,
    });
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
    if (this.styled)
      void this.steering.go(this.styled.fitted(width, height), true, true).then(() => this.invalidate());
  }

  /** Brings these nodes to the middle, with some of their surroundings. A few far-flung ones may stay outside. */
  focus(nodes: number[]): void {
    if (!this.styled || nodes.length === 0) return;
    const { width, height } = this.steering.view;
    const { positions, spacing } = this.styled.unitLayout;
    const view = fitViewport(boxOf(withoutStrays(pointsOf(positions, nodes))), 2.2 * spacing, width, height);
    const whole = this.styled.fitted(width, height);
    this.steering.follow(whole, spacing);
    void this.steering.go(view.scale > whole.scale ? view : whole, true, false);
  }

  /** Moves the view a step to the right and down, or back for negative numbers. */
  pan(right: number, down: number): void {
    this.steering.pan(PAN_PIXELS * right, PAN_PIXELS * down);
  }

  /** What the screen shows, with the legend added below. */
  figure(): Figure {
    if (!this.styled) throw new Error('There is no network to make a picture of.');
    this.keepFitted(this.styled);
    return drawFigure(this.styled, this.steering.view);
  }

  destroy(): void {
    this.styled = null;
    this.painter = null;
    cancelAnimationFrame(this.frame);
    clearTimeout(this.tracing);
    this.resizes.disconnect();
    this.sigma.kill();
  }

  private change(
    fields: Partial<Pick<StyledScene, 'positions' | 'appearance' | 'highlight' | 'theme'>>,
  ): void {
    if (this.styled) Object.assign(this.styled, fields);
    this.invalidate();
  }

  private hover(target: Hit | null): void {
    if (target?.kind === this.hovered?.kind && target?.index === this.hovered?.index) return;
    this.hovered = target;
    this.sigma.getMouseLayer().style.cursor = target ? 'pointer' : '';
    if (this.styled && !this.frame) this.overlays.paintFront(this.styled, this.steering.view, target);
  }

  private invalidate(): void {
    if (this.styled) this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private keepFitted(styled: StyledScene): void {
    const { width, height } = this.sigma.resize().getDimensions();
    this.steering.follow(styled.fitted(width, height), styled.unitLayout.spacing);
  }

  private draw(): void {
    const { styled, sigma } = this;
    if (!styled) return;
    try {
      this.keepFitted(styled);
      const { names, source } = styled.scene;
      const state = [styled.unitLayout, styled.marks];
      this.painter ??=
        names.length + source.length > MOST_GRAPH_ITEMS
          ? new BulkMarks(sigma, styled, () => this.steering.view)
          : new GraphMarks(sigma, styled);
      if (state.some((part, i) => part !== this.painted[i])) this.painter.update();
      this.painted = state;
      if (!styled.trace(SLICE_MS)) this.keepTracing();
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
      if (!this.styled || this.frame) return;
      if (this.styled.trace(SLICE_MS)) this.overlays.paintBack(this.styled, this.steering.view);
      else this.keepTracing();
    });
  }

  private paintOverlays(): void {
    if (this.styled && !this.frame) this.overlays.paintAll(this.styled, this.steering.view, this.hovered);
  }
}
