import { type Box, boxContains, boxesMeet, ringsContain } from '../geometry.ts';
import type { StyledScene } from './styled-scene.ts';
import { shows, toScreen, type Viewport } from './viewport.ts';

/** The outlines in a view, as far as they matter to where labels go. Points are in pixels. */
export class Territory {
  private readonly styled: StyledScene;
  private readonly view: Viewport;
  readonly modules: number[];

  constructor(styled: StyledScene, view: Viewport) {
    const { outlines, showsOutlines } = styled;
    this.styled = styled;
    this.view = view;
    this.modules = outlines.flatMap((outline, module) =>
      showsOutlines && outline && shows(view, outline.box) ? module : [],
    );
  }

  ringsOf(module: number): Float32Array[] {
    const rings = this.modules.includes(module) ? this.styled.outlines[module]?.rings : undefined;
    return rings?.map((ring) => toScreen(this.view, ring)) ?? [];
  }

  modulesAt(x: number, y: number): number[] {
    return this.modules.filter((module) => this.holds(module, this.groundX(x), this.groundY(y)));
  }

  /** The fraction of a box that lies in other modules than this one. */
  foreignPart(box: Box, own: number): number {
    const [left, right, low, high] = [
      this.groundX(box.left),
      this.groundX(box.right),
      this.groundY(box.high),
      this.groundY(box.low),
    ];
    const ground = { left, right, low, high };
    const near = this.modules.filter((module) => {
      const outline = this.styled.outlines[module];
      return module !== own && outline && boxesMeet(outline.box, ground);
    });
    let count = 0;
    for (let probe = 0; near.length > 0 && probe < 9; probe++) {
      const x = left + ((probe % 3) * (right - left)) / 2;
      const y = low + (Math.floor(probe / 3) * (high - low)) / 2;
      if (near.some((module) => this.holds(module, x, y))) count++;
    }
    return count / 9;
  }

  private holds(module: number, x: number, y: number): boolean {
    const outline = this.styled.outlines[module];
    return outline !== undefined && boxContains(outline.box, x, y) && ringsContain(outline.rings, x, y);
  }

  private groundX(pixel: number): number {
    return this.view.x + (pixel - this.view.width / 2) / this.view.scale;
  }

  private groundY(pixel: number): number {
    return this.view.y - (pixel - this.view.height / 2) / this.view.scale;
  }
}
