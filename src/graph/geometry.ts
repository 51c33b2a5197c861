export interface Box {
  left: number;
  right: number;
  /** The least and the greatest y. */
  low: number;
  high: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** The box around points given as x0, y0, x1, y1… */
export function boxOf(points: ArrayLike<number>): Box {
  if (points.length === 0) return { left: 0, right: 0, low: 0, high: 0 };
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (let i = 0; i < points.length; i += 2) {
    box.left = Math.min(box.left, points[i]);
    box.right = Math.max(box.right, points[i]);
    box.low = Math.min(box.low, points[i + 1]);
    box.high = Math.max(box.high, points[i + 1]);
  }
  return box;
}

export function pointsOf(positions: ArrayLike<number>, nodes: ArrayLike<number>): Float64Array {
  const points = new Float64Array(2 * nodes.length);
  for (let i = 0; i < points.length; i++) points[i] = positions[2 * nodes[i >> 1] + (i & 1)];
  return points;
}

/** Several times as fast as Math.hypot. */
export function length(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function distance(points: ArrayLike<number>, a: number, b: number): number {
  return length(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
}

/** From (x, y) to the nearest point of the segment between points a and b. */
export function distanceToSegment(
  x: number,
  y: number,
  points: ArrayLike<number>,
  a: number,
  b: number,
): number {
  const px = x - points[2 * a];
  const py = y - points[2 * a + 1];
  const dx = points[2 * b] - points[2 * a];
  const dy = points[2 * b + 1] - points[2 * a + 1];
  const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return length(px - along * dx, py - along * dy);
}

export function ringContains(ring: ArrayLike<number>, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    if (ring[i + 1] > y === ring[j + 1] > y) continue;
    if (x < ring[i] + ((ring[j] - ring[i]) * (y - ring[i + 1])) / (ring[j + 1] - ring[i + 1]))
      inside = !inside;
  }
  return inside;
}

/** Whether a point is inside an odd number of the rings. */
export function ringsContain(rings: ArrayLike<number>[], x: number, y: number): boolean {
  return rings.reduce((inside, ring) => inside !== ringContains(ring, x, y), false);
}

export function boxContains({ left, right, low, high }: Box, x: number, y: number): boolean {
  return x >= left && x <= right && y >= low && y <= high;
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.low < b.high && b.low < a.high;
}

export function boxAround(x: number, y: number, across = 0, up = across): Box {
  return { left: x - across, right: x + across, low: y - up, high: y + up };
}

export function grow({ left, right, low, high }: Box, across: number, up = across): Box {
  return { left: left - across, right: right + across, low: low - up, high: high + up };
}

export function boxOfBoxes(boxes: Box[]): Box {
  return boxOf(boxes.flatMap(({ left, right, low, high }) => [left, low, right, high]));
}

/** The value that the given fraction of a non-empty list lies below. */
export function quantile(values: ArrayLike<number>, fraction: number): number {
  return Float64Array.from(values).sort()[Math.floor(fraction * (values.length - 1))];
}

export function indices(count: number): Int32Array {
  return new Int32Array(count).map((_, i) => i);
}

/** Per point, the nearest one at another place, or -1. Sweeps along the longer side. */
export function nearestPoints(points: ArrayLike<number>): Int32Array {
  const box = boxOf(points);
  const axis = box.right - box.left >= box.high - box.low ? 0 : 1;
  const order = indices(points.length / 2).sort(
    (a, b) =>
      points[2 * a + axis] - points[2 * b + axis] || points[2 * a + 1 - axis] - points[2 * b + 1 - axis],
  );
  const places = order.filter((point, i) => i === 0 || distance(points, point, order[i - 1]) > 0);
  const sorted = pointsOf(points, places);
  const nearest = new Int32Array(order.length).fill(-1);
  for (let i = 0; i < places.length; i++) {
    let best = Infinity;
    for (let step = -1; step <= 1; step += 2) {
      for (let j = i + step; j >= 0 && j < places.length; j += step) {
        if (Math.abs(sorted[2 * j + axis] - sorted[2 * i + axis]) >= best) break;
        const gap = distance(sorted, i, j);
        if (gap >= best) continue;
        best = gap;
        nearest[places[i]] = places[j];
      }
    }
  }
  for (let i = 1; i < order.length; i++) if (nearest[order[i]] < 0) nearest[order[i]] = nearest[order[i - 1]];
  return nearest;
}

/** The points without those far outside the bulk of them. A handful of points are all kept. */
export function withoutStrays(points: Float64Array): Float64Array {
  const all = indices(points.length / 2);
  if (all.length < 12) return points;
  const [x, y] = [0, 1].map((axis) =>
    quantile(
      points.filter((_, i) => i % 2 === axis),
      0.5,
    ),
  );
  const away = Float64Array.from(all, (i) => length(points[2 * i] - x, points[2 * i + 1] - y));
  const limit = 3 * quantile(away, 0.7);
  return pointsOf(
    points,
    all.filter((i) => away[i] <= limit),
  );
}
