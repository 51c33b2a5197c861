import type { Random } from '../../engine/core/random.ts';
import { Collisions } from './collisions.ts';
import { SETTLING } from './constants.ts';
import { placeDiscs } from './discs.ts';
import { homesOf } from './homes.ts';
import type { Part } from './parts.ts';

export interface Room {
  /** Width over height. */
  aspect: number;
  /** A group's area, in the areas of its nodes. */
  area: number;
}

/** Places the nodes of one part: first its groups, then the nodes within them, which then settle. */
export class Settling {
  readonly points: Float64Array;
  private readonly part: Part;
  private readonly homes: Float64Array;
  private readonly collisions: Collisions;
  /** Nodes repel each other gently up to this many times their radii. */
  private readonly elbowRoom: number;

  constructor(part: Part, { aspect, area }: Room, random: Random) {
    this.part = part;
    this.homes = homesOf(part, placeDiscs(part, aspect, area, random), random);
    this.points = this.homes.map((value) => value + (random() - 1 / 2) * SETTLING.nudge);
    this.collisions = new Collisions(this.points, part.radius);
    this.elbowRoom = SETTLING.elbowRoom * Math.sqrt(area);
  }

  /** One round. `heat` falls from 1 to 0; at 0 only overlaps are removed. */
  step(heat: number): void {
    const { points, homes, collisions } = this;
    const { degree, radius, springs } = this.part;
    const { link, firmness } = SETTLING;
    if (heat > 0) {
      for (const { a, b, weight, kinship } of springs) {
        const pull =
          (heat * (link.leastWeight + (1 - link.leastWeight) * weight) * (link.leastKinship + kinship)) /
          Math.sqrt(degree[a] * degree[b]);
        collisions.pull(a, b, this.elbowRoom * (radius[a] + radius[b]), firmness.links * pull, link.reach);
      }
      for (let i = 0; i < points.length; i++) {
        points[i] +=
          heat * Math.min(firmness.mostHome, firmness.home * radius[i >> 1] ** 2) * (homes[i] - points[i]);
      }
      collisions.spread(this.elbowRoom, firmness.elbows * heat);
    }
    collisions.spread(SETTLING.touching, firmness.overlaps);
  }
}
