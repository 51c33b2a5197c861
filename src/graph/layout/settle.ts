import type { Random } from '../../engine/random.ts';
import { length } from '../geometry.ts';
import { Crowd } from './crowd.ts';
import { type Discs, placeDiscs } from './discs.ts';
import type { Part } from './parts.ts';

/** Each node's home: the centre of its group, shifted towards the other groups it has a share of. */
function homesOf({ group, ties }: Part, { centre, radius }: Discs): Float64Array {
  const homes = new Float64Array(2 * group.length);
  group.forEach((own, node) => {
    let [x, y, total] = [0, 0, 1];
    for (const [other, ratio] of ties[node]) {
      const dx = centre[2 * other] - centre[2 * own];
      const dy = centre[2 * other + 1] - centre[2 * own + 1];
      // A distant module only draws the node to the edge of its own, or it would land among strangers.
      const reach = Math.min(1, (2 * radius[own] + 1) / (length(dx, dy) || 1));
      x += dx * reach * ratio ** 1.5;
      y += dy * reach * ratio ** 1.5;
      total += ratio ** 1.5;
    }
    homes[2 * node] = centre[2 * own] + x / total;
    homes[2 * node + 1] = centre[2 * own + 1] + y / total;
  });
  return homes;
}

/** Places the nodes of one part: first its groups, then the nodes within them, which then settle. */
export class Settling {
  readonly points: Float64Array;
  private readonly part: Part;
  private readonly discs: Discs;
  private readonly homes: Float64Array;
  private readonly crowd: Crowd;

  constructor(part: Part, aspect: number, random: Random) {
    this.part = part;
    this.discs = placeDiscs(part, aspect, random);
    this.homes = homesOf(part, this.discs);
    this.points = this.homes.map(
      (value, i) => value + (random() - 0.5) * this.discs.radius[part.group[i >> 1]],
    );
    this.crowd = new Crowd(this.points, part.radius);
  }

  /** One round. `heat` falls from 1 to 0; at 0 only overlaps are removed. */
  step(heat: number): void {
    const { part, points, homes, crowd } = this;
    const { degree, radius, group } = part;
    for (const { a, b, weight, kinship } of part.springs) {
      const firmness = (heat * (0.4 + 0.6 * weight) * (0.15 + kinship)) / Math.sqrt(degree[a] * degree[b]);
      crowd.pull(a, b, 1.3 * (radius[a] + radius[b]), 0.5 * firmness, 3);
    }
    for (let node = 0; node < group.length; node++) {
      const dx = homes[2 * node] - points[2 * node];
      const dy = homes[2 * node + 1] - points[2 * node + 1];
      const away = length(dx, dy) / this.discs.radius[group[node]];
      const pull = heat * Math.min(0.3, 0.01 + 0.1 * away ** 3);
      points[2 * node] += dx * pull;
      points[2 * node + 1] += dy * pull;
    }
    if (heat > 0) crowd.spread(1.9, 0.16 * heat);
    crowd.spread(1.05, 0.8);
  }
}
