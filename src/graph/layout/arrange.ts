import type { Random } from '../../engine/core/random.ts';
import { clamp, indices, length } from '../geometry.ts';
import { type Bond, strongBonds } from './bonds.ts';
import { Collisions } from './collisions.ts';
import { BONDS, DISCS, TINY } from './constants.ts';
import { levelOut, stressLayout } from './stress.ts';

export interface Outline {
  /** Width over height. */
  aspect: number;
  /** 1 packs the discs tightly. */
  slack: number;
}

/** Gives the centres the wanted aspect, and moves each out until those nearer the middle have room. */
export function shape(centre: Float64Array, radius: Float64Array, { aspect, slack }: Outline): void {
  const spread = [TINY, TINY];
  for (let i = 0; i < centre.length; i++) spread[i & 1] += centre[i] ** 2;
  const now = Math.sqrt(spread[0] / spread[1]);
  const stretch = Math.sqrt(clamp(aspect / now, DISCS.stretch.least, DISCS.stretch.most));
  for (let i = 0; i < centre.length; i++) centre[i] *= i & 1 ? 1 / stretch : stretch;

  const wide = Math.sqrt(aspect);
  // Between an ellipse and a rectangle, to use the corners of the picture.
  const out = radius.map((_, g) =>
    Math.cbrt(Math.abs(centre[2 * g] / wide) ** 3 + Math.abs(centre[2 * g + 1] * wide) ** 3),
  );
  let area = 0;
  for (const g of indices(radius.length).sort((a, b) => out[a] - out[b])) {
    const least = slack * Math.sqrt(area);
    const factor = clamp(out[g], least, least * DISCS.looseness + 2 * radius[g]) / (out[g] || 1);
    centre[2 * g] *= factor;
    centre[2 * g + 1] *= factor;
    area += radius[g] ** 2;
  }
}

/** Falls from 1 to 0, and stays there for the last rounds. */
export function heatAt(round: number): number {
  return Math.max(0, 1 - round / (DISCS.warm * DISCS.rounds));
}

function reshapes(round: number): boolean {
  return heatAt(round) > DISCS.reshape.above && (round + 1) % DISCS.reshape.every === 0;
}

/** Centres around the origin for discs that do not overlap, with bound ones close. */
export function arrange(
  radius: Float64Array,
  all: Bond[],
  outline: Outline,
  pivots: number,
  random: Random,
): Float64Array {
  if (radius.length === 1) return new Float64Array(2);
  const bonds = strongBonds(all, radius.length);
  const terms = bonds.map(({ a, b, strength }) => ({
    a,
    b,
    length: (radius[a] + radius[b]) * (1 + BONDS.slack * (1 - strength)),
  }));
  const centre = stressLayout(radius.length, terms, pivots, random);
  levelOut(centre);
  shape(centre, radius, outline);

  const { firmness } = DISCS;
  const collisions = new Collisions(centre, radius);
  for (let round = 0; round < DISCS.rounds; round++) {
    const heat = heatAt(round);
    for (const { a, b, strength } of bonds)
      collisions.pull(
        a,
        b,
        radius[a] + radius[b],
        firmness.bonds * heat * strength,
        length(radius[a], radius[b]),
      );
    if (reshapes(round)) shape(centre, radius, outline);
    collisions.spread(1, firmness.collisions);
  }
  return centre;
}
