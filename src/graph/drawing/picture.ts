import type { Task } from '../../engine/task.ts';
import { indices } from '../geometry.ts';
import { relativeRadii } from '../node-radii.ts';
import type { Outline } from '../regions/outline.ts';
import { membersOf, Outlines } from '../regions/outlines.ts';
import { type Contour, findContours } from '../regions/terrain.ts';
import type { Highlight, Look, Scene } from '../scene.ts';
import { linkMarks, litNodes, type Marks, nodeMarks } from './marks.ts';
import { type Naming, nameModules } from './naming.ts';
import { type Placement, place, radiusInPixels, roomyRadius } from './placement.ts';
import { INKS, type Inks, type Theme } from './theme.ts';
import { fitView, type View } from './view.ts';

/** Remembers the result for the last arguments. */
function latest<Arguments extends unknown[], Result>(
  compute: (...values: Arguments) => Result,
): (...values: Arguments) => Result {
  let last: { values: Arguments; result: Result } | undefined;
  return (...values) => {
    if (!last?.values.every((value, i) => value === values[i])) last = { values, result: compute(...values) };
    return last.result;
  };
}

/** Something slow to make. `found` fills up as `task` runs. */
interface Growing<Item> {
  found: Item[];
  task: Task<void>;
}

function growing<Item>(fill: (found: Item[]) => Task<void>): Growing<Item> {
  const found: Item[] = [];
  return { found, task: fill(found) };
}

const NO_HIGHLIGHT: Highlight = { modules: [], nodes: [], selectedNode: null, selectedLink: null };

/** All that is drawn, apart from the view of it. What follows from its fields is computed when first needed. */
export class Picture {
  readonly scene: Scene;
  positions: Float32Array;
  look: Look;
  theme: Theme;
  highlight = NO_HIGHLIGHT;

  private readonly cached = {
    placement: latest(place),
    radii: latest(relativeRadii),
    radius: latest(roomyRadius),
    order: latest((radii: Float32Array) =>
      indices(radii.length).sort((a, b) => radii[b] - radii[a] || a - b),
    ),
    members: latest(membersOf),
    naming: latest(nameModules),
    lit: latest(litNodes),
    marks: latest((look: Look, lit: Uint8Array | null, selectedNode: number | null, inks: Inks) => ({
      ...nodeMarks(this.scene, look, lit, inks),
      ...linkMarks(this.scene, look, lit, selectedNode, inks),
    })),
    store: latest(({ positions, spacing }: Placement) => new Outlines(positions, spacing)),
    outlines: latest((store: Outlines, members: number[][]) =>
      growing<Outline | undefined>((found) => store.find(members, found)),
    ),
    contours: latest(({ positions, spacing }: Placement, heights: Float32Array) =>
      growing<Contour>((found) => findContours(this.scene, heights, positions, spacing, found)),
    ),
  };

  constructor(scene: Scene, positions: Float32Array, look: Look, theme: Theme) {
    this.scene = scene;
    this.positions = positions;
    this.look = look;
    this.theme = theme;
  }

  get inks(): Inks {
    return INKS[this.theme];
  }

  get placement(): Placement {
    return this.cached.placement(this.positions);
  }

  /** Per node, relative to `unit`. */
  get radii(): Float32Array {
    return this.cached.radii(this.look.nodeSizes);
  }

  /** The nodes, largest first: the order of drawing, so that none is hidden, and of labelling. */
  get order(): Int32Array {
    return this.cached.order(this.radii);
  }

  get members(): number[][] {
    return this.cached.members(this.look.pies, this.look.moduleColours.length, this.look.cutoff);
  }

  get naming(): Naming[] {
    return this.cached.naming(this.scene.names, this.look.moduleNames, this.members);
  }

  get lit(): Uint8Array | null {
    return this.cached.lit(this.scene.names.length, this.members, this.highlight);
  }

  get marks(): Marks {
    return this.cached.marks(this.look, this.lit, this.highlight.selectedNode, this.inks);
  }

  /** Outlines would be taken for contours, so on terrain only highlighted modules have them. */
  get showsOutlines(): boolean {
    return this.look.outlines && !this.look.terrain;
  }

  /** Per module, as far as `trace` has come. */
  get outlines(): (Outline | undefined)[] {
    return this.growingOutlines()?.found ?? [];
  }

  get contours(): Contour[] {
    return this.growingContours()?.found ?? [];
  }

  /** The radius in pixels of a node of size 1. */
  unit(view: View): number {
    const outlined = this.look.moduleColours.length < this.radii.length;
    const radius = radiusInPixels(this.cached.radius(this.placement, this.radii, outlined), view);
    // Smaller nodes let the land show.
    return this.look.terrain ? 0.6 * radius : radius;
  }

  fitted(width: number, height: number): View {
    return fitView(this.placement.box, this.placement.spacing, width, height);
  }

  /** Works on outlines and contours for about this long, and says whether they are complete. */
  trace(milliseconds: number): boolean {
    const until = performance.now() + milliseconds;
    for (const work of [this.growingOutlines(), this.growingContours()]) {
      while (work && !work.task.next().done) if (performance.now() > until) return false;
    }
    return true;
  }

  private growingOutlines(): Growing<Outline | undefined> | null {
    if (!this.showsOutlines && this.highlight.modules.length === 0) return null;
    return this.cached.outlines(this.cached.store(this.placement), this.members);
  }

  private growingContours(): Growing<Contour> | null {
    return this.look.terrain && this.cached.contours(this.placement, this.look.terrain.heights);
  }
}
