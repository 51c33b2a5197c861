// The places that a label may take, in the order of preference that their costs give.
import { boxOf, clamp, length, ringsContain } from '../geometry.ts';
import type { Spot } from './spots.ts';

export interface Place {
  /** Of the label's middle. */
  x: number;
  y: number;
  cost: number;
  /** What a line from the label must lead to, since it stands too far off to be understood without. */
  leader?: Spot;
}

/** Half a label's width and height, and its type size. */
export interface Extent {
  across: number;
  up: number;
  size: number;
}

export type Places = (extent: Extent) => Place[];

/** Twelfths of a turn from the right, with y down: right, left, above, below, and then the rest. */
const DIRECTIONS = [0, 6, 9, 3, 11, 1, 7, 5, 10, 2, 8, 4].map((step) => (step * Math.PI) / 6);

/** Where the label's box, moved outwards along a direction, is `gap` from a point. */
function outwards(
  x: number,
  y: number,
  angle: number,
  gap: number,
  { across, up }: Extent,
): [number, number] {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  return [
    x + dx * gap + clamp(1.6 * dx, -1, 1) * across,
    y + dy * gap + clamp(1.6 * dy - 0.5 * dy * Math.abs(dx), -1, 1) * up,
  ];
}

export function beside({ x, y, radius }: Spot): Places {
  return (extent) =>
    DIRECTIONS.map((angle, rank) => {
      const [px, py] = outwards(x, y, angle, radius + 0.08 * extent.size, extent);
      return { x: px, y: py, cost: 0.012 * rank };
    });
}

/** In rings out to `reach` type sizes from a node. */
export function near(spot: Spot, reach: number): Places {
  return (extent) => {
    const places: Place[] = [];
    for (let gap = 0.65; gap <= reach; gap *= 1.35) {
      for (let step = 0; step < 24; step++) {
        const [x, y] = outwards(
          spot.x,
          spot.y,
          (step * Math.PI) / 12,
          spot.radius + gap * extent.size,
          extent,
        );
        places.push({ x, y, cost: 0.15 + 0.1 * gap, leader: spot });
      }
    }
    return places;
  };
}

/** On a disc that is large enough to hold it. */
export function inside({ x, y, radius }: Spot): Places {
  return ({ across, up }) => (length(across, 0.6 * up) < radius - 1 ? [{ x, y, cost: -Infinity }] : []);
}

/** On a point, or just off it. */
export function upon(x: number, y: number, cost = 0): Places {
  return (extent) => [
    { x, y, cost },
    ...beside({ x, y, radius: 1 })(extent).map((place) => ({ ...place, cost: cost + place.cost + 0.012 })),
  ];
}

/** Where the user put it, or as near to there as the frame and the other labels allow. */
export function asDragged(
  wanted: { x: number; y: number },
  frame: { width: number; height: number },
  leaderFrom: (x: number, y: number) => Spot | undefined,
): Places {
  return ({ across, up, size }) => {
    const x0 = clamp(wanted.x, across + 2, frame.width - across - 2);
    const y0 = clamp(wanted.y, up + 2, frame.height - up - 2);
    return Array.from({ length: 160 }, (_, step) => {
      const away = 0.4 * size * Math.sqrt(step);
      const [x, y] = [x0 + away * Math.cos(2.4 * step), y0 + away * Math.sin(2.4 * step)];
      const to = leaderFrom(x, y);
      const gap = to
        ? length(Math.max(0, Math.abs(x - to.x) - across), Math.max(0, Math.abs(y - to.y) - up)) - to.radius
        : 0;
      return { x, y, cost: 10 * away, leader: gap > 0.5 * size ? to : undefined };
    });
  };
}

/** The point of an outline that is nearest to one outside it. */
export function nearestOnRim(rings: Float32Array[], x: number, y: number): Spot | undefined {
  if (ringsContain(rings, x, y)) return undefined;
  let [best, least]: [Spot | undefined, number] = [undefined, Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      const away = length(ring[i] - x, ring[i + 1] - y);
      if (away < least) [best, least] = [{ x: ring[i], y: ring[i + 1], radius: 0 }, away];
    }
  }
  return best;
}

const RIM_POINTS = 36;

/** Along the outside of a module's largest outline. */
export function alongRim(rings: Float32Array[]): Places {
  const area = (ring: Float32Array): number => {
    const { left, right, low, high } = boxOf(ring);
    return (right - left) * (high - low);
  };
  const ring = rings.reduce((a, b) => (area(b) > area(a) ? b : a));
  const count = ring.length / 2;
  return (extent) => {
    const places: Place[] = [];
    for (let at = 0; at < count; at += Math.ceil(count / RIM_POINTS)) {
      const [before, after] = [(at + count - 2) % count, (at + 2) % count];
      const spot = { x: ring[2 * at], y: ring[2 * at + 1], radius: 0 };
      let angle = Math.atan2(ring[2 * after] - ring[2 * before], ring[2 * before + 1] - ring[2 * after + 1]);
      if (ringsContain([ring], spot.x + 3 * Math.cos(angle), spot.y + 3 * Math.sin(angle))) angle += Math.PI;
      for (const gap of [-0.7, 0.1, 1.2, 2.6, 4.2]) {
        const [x, y] = outwards(spot.x, spot.y, angle, gap * extent.size, extent);
        // Above or below a region a name reads as its caption.
        const cost = 0.06 * Math.abs(Math.cos(angle)) + (gap > 1 ? 0.2 + 0.08 * gap : gap < 0 ? 0.12 : 0);
        places.push({ x, y, cost: cost + 0.02 * Math.sin(angle), leader: gap > 1 ? spot : undefined });
      }
    }
    return places;
  };
}
