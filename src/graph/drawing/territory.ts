import { type Box, boxContains, ringsContain } from '../geometry.ts';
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

  modulesAt(pixelX: number, pixelY: number): number[] {
    const { outlines } = this.styled;
    const { view } = this;
    const x = view.x + (pixelX - view.width / 2) / view.scale;
    const y = view.y - (pixelY - view.height / 2) / view.scale;
    return this.modules.filter((module) => {
      const outline = outlines[module];
      return outline && boxContains(outline.box, x, y) && ringsContain(outline.rings, x, y);
    });
  }

  /** The fraction of a box that lies in other modules than this one. */
  foreignPart({ left, right, low, high }: Box, own: number): number {
    let count = 0;
    for (const x of [left, (left + right) / 2, right]) {
      for (const y of [low, (low + high) / 2, high])
        count += Number(this.modulesAt(x, y).some((module) => module !== own));
    }
    return count / 9;
  }
}
