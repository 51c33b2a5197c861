import { boxOf, distance, nearestPoints, pointsOf, quantile } from '../geometry.ts';
import { SLICES } from '../scene.ts';
import { Collisions } from './collisions.ts';
import { EXTENDING, GOLDEN_ANGLE } from './constants.ts';
import { layOut } from './layout.ts';
import type { LayoutInput } from './parts.ts';

function spacingOf(points: Float32Array): number {
  const gaps = Float32Array.from(nearestPoints(points), (other, i) =>
    other < 0 ? 0 : distance(points, i, other),
  );
  return (gaps.length > 0 && quantile(gaps, 1 / 2)) || 1;
}

/** Puts nodes amid their placed neighbours, wave by wave. Returns those that no link leads to. */
function placeByNeighbours(
  { source, target, pies }: LayoutInput,
  points: Float64Array,
  spacing: number,
): number[] {
  const isPlaced = (node: number): boolean => !Number.isNaN(points[2 * node]);
  const waiting = new Map<number, number[]>();
  for (let node = 0; 2 * node < points.length; node++) if (!isPlaced(node)) waiting.set(node, []);
  source.forEach((u, link) => {
    waiting.get(u)?.push(target[link]);
    waiting.get(target[link])?.push(u);
  });
  let wave = [...waiting.keys()];
  while (wave.length > 0) {
    const ready = wave
      .map((node) => ({ node, near: waiting.get(node)?.filter(isPlaced) ?? [] }))
      .filter(({ near }) => near.length > 0);
    const next = new Set(ready.flatMap(({ node }) => waiting.get(node) ?? []));
    for (const { node, near } of ready) {
      const kin = near.filter((other) => pies.module[other * SLICES] === pies.module[node * SLICES]);
      const among = kin.length > 0 ? kin : near.slice(0, pies.module[node * SLICES] < 0 ? undefined : 1);
      const mean = (axis: number): number =>
        among.reduce((sum, other) => sum + points[2 * other + axis], 0) / among.length;
      points[2 * node] = mean(0) + (spacing / 2) * Math.cos(node * GOLDEN_ANGLE);
      points[2 * node + 1] = mean(1) + (spacing / 2) * Math.sin(node * GOLDEN_ANGLE);
      waiting.delete(node);
    }
    wave = [...next].filter((node) => waiting.has(node));
  }
  return [...waiting.keys()];
}

function partOf({ source, target, weight, pies }: LayoutInput, nodes: number[]): LayoutInput {
  const place = new Map(nodes.map((node, i) => [node, i]));
  const links = source.map((_, link) => link).filter((link) => place.has(source[link]));
  const at = (slot: number): number => nodes[Math.floor(slot / SLICES)] * SLICES + (slot % SLICES);
  const slots = { length: nodes.length * SLICES };
  return {
    source: links.map((link) => place.get(source[link]) ?? 0),
    target: links.map((link) => place.get(target[link]) ?? 0),
    weight: Float32Array.from(links, (link) => weight[link]),
    pies: {
      module: Int32Array.from(slots, (_, slot) => pies.module[at(slot)]),
      share: Float32Array.from(slots, (_, slot) => pies.share[at(slot)]),
    },
  };
}

/** Completes a layout: nodes with a position in `known` stay exactly there, and those with NaN find room. */
export function extendLayout(input: LayoutInput, known: Float32Array): Float32Array {
  const fixed = known.filter((value) => !Number.isNaN(value));
  if (fixed.length === known.length) return known;
  if (fixed.length === 0) return layOut(input);
  const spacing = spacingOf(fixed);
  const points = Float64Array.from(known);
  const apart = placeByNeighbours(input, points, spacing);
  if (apart.length > 0) {
    const own = layOut(partOf(input, apart));
    const [box, scale] = [boxOf(own), spacing / spacingOf(own)];
    const { left, low } = boxOf(
      pointsOf(
        Float32Array.from(points),
        [...known.keys()].filter((node) => Number.isFinite(points[2 * node])),
      ),
    );
    apart.forEach((node, i) => {
      points[2 * node] = left + scale * (own[2 * i] - box.left);
      points[2 * node + 1] = low - EXTENDING.gap * spacing + scale * (own[2 * i + 1] - box.high);
    });
  }
  const homes = points.slice();
  const collisions = new Collisions(
    points,
    new Float64Array(known.length / 2).fill(EXTENDING.radius * spacing),
  );
  for (let round = 0; round < EXTENDING.rounds; round++) {
    const pull = EXTENDING.home * Math.max(0, 1 - (2 * round) / EXTENDING.rounds);
    for (let i = 0; i < points.length; i++) points[i] += pull * (homes[i] - points[i]);
    collisions.spread(1, 1);
    for (let i = 0; i < points.length; i++) if (!Number.isNaN(known[i])) points[i] = known[i];
  }
  return Float32Array.from(points);
}
