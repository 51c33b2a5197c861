// Sets a disc aside for each module, from the top level down: parents are placed first, then their children
// inside them, and each level then closes up into regions with channels between them.
import type { Random } from '../../engine/core/random.ts';
import { quantile } from '../geometry.ts';
import { arrange, heatAt, type Outline, shape } from './arrange.ts';
import { type Bond, bondsOf, bondsOfParents, strongBonds } from './bonds.ts';
import { Collisions } from './collisions.ts';
import { DISCS } from './constants.ts';
import { faceNeighbours } from './facing.ts';
import type { Part } from './parts.ts';
import { levelOut, pivotsFor } from './stress.ts';

/** The region set aside for each group of a part. */
export interface Discs {
  centre: Float64Array;
  radius: Float64Array;
}

/** The discs of one level. `parents[0]` leads to the next level, `parents[1]` from that to the one above, and so on. */
interface Tier {
  radius: Float64Array;
  bonds: Bond[];
  parents: Int32Array[];
}

/** Per parent. */
interface Families {
  children: number[][];
  radius: Float64Array;
}

function childrenOf(parent: Int32Array): number[][] {
  const lists: number[][] = [];
  for (const [child, p] of parent.entries()) {
    lists[p] ??= [];
    lists[p].push(child);
  }
  return lists;
}

/** Each parent's children by their own bonds alone, around the origin. */
function innerPlaces(
  { radius, bonds, parents: [parent] }: Tier,
  children: number[][],
  random: Random,
): Float64Array {
  const place = new Int32Array(parent.length);
  for (const list of children) for (const [i, child] of list.entries()) place[child] = i;
  const inner = children.map((): Bond[] => []);
  for (const { a, b, strength } of bonds)
    if (parent[a] === parent[b]) inner[parent[a]].push({ a: place[a], b: place[b], strength });
  const places = new Float64Array(2 * parent.length);
  children.forEach((list, p) => {
    const radii = Float64Array.from(list, (child) => radius[child]);
    const points = arrange(radii, inner[p], { aspect: 1, slack: 1 }, pivotsFor(parent.length), random);
    const middle = weightedMiddle(points, radii, [...list.keys()]);
    for (let i = 0; i < points.length; i++) places[2 * list[i >> 1] + (i & 1)] = points[i] - middle[i & 1];
  });
  return places;
}

function weightedMiddle(points: Float64Array, radius: Float64Array, discs: number[]): [number, number] {
  let [x, y, total] = [0, 0, 0];
  for (const disc of discs) {
    const area = radius[disc] ** 2;
    [x, y, total] = [x + area * points[2 * disc], y + area * points[2 * disc + 1], total + area];
  }
  return [x / total, y / total];
}

/** Moves whole families so that together they have the wanted outline. */
function reshape(
  centre: Float64Array,
  { radius }: Tier,
  { children, radius: regions }: Families,
  outline: Outline,
): void {
  levelOut(centre);
  const before = Float64Array.from(children.flatMap((list) => weightedMiddle(centre, radius, list)));
  const after = before.slice();
  shape(after, regions, outline);
  children.forEach((list, p) => {
    for (const child of list)
      for (const axis of [0, 1]) centre[2 * child + axis] += after[2 * p + axis] - before[2 * p + axis];
  });
}

/** Lets the families give way to each other, each holding together, until only the channels lie between them. */
function closeUp(
  centre: Float64Array,
  tier: Tier,
  families: Families,
  outline: Outline,
  channels: number[],
): void {
  const { radius, parents } = tier;
  const [parent, grandparent] = parents;
  const between = (a: number, b: number): number =>
    parent[a] === parent[b] ? 0 : channels[Number(grandparent?.[parent[a]] !== grandparent?.[parent[b]])];
  const collisions = new Collisions(centre, radius, { between, most: channels[1] });
  const { firmness } = DISCS;
  const side = Math.sqrt(families.radius.reduce((area, r) => area + r * r, 0));
  const wide = Math.sqrt(outline.aspect);
  const half = [side * wide, side / wide];
  // Softer in a crowd, where the pressure adds up.
  const inward = (firmness.inward * side) / Math.sqrt(radius.length);
  reshape(centre, tier, families, outline);
  const bonds = radius.length <= DISCS.fewDiscs ? strongBonds(tier.bonds, radius.length) : [];
  for (let round = 0; round < DISCS.rounds; round++) {
    const heat = heatAt(round);
    for (const list of heat > 0 ? families.children : []) {
      const middle = weightedMiddle(centre, radius, list);
      for (const child of list) {
        for (const axis of [0, 1]) {
          const at = 2 * child + axis;
          // Growing faster than the distance along each axis, it leaves a box with round corners, not an ellipse.
          const pull = inward * Math.min(1, (centre[at] / half[axis]) ** 2) * Math.sign(centre[at]);
          centre[at] +=
            heat * (firmness.parent * (middle[axis] - centre[at]) - pull * [1 / wide, wide][axis]);
        }
      }
    }
    for (const { a, b, strength } of bonds) {
      const rest = radius[a] + radius[b] + between(a, b);
      collisions.pull(a, b, rest, firmness.bonds * heat * strength, rest);
    }
    collisions.spread(1, firmness.collisions);
  }
}

function placeTier(tier: Tier, outline: Outline, channels: number[], random: Random): Float64Array {
  const { radius, bonds, parents } = tier;
  if (parents.length === 0) return arrange(radius, bonds, outline, pivotsFor(radius.length), random);
  const [parent, ...higher] = parents;
  const children = childrenOf(parent);
  const regions = Float64Array.from(children, (list) => {
    const area = list.reduce((total, child) => total + radius[child] ** 2, 0);
    return Math.sqrt(list.length > 1 ? area / DISCS.fill : area);
  });
  const above = { radius: regions, bonds: bondsOfParents(bonds, parent, children.length), parents: higher };
  const homes = placeTier(above, outline, channels, random);
  const centre = innerPlaces(tier, children, random);
  faceNeighbours(centre, parent, bonds, homes);
  // Families that face each other may stand in one row, which folds only if it is not quite straight.
  const nudge = radius.length <= DISCS.fewDiscs ? DISCS.nudge : 0;
  for (let i = 0; i < centre.length; i++)
    centre[i] += homes[2 * parent[i >> 1] + (i & 1)] + (random() - 1 / 2) * nudge * radius[i >> 1];
  closeUp(centre, tier, { children, radius: regions.map((r) => r + channels[0] / 2) }, outline, channels);
  return centre;
}

/** Lays out the graph of a part's groups, as discs that do not overlap. */
export function placeDiscs(part: Part, aspect: number, room: number, random: Random): Discs {
  const area = new Float64Array(part.groupCount);
  const members = new Int32Array(part.groupCount);
  part.group.forEach((g, node) => {
    area[g] += room * part.radius[node] ** 2;
    members[g]++;
  });
  const isMap = part.groupCount === part.nodes.length;
  const radius = area.map(Math.sqrt);
  const { margin } = DISCS;
  const outer = radius.map(
    (r, g) => r * (1 + margin.relative) + (members[g] > 1 ? margin.perArea * room : 0),
  );
  const usual = quantile(Float32Array.from(outer), 1 / 2) * (isMap ? DISCS.mapChannels : 1);
  const centre = placeTier(
    { radius: outer, bonds: bondsOf(part), parents: part.parents },
    { aspect, slack: isMap && part.parents.length === 0 ? DISCS.mapSlack : 1 },
    DISCS.channels.map((width) => width * usual),
    random,
  );
  return { centre, radius };
}
