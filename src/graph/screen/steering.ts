import type Sigma from 'sigma';
import type { CameraState } from 'sigma/types';
import type { Viewport } from '../drawing/viewport.ts';

const GLIDE_MS = 280;
/** The closest zoom sets adjacent nodes this many pixels apart. */
const CLOSEST_SPACING = 400;
/** The farthest shows the picture at this fraction of its fitted size. */
const SMALLEST = 0.25;

function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Sigma's camera in terms of views. It keeps to the fitted view until the user moves it. */
export class Steering {
  /** Whether the fitted view is another camera's to choose. */
  led = false;
  private readonly sigma: Sigma;
  private following = true;
  /** Set while the camera is moved to match another. */
  private copying = false;
  /** How many moves of our own are under way. Any other move is the user's. */
  private ownMoves = 0;
  /** Where a zoom in progress will end, so that quick presses add up. */
  private goal: Viewport | null = null;

  constructor(sigma: Sigma) {
    this.sigma = sigma;
    sigma.getCamera().on('updated', () => {
      if (this.ownMoves === 0) this.following = false;
    });
    // A duration of zero would divide by zero in sigma's animations.
    if (prefersStillness())
      sigma.setSettings({ zoomDuration: 1, doubleClickZoomingDuration: 1, inertiaRatio: 0 });
  }

  get view(): Viewport {
    const { x, y, ratio } = this.sigma.getCamera();
    const { width, height } = this.sigma.getDimensions();
    return { x, y, scale: Math.min(width, height) / ratio, width, height };
  }

  /** Sets the limits of the zoom and, if still following, jumps to the fitted view. */
  follow(fitted: Viewport, spacing: number): void {
    const camera = this.sigma.getCamera();
    camera.maxRatio = this.stateFor(fitted).ratio / SMALLEST;
    camera.minRatio = this.stateFor({ ...fitted, scale: CLOSEST_SPACING / spacing }).ratio;
    if (this.following && !this.goal && !this.led) this.jump(fitted);
  }

  /** Stops following the fitted view, which would shift under a dragged node. */
  hold(): void {
    this.following = false;
  }

  /** Keeps another camera on what this one shows. Gives the function that ends that. */
  lead(other: Steering): () => void {
    const copy = (): void => {
      if (this.copying) return;
      other.copying = true;
      other.following = this.following;
      other.jump(this.view);
      other.copying = false;
    };
    if (other.led) copy();
    this.sigma.getCamera().on('updated', copy);
    return () => this.sigma.getCamera().off('updated', copy);
  }

  /** Starts afresh, as for a new scene. */
  reset(): void {
    this.sigma.getCamera().cancelAnimation();
    this.goal = null;
    this.following = true;
  }

  zoom(factor: number, smooth: boolean): Promise<void> {
    const from = this.goal ?? this.view;
    return this.go({ ...from, scale: from.scale * factor }, smooth, false);
  }

  /** By pixels. */
  pan(right: number, down: number): void {
    const { view } = this;
    void this.go({ ...view, x: view.x + right / view.scale, y: view.y - down / view.scale }, false, false);
  }

  async go(view: Viewport, smooth: boolean, follow: boolean): Promise<void> {
    const camera = this.sigma.getCamera();
    this.following = follow;
    camera.cancelAnimation();
    if (!smooth || prefersStillness()) return this.jump(view);
    this.goal = view;
    this.ownMoves++;
    await camera.animate(this.stateFor(view), { duration: GLIDE_MS });
    this.ownMoves--;
    if (this.goal === view) this.goal = null;
  }

  private jump(view: Viewport): void {
    this.ownMoves++;
    this.sigma.getCamera().setState(this.stateFor(view));
    this.ownMoves--;
  }

  private stateFor({ x, y, scale, width, height }: Viewport): CameraState {
    return { x, y, ratio: Math.min(width, height) / scale, angle: 0 };
  }
}
