import type { Task } from '../../engine/core/task.ts';
import { type Box, boxOfBoxes, indices } from '../geometry.ts';
import { relativeRadii } from '../node-radii.ts';
import type { Outline } from '../regions/outline.ts';
import { membersOf, Outlines } from '../regions/outlines.ts';
import { type Contour, findContours } from '../regions/terrain.ts';
import type { Appearance, Highlight, Pies, Scene, Touches } from '../scene.ts';
import { latest } from './latest.ts';
import { linkMarks, litNodes, type Marks, nodeMarks } from './marks.ts';
import { type Naming, nameModules } from './naming.ts';
import { estimatedWidth } from './text.ts';
import { INKS, type Inks, type Theme } from './theme.ts';
import { place, radiusInPixels, roomyRadius, type UnitLayout, withMoves } from './unit-layout.ts';
import { fitViewport, type Viewport } from './viewport.ts';

/** Something slow to make. `found` fills up as `task` runs. */
interface Growing<Item> {
  found: Item[];
  task: Task<void>;
}

function growing<Item>(fill: (found: Item[]) => Task<void>): Growing<Item> {
  const found: Item[] = [];
  return { found, task: fill(found) };
}

export const NO_HIGHLIGHT: Highlight = { modules: [], nodes: [], selectedNode: null, selectedLink: null };
export const NO_TOUCHES: Touches = { moves: new Map(), nodeLabels: new Map(), moduleLabels: new Map() };

/** What gets outlines and names: the modules, or on a map the groups of its discs. */
export interface Outlined {
  members: number[][];
  names: string[];
  colours: string[];
  /** Those that are highlighted. */
  chosen: number[];
  areModules: boolean;
}

function regionMembers({ of, names }: NonNullable<Appearance['regions']>): number[][] {
  const members = names.map((): number[] => []);
  for (const [node, region] of of.entries()) members[region]?.push(node);
  return members;
}

/** All that is drawn, apart from the view of it. What follows from its fields is computed when first needed. */
export class StyledScene {
  readonly scene: Scene;
  positions: Float32Array;
  appearance: Appearance;
  theme: Theme;
  highlight = NO_HIGHLIGHT;
  touches = NO_TOUCHES;
  /** In the units of the positions: the ground that this drawing shares with another. */
  extent: Box | null = null;
  measure = estimatedWidth;
  /** Below 1 where nodes must leave room for their names. */
  nodeScale = 1;

  private readonly cached = {
    unmoved: latest(place),
    unitLayout: latest(withMoves),
    regionMembers: latest(regionMembers),
    radii: latest(relativeRadii),
    radius: latest(roomyRadius),
    order: latest((radii: Float32Array) =>
      indices(radii.length).sort((a, b) => radii[b] - radii[a] || a - b),
    ),
    members: latest(membersOf),
    isMap: latest((pies: Pies, moduleCount: number) =>
      membersOf(pies, moduleCount, 0).every((nodes) => nodes.length < 2),
    ),
    naming: latest(nameModules),
    lit: latest(litNodes),
    marks: latest(
      (appearance: Appearance, lit: Uint8Array | null, selectedNode: number | null, inks: Inks) => ({
        ...nodeMarks(this.scene, appearance, lit, inks),
        ...linkMarks(this.scene, appearance, lit, selectedNode, inks),
      }),
    ),
    store: latest(({ positions, spacing }: UnitLayout) => new Outlines(positions, spacing)),
    outlines: latest((store: Outlines, members: number[][], moved: Float32Array, pies?: Pies) =>
      growing<Outline | undefined>((found) => store.find(members, found, moved, pies)),
    ),
    contours: latest(({ positions, spacing }: UnitLayout, heights: Float32Array) =>
      growing<Contour>((found) => findContours(this.scene, heights, positions, spacing, found)),
    ),
  };

  constructor(scene: Scene, positions: Float32Array, appearance: Appearance, theme: Theme) {
    this.scene = scene;
    this.positions = positions;
    this.appearance = appearance;
    this.theme = theme;
  }

  get inks(): Inks {
    return INKS[this.theme];
  }

  get unitLayout(): UnitLayout {
    return this.cached.unitLayout(this.unmoved, this.touches.moves);
  }

  /** As laid out, before any drag. */
  get unmoved(): UnitLayout {
    return this.cached.unmoved(this.positions, this.extent);
  }

  /** Whether each node is a module of its own. */
  get isMap(): boolean {
    const { moduleColours, pies } = this.appearance;
    return this.cached.isMap(pies, moduleColours.length);
  }

  /** Per node, relative to `unit`. */
  get radii(): Float32Array {
    return this.cached.radii(this.appearance.nodeSizes);
  }

  /** The nodes, largest first: the order of drawing, so that none is hidden, and of labelling. */
  get order(): Int32Array {
    return this.cached.order(this.radii);
  }

  get members(): number[][] {
    return this.cached.members(
      this.appearance.pies,
      this.appearance.moduleColours.length,
      this.appearance.cutoff,
    );
  }

  get outlined(): Outlined {
    const { regions, moduleNames: names, moduleColours: colours } = this.appearance;
    return regions
      ? { ...regions, members: this.cached.regionMembers(regions), chosen: [], areModules: false }
      : { members: this.members, names, colours, chosen: this.highlight.modules, areModules: true };
  }

  get naming(): Naming[] {
    const { names, members } = this.outlined;
    return this.cached.naming(this.scene.names, names, members);
  }

  get lit(): Uint8Array | null {
    return this.cached.lit(this.scene.names.length, this.members, this.highlight);
  }

  get marks(): Marks {
    return this.cached.marks(this.appearance, this.lit, this.highlight.selectedNode, this.inks);
  }

  /** Outlines would be taken for contours, so on terrain only highlighted modules have them. */
  get showsOutlines(): boolean {
    return this.appearance.outlines && !this.appearance.terrain;
  }

  /** Per module, as far as `trace` has come. */
  get outlines(): (Outline | undefined)[] {
    return this.growingOutlines()?.found ?? [];
  }

  get contours(): Contour[] {
    return this.growingContours()?.found ?? [];
  }

  /** What a fitted view shows. */
  get box(): Box {
    return this.extent ? boxOfBoxes([this.unmoved.box, this.unitLayout.box]) : this.unitLayout.box;
  }

  /** The radius in pixels of a node of size 1. */
  unit(view: Viewport): number {
    const outlined = this.appearance.moduleColours.length < this.radii.length;
    const radius = radiusInPixels(this.cached.radius(this.unmoved, this.radii, outlined), view);
    // Smaller nodes let the land show.
    return (this.appearance.terrain ? 0.6 : this.nodeScale) * radius;
  }

  fitted(width: number, height: number): Viewport {
    return fitViewport(this.box, this.unitLayout.spacing, width, height);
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
    return this.cached.outlines(
      this.cached.store(this.unmoved),
      this.outlined.members,
      this.unitLayout.positions,
      this.appearance.regions ? undefined : this.appearance.pies,
    );
  }

  private growingContours(): Growing<Contour> | null {
    return this.appearance.terrain && this.cached.contours(this.unitLayout, this.appearance.terrain.heights);
  }
}
