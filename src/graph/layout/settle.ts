import type { Random } from '../../engine/core/random.ts';
import { Collisions } from './collisions.ts';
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
    // Twins have the same home, and need a nudge to part.
    this.points = this.homes.map((value) => value + (random() - 0.5) * 0.1);
    this.collisions = new Collisions(this.points, part.radius);
    this.elbowRoom = 1.15 * Math.sqrt(area);
  }

  /** One round. `heat` falls from 1 to 0; at 0 only overlaps are removed. */
  step(heat: number): void {
    const { points, homes, collisions } = this;
    const { degree, radius, springs } = this.part;
    if (heat > 0) {
      for (const { a, b, weight, kinship } of springs) {
        const firmness = (heat * (0.4 + 0.6 * weight) * (0.15 + kinship)) / Math.sqrt(degree[a] * degree[b]);
        collisions.pull(a, b, this.elbowRoom * (radius[a] + radius[b]), 0.3 * firmness, 3);
      }
      for (let i = 0; i < points.length; i++) {
        // Large nodes hold their place more firmly, or the small ones would squeeze them out to the edge.
        points[i] += heat * Math.min(0.6, 0.24 * radius[i >> 1] ** 2) * (homes[i] - points[i]);
      }
      collisions.spread(this.elbowRoom, 0.3 * heat);
    }
    collisions.spread(1.05, 0.8);
  }
}
