import type { Box } from '../geometry.ts';
import type { Hit } from '../scene.ts';
import { Space } from './label-space.ts';
import type { Text } from './shapes.ts';
import type { Spot } from './spots.ts';
import { shorten, textWidth } from './text.ts';
import type { Viewport } from './viewport.ts';

export interface Label {
  shape: Text;
  box: Box;
  target: Hit;
}

export interface LabelRequest extends Pick<Text, 'text' | 'size' | 'weight' | 'fill' | 'halo'> {
  target: Hit;
  /** If it has no radius, the label may go on the spot itself. */
  spot: Spot;
  /** Pixels to keep free of later labels. */
  margin: number;
  /** The fraction of the label that may lie on nodes. */
  mayCover: number;
}

/** Pixels kept free along the frame. */
const INSET = 3;
const LONGEST = 30;
/** Right, left, above, below, and then the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

function grow({ left, right, low, high }: Box, by: number): Box {
  return { left: left - by, right: right + by, low: low - by, high: high + by };
}

/** Sets labels one by one, each on the side of its spot where it hides least and touches no other. */
export class LabelSetter {
  readonly labels: Label[] = [];
  private readonly view: Viewport;
  private readonly byLabels: Space;
  private readonly byNodes: Space;

  constructor(view: Viewport) {
    this.view = view;
    this.byLabels = new Space(view.width, view.height);
    this.byNodes = new Space(view.width, view.height);
  }

  avoid({ x, y, radius }: Spot): void {
    this.byNodes.take(grow({ left: x, right: x, low: y, high: y }, 0.85 * radius));
  }

  /** Says whether there was room. */
  set({ target, spot, margin, mayCover, ...style }: LabelRequest): boolean {
    const { width, height } = this.view;
    if (spot.x < 0 || spot.x > width || spot.y < 0 || spot.y > height) return false;
    const text = shorten(style.text, LONGEST);
    const across = (textWidth(text, style.size) * (style.weight > 500 ? 1.05 : 1)) / 2;
    const up = style.size * 0.56;
    let best: { box: Box; side: number; cost: number } | undefined;
    for (const [rank, [dx, dy]] of (spot.radius ? SIDES : [[0, 0], ...SIDES]).entries()) {
      const gap = (spot.radius + 2) * (dx && dy ? 0.68 : 1);
      const x = spot.x + dx * (gap + across);
      const y = spot.y + dy * (gap + up);
      const box = { left: x - across, right: x + across, low: y - up, high: y + up };
      if (Math.min(box.left, width - box.right, box.low, height - box.high) < INSET) continue;
      if (this.byLabels.filled(box) > 0) continue;
      const covered = this.byNodes.filled(box);
      const cost = covered + 0.012 * rank;
      if (covered <= mayCover && cost < (best?.cost ?? Infinity)) best = { box, side: dx, cost };
    }
    if (!best || !text) return false;

    const { box, side } = best;
    this.byLabels.take(grow(box, margin));
    // Anchored at the end nearest the spot, so that an error in the width does not show.
    const x = (box.left + box.right) / 2 - side * across;
    const align = (['end', 'middle', 'start'] as const)[side + 1];
    this.labels.push({
      target,
      box,
      shape: { ...style, kind: 'text', text, x, y: box.low + up + 0.36 * style.size, align },
    });
    return true;
  }
}
