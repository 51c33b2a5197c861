import { type Box, boxAround, clamp, grow, length } from '../geometry.ts';
import type { Hit } from '../scene.ts';
import type { Extent, Place, Places } from './label-places.ts';
import { Cover, Taken } from './label-space.ts';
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
/** A longer name is a paragraph, which no drawing has room for. */
const MOST_CHARACTERS = 400;
/** In type sizes: a line's box, which takes in the font's ascent and descent, and the baseline within it. */
const BOX_HEIGHT = 1.16;
const BASELINE = 0.92;
/** In square type sizes. */
const SHORT_WORD = 3.5;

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

/** Sets labels one by one, whole, each where it hides least and touches no other. */
export class LabelSetter {
  readonly labels: Label[] = [];
  private readonly frame: { width: number; height: number };
  private readonly measure: Measure;
  private readonly cover: Cover;
  private readonly taken = new Taken();

  constructor(frame: { width: number; height: number }, measure: Measure, nodes: Iterable<Spot>) {
    this.frame = frame;
    this.measure = measure;
    this.cover = new Cover(frame.width, frame.height, nodes);
  }

  /** Says whether there was room. */
  set({ target, anchor, places, margin, mayCover, ...style }: LabelRequest): boolean {
    const { size, weight, fill } = style;
    const text = style.text.length > MOST_CHARACTERS ? '' : printable(style.text);
    if (!text) return false;
    const widthOf = (line: string): number => this.measure(line, size, weight);
    const limit = Math.min(WORD_WIDTH * size, this.frame.width - size);
    const lines = wrap(
      text,
      Math.min(limit, Math.max(LINE_WIDTH, 1.6 * Math.sqrt(text.length)) * size),
      widthOf,
      limit,
    );
    const half = Math.max(...lines.map(widthOf)) / 2;
    const extent = {
      across: half + 0.08 * size,
      up: ((BOX_HEIGHT + (lines.length - 1) * LINE_HEIGHT) * size) / 2,
      size,
    };
    const place = this.best(
      places.flatMap((list) => list(extent)),
      extent,
      mayCover,
    );
    if (!place) return false;

    const box = boxAround(place.x, place.y, extent.across, extent.up);
    const points = place.leader && leaderPoints(box, place.leader);
    this.taken.add(grow(box, margin + 0.1 * size, margin));
    for (const step of points ? stepsAlong(points) : []) this.taken.add(step);
    // Anchored at the end nearest to what it names, so that a stand-in font does not run into that.
    const side = anchor.x < box.left ? 1 : anchor.x > box.right ? -1 : 0;
    const align = (['end', 'middle', 'start'] as const)[side + 1];
    this.labels.push({
      target,
      anchor,
      box,
      shape: {
        ...style,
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

  private best(places: Place[], { across, up, size }: Extent, mayCover: number): Place | undefined {
    const { width, height } = this.frame;
    const word = SHORT_WORD * size * size;
    let [best, least]: [Place | undefined, number] = [undefined, Infinity];
    for (const place of places) {
      if (place.cost >= least) continue;
      const box = boxAround(place.x, place.y, across, up);
      if (!(Math.min(box.left, width - box.right, box.low, height - box.high) >= INSET)) continue;
      // The letters leave the top and bottom of their box nearly empty.
      let covered = place.cost === -Infinity ? 0 : this.cover.within(grow(box, 0, -0.14 * size)) / word;
      if (covered > mayCover || place.cost + covered >= least || this.taken.meets(box)) continue;
      const steps = place.leader ? stepsAlong(leaderPoints(box, place.leader)) : [];
      for (const step of steps) covered += (3 * this.cover.within(step)) / word;
      // A line across another label is allowed only where the user insists on this one.
      if (steps.some((step) => this.taken.meets(step))) covered += 4;
      if (covered <= mayCover && place.cost + covered < least) [best, least] = [place, place.cost + covered];
    }
    return best;
  }
}
