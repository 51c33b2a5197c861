import type Sigma from 'sigma';
import type { Label } from '../drawing/label-setter.ts';
import { chooseLabels } from '../drawing/labels.ts';
import { linkShapes, nodeShapes, outlineShapes, terrainShapes } from '../drawing/layers.ts';
import type { Picture } from '../drawing/picture.ts';
import { pointerShapes, selectionShapes, topShapes } from '../drawing/pointers.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { paint } from '../drawing/to-canvas.ts';
import type { View } from '../drawing/view.ts';
import type { Target } from '../scene.ts';

/** The plain canvases behind and in front of sigma's stage. */
export class Overlays {
  labels: Label[] = [];
  private readonly sigma: Sigma;
  private readonly back: HTMLCanvasElement;
  private readonly front: HTMLCanvasElement;

  constructor(sigma: Sigma) {
    this.sigma = sigma;
    this.back = sigma.createCanvas('regions', { beforeLayer: 'stage' });
    this.front = sigma.createCanvas('labels', { afterLayer: 'stage' });
    sigma.resize(true);
  }

  /** While the WebGL context is lost, nodes and links are drawn here too. */
  paintBack(picture: Picture, view: View): void {
    const lost = this.sigma.getWebGLContext().isContextLost();
    // Some browsers fill a canvas whose context is lost.
    this.sigma.getStageCanvas().style.visibility = lost ? 'hidden' : '';
    this.show(this.back, view, {
      terrain: terrainShapes(picture, view),
      outlines: outlineShapes(picture, view),
      links: lost ? linkShapes(picture, view) : [],
      nodes: lost ? nodeShapes(picture, view) : [],
    });
  }

  paintFront(picture: Picture, view: View, hovered: Target | null): void {
    this.show(this.front, view, {
      tops: topShapes(picture, view),
      hover: hovered ? pointerShapes(picture, view, hovered, 1.25) : [],
      selection: selectionShapes(picture, view),
      labels: this.labels.map(({ shape }) => shape),
    });
  }

  paintAll(picture: Picture, view: View, hovered: Target | null): void {
    this.labels = chooseLabels(picture, view);
    this.paintBack(picture, view);
    this.paintFront(picture, view, hovered);
  }

  private show(canvas: HTMLCanvasElement, { width, height }: View, layers: Drawing['layers']): void {
    paint(canvas, { width, height, layers }, devicePixelRatio);
  }
}
