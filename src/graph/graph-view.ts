import type Sigma from 'sigma';
import { type Drag, type Grip, gripAt, gripNodes, nodesOfModule } from './drawing/drag.ts';
import { pick } from './drawing/pick.ts';
import { FONT } from './drawing/shapes.ts';
import { StyledScene } from './drawing/styled-scene.ts';
import type { Theme } from './drawing/theme.ts';
import { canvasMeasure } from './drawing/to-canvas.ts';
import { withUnchangedParts } from './drawing/unchanged.ts';
import { fitViewport } from './drawing/viewport.ts';
import { type Box, boxAround, boxOf, pointsOf, withoutStrays } from './geometry.ts';
import type { Appearance, Highlight, Hit, Scene, Touches } from './scene.ts';
import { BulkMarks } from './screen/bulk-marks.ts';
import { type DragEvents, watchDrags } from './screen/dragging.ts';
import { GraphMarks, type MarkPainter } from './screen/graph-marks.ts';
import { Overlays } from './screen/overlays.ts';
import { type GraphEvents, watchPointer } from './screen/pointer.ts';
import { createSigma } from './screen/sigma-setup.ts';
import { Steering } from './screen/steering.ts';

/** With more nodes and links than this, they are drawn in bulk. So are squares, which only that painter has. */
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
  private measure = canvasMeasure(FONT);
  private readonly alive = new AbortController();
  /** Whether the last press became a drag, whose release is then no click. */
  private dragged = false;
  private frame = 0;
  private tracing: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, events: Omit<GraphEvents, 'onHover'> & Partial<DragEvents>) {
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
        onClick: (target, extend) => this.dragged || events.onClick(target, extend),
        onOpen: (target) => this.dragged || events.onOpen(target),
      },
    );
    const { onDrag, onDrop } = events;
    if (onDrag && onDrop) this.allowDrags(container, { onDrag, onDrop });
    this.resizes.observe(container);
    // Labels drawn before the font arrives are in a stand-in, which also serves if it never does.
    document.fonts.load(`12px ${FONT}`).then(
      () => {
        this.measure = canvasMeasure(FONT);
        this.change({ measure: this.measure });
      },
      () => {},
    );
  }

  /** Shows another network, fitted and with nothing highlighted. */
  setScene(scene: Scene, positions: Float32Array, appearance: Appearance): void {
    this.hover(null);
    this.styled = new StyledScene(scene, positions, appearance, this.theme);
    this.styled.measure = this.measure;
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

  setTouches(touches: Touches): void {
    this.change({ touches });
  }

  /** The ground that this drawing shares with another, in the units of the positions. */
  setExtent(extent: Box | null): void {
    this.change({ extent });
  }

  /** Makes another view, with the same extent, show the same ground as this one. Gives the function that ends that. */
  mirror(other: GraphView): () => void {
    other.steering.led = true;
    const stops = [this.steering.lead(other.steering), other.steering.lead(this.steering)];
    return () => {
      for (const stop of stops) stop();
    };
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

  /** The drag that moves what is selected so many pixels right and down. */
  nudge(right: number, down: number): Drag | null {
    const { styled } = this;
    if (!styled) return null;
    const { selectedNode, modules } = styled.highlight;
    const nodes =
      selectedNode === null ? modules.flatMap((module) => nodesOfModule(styled, module)) : [selectedNode];
    this.steering.hold();
    return nodes.length > 0 ? gripNodes(styled, this.steering.view, [...new Set(nodes)])(right, down) : null;
  }

  /** The part of the unit square that is on screen. */
  get window(): Box {
    const { x, y, scale, width, height } = this.steering.view;
    return boxAround(x, y, width / scale / 2, height / scale / 2);
  }

  destroy(): void {
    this.styled = null;
    this.painter = null;
    cancelAnimationFrame(this.frame);
    clearTimeout(this.tracing);
    this.alive.abort();
    this.resizes.disconnect();
    this.sigma.kill();
  }

  private allowDrags(container: HTMLElement, { onDrag, onDrop }: DragEvents): void {
    const grip = (point: [number, number], byTouch: boolean): Grip | null => {
      this.dragged = false;
      const takes = byTouch ? 'selected' : 'clear';
      return this.styled && gripAt(this.styled, this.steering.view, this.overlays.labels, point, takes);
    };
    const move = (drag: Drag | null): void => {
      if (drag) this.steering.hold();
      this.dragged ||= drag !== null;
      onDrag(drag);
    };
    const keepStill = (event: { preventSigmaDefault(): void }): void => event.preventSigmaDefault();
    const onHold = (held: boolean): void => {
      this.sigma.getMouseCaptor()[held ? 'on' : 'off']('mousemovebody', keepStill);
      this.sigma.getTouchCaptor()[held ? 'on' : 'off']('touchmove', keepStill);
    };
    watchDrags(container, { gripAt: grip, onDrag: move, onDrop, onHold }, this.alive.signal);
  }

  private change(
    fields: Partial<
      Pick<StyledScene, 'positions' | 'appearance' | 'highlight' | 'theme' | 'touches' | 'extent' | 'measure'>
    >,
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
      const { names, source, kinds } = styled.scene;
      const state = [styled.unitLayout, styled.marks];
      this.painter ??=
        kinds || names.length + source.length > MOST_GRAPH_ITEMS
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
      if (this.styled.trace(SLICE_MS)) this.paintOverlays();
      else this.keepTracing();
    });
  }

  private paintOverlays(): void {
    if (this.styled && !this.frame) this.overlays.paintAll(this.styled, this.steering.view, this.hovered);
  }
}
