import { clamp, length } from '../geometry.ts';
import { type Label, LabelSetter } from './label-setter.ts';
import { type Spot, spotOf, topSpots } from './spots.ts';
import type { StyledScene } from './styled-scene.ts';
import { legible } from './theme.ts';
import type { Viewport } from './viewport.ts';

/** Square pixels of frame per label, at least. */
const AREA_PER_MODULE = 15_000;
const AREA_PER_NODE = 5_000;
/** Once adjacent nodes are this many pixels apart there is room for their labels beside the modules'. */
const ROOMY = 16;
/** How many labels are tried for each that is allowed. */
const TRIES = 5;
/** Where no module names lead the eye, as on a map, this many of the largest nodes are named even in a crowd. */
const FOREMOST = 12;

/** A module is labelled at the node it is named after, or in its middle if that node has strayed from it. */
function moduleSpot(members: Spot[], namesake: Spot | undefined): Spot {
  const median = (measure: (spot: Spot) => number): number => {
    const values = Float32Array.from(members, measure).sort();
    return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  };
  const middle = { x: median(({ x }) => x), y: median(({ y }) => y), radius: 0 };
  const away = ({ x, y }: Spot): number => length(x - middle.x, y - middle.y);
  return namesake && away(namesake) <= 2.2 * median(away) ? namesake : middle;
}

/** Few font sizes keep the browser's cache of glyphs small. */
function toHalves(size: number): number {
  return Math.round(2 * size) / 2;
}

/** Offers items in turn until `most` are taken, or too many were not. */
function offer<Item>(items: Iterable<Item>, most: number, take: (item: Item) => boolean): void {
  let [taken, tried] = [0, 0];
  for (const item of items) {
    if (taken >= most || tried++ >= TRIES * most) return;
    if (take(item)) taken++;
  }
}

/** The labels that fit one view: the selected node's, then modules' and nodes' by size. */
class Labelling {
  readonly setter: LabelSetter;
  private readonly styled: StyledScene;
  private readonly view: Viewport;
  private readonly spots: Spot[];
  /** The nodes in the frame that are not faded, largest first. */
  private readonly shown: Int32Array;
  /** Nodes whose name already stands beside them. */
  private readonly named = new Set<number | null>();
  private readonly roomy: boolean;

  constructor(styled: StyledScene, view: Viewport) {
    const { lit } = styled;
    const unit = styled.unit(view);
    this.styled = styled;
    this.view = view;
    this.spots = styled.scene.names.map((_, node) => spotOf(styled, view, node, unit));
    this.shown = styled.order.filter((node) => this.inFrame(this.spots[node]) && (!lit || lit[node]));
    this.roomy = styled.unitLayout.spacing * view.scale >= ROOMY;
    this.setter = new LabelSetter(view);
    for (const node of this.shown) this.setter.avoid(this.spots[node]);
    for (const spot of topSpots(styled, view)) this.setter.avoid(spot);
  }

  labelSelected(): void {
    const { scene, highlight, inks } = this.styled;
    const index = highlight.selectedNode;
    if (index === null || !this.spots[index]) return;
    const spot = { ...this.spots[index], radius: this.spots[index].radius + 3 };
    const style = { size: 13, weight: 700, fill: inks.text, halo: inks.canvas, margin: 3, mayCover: 1 };
    this.setter.set({ ...style, text: scene.names[index], target: { kind: 'node', index }, spot });
    this.named.add(index);
  }

  labelModules(): void {
    const { scene, appearance, highlight, inks, lit, members, naming, theme } = this.styled;
    const { spots, roomy, named } = this;
    const chosen = new Set(highlight.modules);
    const largest = members[naming[0]?.module]?.length;
    const candidates = naming.filter(
      ({ module }) =>
        (lit ? chosen.has(module) : appearance.moduleLabels) &&
        members[module].some((node) => this.inFrame(spots[node])),
    );
    offer(candidates, this.allowed(AREA_PER_MODULE) * (roomy ? 2 : 1), ({ module, namesake }) => {
      const spot = moduleSpot(
        members[module].map((node) => spots[node]),
        spots[namesake ?? -1],
      );
      const text = appearance.moduleNames[module];
      if (namesake !== null && named.has(namesake) && text === scene.names[namesake]) return false;
      const size = toHalves((roomy ? 12 : 9) + 3 * Math.sqrt(members[module].length / largest));
      const fill = appearance.terrain ? inks.text : legible(appearance.moduleColours[module], theme);
      const style = { size, weight: 700, fill, halo: inks.canvas, margin: roomy ? 3 : 8, mayCover: 1 };
      const done = this.setter.set({ ...style, text, target: { kind: 'module', index: module }, spot });
      if (done) named.add(namesake);
      return done;
    });
  }

  labelNodes(): void {
    const { scene, appearance, highlight, inks, lit } = this.styled;
    const { spots, roomy } = this;
    // In a crowd, nodes are labelled only if asked for or if no module names compete with them.
    const all = appearance.nodeLabels && (roomy || !appearance.moduleLabels);
    const asked = new Set(highlight.nodes);
    const nodes = this.shown.filter((node) => !this.named.has(node) && (all || asked.has(node)));
    const foremost = new Set(nodes.subarray(0, FOREMOST));
    offer(nodes, this.allowed(roomy ? AREA_PER_NODE : 2 * AREA_PER_NODE), (index) => {
      const spot = spots[index];
      const size = toHalves(clamp(9 + spot.radius / 4, 10, 12));
      const mayCover = !appearance.moduleLabels && foremost.has(index) ? 1 : roomy ? 0.1 : lit ? 0.3 : 1;
      const style = {
        size,
        weight: 450,
        fill: inks.text,
        halo: inks.canvas,
        margin: roomy || lit ? 2 : 7,
        mayCover,
      };
      return this.setter.set({ ...style, text: scene.names[index], target: { kind: 'node', index }, spot });
    });
  }

  private allowed(areaEach: number): number {
    return (this.view.width * this.view.height) / areaEach;
  }

  private inFrame({ x, y }: Spot): boolean {
    return x >= 0 && x <= this.view.width && y >= 0 && y <= this.view.height;
  }
}

export function chooseLabels(styled: StyledScene, view: Viewport): Label[] {
  const labelling = new Labelling(styled, view);
  labelling.labelSelected();
  labelling.labelModules();
  labelling.labelNodes();
  return labelling.setter.labels;
}
