import { type Box, boxAround, boxContains, clamp, grow, length } from '../geometry.ts';
import type { Hit } from '../scene.ts';
import type { Extent, Place, Places } from './label-places.ts';
import { BoxIndex, Cover } from './label-space.ts';
import { LINE_HEIGHT, type Shape, type Text } from './shapes.ts';
import type { Spot } from './spots.ts';
import { type Measure, printable, wrap } from './text.ts';

export interface Label {
  shape: Text;
  /** The line to what it names, if it stands apart. */
  leader?: Shape;
  box: Box;
  /** Null for the name of a region of a map. */
  target: Hit | null;
  /** The node, or the middle of the module, that a drag of the label is measured from. */
  anchor: { x: number; y: number };
}

export interface LabelRequest
  extends Pick<Text, 'text' | 'size' | 'weight' | 'fill' | 'halo'>,
    Pick<Label, 'target' | 'anchor'> {
  places: Places[];
  /** Pixels to keep free of later labels. */
  margin: number;
  /** How much of the label may lie on nodes, as a fraction of a short word's box. */
  mayCover: number;
  /** The node that it names. */
  node?: Spot;
  /** Better no label than one that hides another node or seems to name it. */
  clear?: boolean;
  /** Of a place. `led` says that it has a leader. */
  extraCost?(box: Box, led: boolean): number;
}

export function labelShape({ shape, leader }: Label): Shape {
  const name = `Label ${shape.text.replaceAll('\n', ' ')}`;
  return { kind: 'group', name, shapes: leader ? [leader, shape] : [shape] };
}

/** Pixels kept free along the frame. */
const INSET = 1.5;
/** In type sizes: where a name of several words breaks, and where a single word does. */
const LINE_WIDTH = 10.5;
const WORD_WIDTH = 20;
/** It may also be set in lines of this fraction of that width, where that finds a clearly better place. */
const NARROW = 0.55;
const LINE_COST = 0.18;
/** A longer name is a paragraph, which no drawing has room for. */
const MOST_CHARACTERS = 400;
/** In type sizes: a line's box, which takes in the font's ascent and descent, and the baseline within it. */
const BOX_HEIGHT = 1.16;
const BASELINE = 0.92;
/** In square type sizes. */
const SHORT_WORD = 3.5;

/** By how many type sizes a label must be nearer to its own node than to any other. */
const CLEARLY = 0.3;
const NEIGHBOUR_COST = 0.04;
/** Only the largest nodes are thought able to claim another's label, which bounds the work in a crowd. */
const MOST_RIVALS = 1500;

/** How far a node is from where a reader looks for it: at either end of the label, or over or under its middle. */
function tie({ left, right, low, high }: Box, { x, y, radius }: Spot): number {
  const [across, up] = [Math.abs(x - (left + right) / 2), Math.abs(y - (low + high) / 2)];
  const [halfWidth, halfHeight] = [(right - left) / 2, (high - low) / 2];
  const atEnd = length(across - halfWidth, Math.max(0, up - 0.3 * halfHeight));
  return (
    Math.min(atEnd, length(Math.max(0, across - 0.5 * halfWidth), Math.max(0, up - halfHeight))) - radius
  );
}

/** From the edge of a label's box to the rim of a spot. */
function leaderPoints(box: Box, { x, y, radius }: Spot): number[] {
  const inset = 0.3 * Math.min(box.high - box.low, box.right - box.left);
  const aside = x < box.left || x > box.right;
  const fromX = aside ? clamp(x, box.left, box.right) : clamp(x, box.left + inset, box.right - inset);
  const fromY = aside ? clamp(y, box.low + inset, box.high - inset) : clamp(y, box.low, box.high);
  const t = Math.max(0, 1 - (radius - 0.5) / (length(x - fromX, y - fromY) || 1));
  return [fromX, fromY, fromX + t * (x - fromX), fromY + t * (y - fromY)];
}

/** Small boxes along a line, but for its ends. */
function stepsAlong([x0, y0, x1, y1]: number[]): Box[] {
  const count = Math.floor(length(x1 - x0, y1 - y0) / 3);
  return Array.from({ length: Math.max(0, count - 1) }, (_, i) =>
    boxAround(x0 + ((x1 - x0) * (i + 1)) / count, y0 + ((y1 - y0) * (i + 1)) / count, 1.1),
  );
}

/** Whether a step of a leader lies on another node than the one it leads to. */
function crosses({ left, right, low, high }: Box, { x, y, radius }: Spot, goal?: Spot): boolean {
  return (
    (x !== goal?.x || y !== goal.y) && length((left + right) / 2 - x, (low + high) / 2 - y) < radius + 0.5
  );
}

/** Sets labels one by one, whole, each where it hides least and touches no other. */
export class LabelSetter {
  readonly labels: Label[] = [];
  private readonly frame: { width: number; height: number };
  private readonly measure: Measure;
  private readonly cover: Cover;
  private readonly taken = new BoxIndex<null>();
  private readonly nodes = new BoxIndex<Spot>();

  constructor(frame: { width: number; height: number }, measure: Measure, nodes: Spot[]) {
    this.frame = frame;
    this.measure = measure;
    this.cover = new Cover(frame.width, frame.height, nodes);
    for (const spot of nodes.slice(0, MOST_RIVALS))
      this.nodes.add(boxAround(spot.x, spot.y, spot.radius), spot);
  }

  /** Says whether there was room. */
  set(request: LabelRequest): boolean {
    const { target, anchor, places, margin, size, weight, fill, halo } = request;
    const text = request.text.length > MOST_CHARACTERS ? '' : printable(request.text);
    if (!text) return false;
    const widthOf = (line: string): number => this.measure(line, size, weight);
    const limit = Math.min(WORD_WIDTH * size, this.frame.width - size);
    const widest = Math.min(limit, Math.max(LINE_WIDTH, 1.6 * Math.sqrt(text.length)) * size);
    const [usual, narrow] = [widest, NARROW * widest].map((width) => wrap(text, width, widthOf, limit));
    const choices = (narrow.length > usual.length ? [usual, narrow] : [usual]).flatMap((lines) => {
      const half = Math.max(...lines.map(widthOf)) / 2;
      const up = ((BOX_HEIGHT + (lines.length - 1) * LINE_HEIGHT) * size) / 2;
      const extent = { across: half + 0.08 * size, up, size };
      const place = this.best(
        places.flatMap((list) => list(extent)),
        extent,
        request,
      );
      return place
        ? [{ lines, half, extent, place, cost: place.cost + (lines.length - usual.length) * LINE_COST }]
        : [];
    });
    if (choices.length === 0) return false;

    const { lines, half, extent, place } = choices.reduce((a, b) => (b.cost < a.cost ? b : a));
    const box = boxAround(place.x, place.y, extent.across, extent.up);
    const points = place.leader && leaderPoints(box, place.leader);
    this.taken.add(grow(box, margin + 0.15 * size, margin), null);
    for (const step of points ? stepsAlong(points) : []) this.taken.add(step, null);
    // Anchored at the end nearest to what it names, so that a stand-in font does not run into that.
    const side = anchor.x < box.left ? 1 : anchor.x > box.right ? -1 : 0;
    const align = (['end', 'middle', 'start'] as const)[side + 1];
    this.labels.push({
      target,
      anchor,
      box,
      shape: {
        size,
        weight,
        fill,
        halo,
        kind: 'text',
        text: lines.join('\n'),
        x: place.x - side * half,
        y: box.low + BASELINE * size,
        align,
      },
      leader: points && {
        kind: 'polygon',
        points,
        stroke: fill,
        strokeOpacity: 0.8,
        strokeWidth: Math.max(0.6, size / 22),
      },
    });
    return true;
  }

  /** 1 if a reader would take the label for another node's; a little for each node that merely stands close. */
  private doubt(box: Box, size: number, own: Spot, led: boolean): number {
    const limit = led ? CLEARLY * size : tie(box, own) + CLEARLY * size;
    let close = 0;
    const misleads = this.nodes.some(grow(box, 2 * CLEARLY * size), (other) => {
      if (other.x === own.x && other.y === own.y) return false;
      close += NEIGHBOUR_COST;
      return tie(box, other) < limit;
    });
    return misleads ? (led ? 0.3 : 1) : Math.min(0.3, close);
  }

  /** The cheapest place that is free, with its whole cost. */
  private best(
    places: Place[],
    { across, up, size }: Extent,
    { mayCover, node, clear, extraCost }: LabelRequest,
  ): Place | undefined {
    const { width, height } = this.frame;
    const word = SHORT_WORD * size * size;
    let [best, least]: [Place | undefined, number] = [undefined, Infinity];
    for (const place of places.sort((a, b) => a.cost - b.cost)) {
      if (place.cost >= least) break;
      const box = boxAround(place.x, place.y, across, up);
      if (!(Math.min(box.left, width - box.right, box.low, height - box.high) >= INSET)) continue;
      const onDisc = place.cost === -Infinity;
      // The letters leave the top and bottom of their box nearly empty.
      let covered = onDisc ? 0 : this.cover.within(grow(box, 0, -0.1 * size)) / word;
      if (covered > mayCover || place.cost + covered >= least || this.taken.some(box)) continue;
      const doubt = node && !onDisc ? this.doubt(box, size, node, place.leader !== undefined) : 0;
      if (clear && !onDisc && (doubt === 1 || this.nodes.some(box, ({ x, y }) => boxContains(box, x, y))))
        continue;
      // Away from the other nodes it leaves the scarce room between them to their labels.
      const crowding = (0.03 * this.cover.within(grow(box, size))) / word;
      let cost = place.cost + 0.5 * doubt + crowding;
      if (cost + covered < least) cost += extraCost?.(box, place.leader !== undefined) ?? 0;
      if (cost + covered >= least) continue;
      const steps = place.leader ? stepsAlong(leaderPoints(box, place.leader)) : [];
      if (steps.some((step) => this.nodes.some(step, (other) => crosses(step, other, place.leader))))
        covered += 0.5;
      // A line across another label is allowed only where the user insists on this one.
      if (steps.some((step) => this.taken.some(step))) covered += 4;
      if (covered <= mayCover && cost + covered < least) [best, least] = [place, cost + covered];
    }
    return best && { ...best, cost: least };
  }
}
