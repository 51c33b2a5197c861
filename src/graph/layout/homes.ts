import type { Random } from '../../engine/core/random.ts';
import { UnionFind } from '../../engine/core/union-find.ts';
import { length } from '../geometry.ts';
import { HOMES } from './constants.ts';
import type { Discs } from './discs.ts';
import { faceNeighbours } from './facing.ts';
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
    const { plain, lessPerWeight, morePerRootDegree } = HOMES.link;
    const term =
      plain - lessPerWeight * weight + morePerRootDegree * Math.sqrt(Math.min(degree[a], degree[b]));
    distanceTerms[group[a]].push({ a: place[a], b: place[b], length: term });
    joined.join(a, b);
  }
  const places = new Float64Array(2 * group.length);
  members.forEach((nodes, g) => {
    if (nodes.length < 2) return;
    const hub = nodes.reduce((best, node) => (degree[node] > degree[best] ? node : best));
    for (const node of nodes)
      if (joined.join(hub, node))
        distanceTerms[g].push({ a: place[hub], b: place[node], length: HOMES.unlinked });
    const points = stressLayout(nodes.length, distanceTerms[g], pivotsFor(group.length), random);
    levelOut(points);
    // In an evenly filled disc, the mean squared distance from the centre is half the squared radius.
    const spread = Math.sqrt((2 * points.reduce((sum, value) => sum + value * value, 0)) / nodes.length);
    nodes.forEach((node, i) => {
      for (const axis of [0, 1])
        places[2 * node + axis] = (points[2 * i + axis] * HOMES.fill * discs.radius[g]) / spread;
    });
  });
  return places;
}

/** Where each node belongs: its place in its group, shifted towards the other groups it has a share of. */
export function homesOf(part: Part, discs: Discs, random: Random): Float64Array {
  const { centre, radius } = discs;
  const homes = innerPlaces(part, discs, random);
  const bonds = part.springs.map(({ a, b, weight }) => ({ a, b, strength: HOMES.leastTurn + weight }));
  faceNeighbours(homes, part.group, bonds, centre);
  part.group.forEach((own, node) => {
    let [x, y, total] = [homes[2 * node], homes[2 * node + 1], 1];
    for (const [other, ratio] of part.ties[node]) {
      const dx = centre[2 * other] - centre[2 * own];
      const dy = centre[2 * other + 1] - centre[2 * own + 1];
      const reach = Math.min(1, (HOMES.reach * radius[own] + 1) / (length(dx, dy) || 1));
      const pull = ratio ** HOMES.pullExponent;
      x += dx * reach * pull;
      y += dy * reach * pull;
      total += pull;
    }
    homes[2 * node] = centre[2 * own] + x / total;
    homes[2 * node + 1] = centre[2 * own + 1] + y / total;
  });
  return homes;
}
