import type Sigma from 'sigma';
import { type Label, labelShape } from '../drawing/label-setter.ts';
import { chooseLabels } from '../drawing/labels.ts';
import { linkShapes, nodeShapes, outlineShapes, terrainShapes } from '../drawing/layers.ts';
import { pointerShapes, selectionShapes, topShapes } from '../drawing/pointers.ts';
import type { Figure } from '../drawing/shapes.ts';
import type { StyledScene } from '../drawing/styled-scene.ts';
import { paint } from '../drawing/to-canvas.ts';
import type { Viewport } from '../drawing/viewport.ts';
import type { Hit } from '../scene.ts';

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
  paintBack(styled: StyledScene, view: Viewport): void {
    const lost = this.sigma.getWebGLContext().isContextLost();
    // Some browsers fill a canvas whose context is lost.
    this.sigma.getStageCanvas().style.visibility = lost ? 'hidden' : '';
    this.show(this.back, view, {
      terrain: terrainShapes(styled, view),
      outlines: outlineShapes(styled, view),
      links: lost ? linkShapes(styled, view) : [],
      nodes: lost ? nodeShapes(styled, view) : [],
    });
  }

  paintFront(styled: StyledScene, view: Viewport, hovered: Hit | null): void {
    this.show(this.front, view, {
      tops: topShapes(styled, view),
      hover: hovered ? pointerShapes(styled, view, hovered, 1.25) : [],
      selection: selectionShapes(styled, view),
      labels: this.labels.map(labelShape),
    });
  }

  paintAll(styled: StyledScene, view: Viewport, hovered: Hit | null): void {
    this.labels = chooseLabels(styled, view);
    this.paintBack(styled, view);
    this.paintFront(styled, view, hovered);
  }

  private show(canvas: HTMLCanvasElement, { width, height }: Viewport, layers: Figure['layers']): void {
    paint(canvas, { width, height, layers }, devicePixelRatio);
  }
}
