import type { Random } from '../../engine/core/random.ts';
import { UnionFind } from '../../engine/core/union-find.ts';
import { length } from '../geometry.ts';
import type { Discs } from './discs.ts';
import type { Part } from './parts.ts';
import { type DistanceTerm, levelOut, pivotsFor, stressLayout } from './stress.ts';

/** Each group's nodes by their own links alone, around the origin and scaled to the group's disc. */
function innerPlaces(
  { group, groupCount, springs, degree }: Part,
  discs: Discs,
  random: Random,
): Float64Array {
  const members = Array.from({ length: groupCount }, (): number[] => []);
  const place = group.map((g, node) => members[g].push(node) - 1);
  const distanceTerms = members.map((): DistanceTerm[] => []);
  const joined = new UnionFind(group.length);
  for (const { a, b, weight } of springs) {
    if (group[a] !== group[b]) continue;
    // The links of hubs are longer, which leaves room around them.
    const term = 1.1 - 0.4 * weight + 0.12 * Math.sqrt(Math.min(degree[a], degree[b]));
    distanceTerms[group[a]].push({ a: place[a], b: place[b], length: term });
    joined.join(a, b);
  }
  const places = new Float64Array(2 * group.length);
  members.forEach((nodes, g) => {
    if (nodes.length < 2) return;
    const hub = nodes.reduce((best, node) => (degree[node] > degree[best] ? node : best));
    for (const node of nodes)
      if (joined.join(hub, node)) distanceTerms[g].push({ a: place[hub], b: place[node], length: 1.6 });
    const points = stressLayout(nodes.length, distanceTerms[g], pivotsFor(group.length), random);
    levelOut(points);
    // In an evenly filled disc, the mean squared distance from the centre is half the squared radius.
    const spread = Math.sqrt((2 * points.reduce((sum, value) => sum + value * value, 0)) / nodes.length);
    nodes.forEach((node, i) => {
      for (const axis of [0, 1])
        places[2 * node + axis] = (points[2 * i + axis] * 0.85 * discs.radius[g]) / spread;
    });
  });
  return places;
}

/** Turns or mirrors each group so that nodes with links to other groups face them (Procrustes' fit). */
function faceNeighbours(places: Float64Array, { group, groupCount, springs }: Part, { centre }: Discs): void {
  // Per group, the sums of x·dx, x·dy, y·dx and y·dy, for a node at (x, y) and a link in direction (dx, dy).
  const sums = new Float64Array(4 * groupCount);
  const add = (node: number, other: number, weight: number): void => {
    const g = group[node];
    const dx = centre[2 * group[other]] - centre[2 * g];
    const dy = centre[2 * group[other] + 1] - centre[2 * g + 1];
    const scale = (0.2 + weight) / (length(dx, dy) || 1);
    for (let i = 0; i < 4; i++) sums[4 * g + i] += places[2 * node + (i >> 1)] * (i & 1 ? dy : dx) * scale;
  };
  for (const { a, b, weight } of springs) {
    if (group[a] === group[b]) continue;
    add(a, b, weight);
    add(b, a, weight);
  }
  group.forEach((g, node) => {
    const [xx, xy, yx, yy] = sums.subarray(4 * g, 4 * g + 4);
    const flip = xx * yy < xy * yx ? -1 : 1;
    const angle = Math.atan2(xy - flip * yx, xx + flip * yy);
    const [x, y] = [places[2 * node], flip * places[2 * node + 1]];
    places[2 * node] = x * Math.cos(angle) - y * Math.sin(angle);
    places[2 * node + 1] = x * Math.sin(angle) + y * Math.cos(angle);
  });
}

/** Where each node belongs: its place in its group, shifted towards the other groups it has a share of. */
export function homesOf(part: Part, discs: Discs, random: Random): Float64Array {
  const { centre, radius } = discs;
  const homes = innerPlaces(part, discs, random);
  faceNeighbours(homes, part, discs);
  part.group.forEach((own, node) => {
    let [x, y, total] = [homes[2 * node], homes[2 * node + 1], 1];
    for (const [other, ratio] of part.ties[node]) {
      const dx = centre[2 * other] - centre[2 * own];
      const dy = centre[2 * other + 1] - centre[2 * own + 1];
      // A distant module only draws the node to the edge of its own, or it would land among strangers.
      const reach = Math.min(1, (1.9 * radius[own] + 1) / (length(dx, dy) || 1));
      const pull = ratio ** 1.25;
      x += dx * reach * pull;
      y += dy * reach * pull;
      total += pull;
    }
    homes[2 * node] = centre[2 * own] + x / total;
    homes[2 * node + 1] = centre[2 * own + 1] + y / total;
  });
  return homes;
}
