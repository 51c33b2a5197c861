import { appearances, leastDistance, PALETTE } from './palette.ts';
import { type Pies, SLICES } from './scene.ts';

export { categoryColour, NO_COLOUR, rampColour } from './palette.ts';

interface ColourRequest {
  sizes: ArrayLike<number>;
  pies: Pies;
  source: ArrayLike<number>;
  target: ArrayLike<number>;
  /** Per module, the colour it had before, if any. */
  preferred: (string | null)[];
}

/** Colours at least this far apart in OKLab are told apart at a glance. */
const DISTINCT = 0.11;
const SEEN = PALETTE.map(appearances);
const likenesses = new Map<string, number[]>();

/** How easily each palette colour is taken for this one, from 0 (never) to 1 (the same). */
function likeness(colour: string): number[] {
  let row = likenesses.get(colour);
  if (!row) {
    const seen = appearances(colour);
    row = SEEN.map((other) => Math.max(0, 1 - leastDistance(seen, other) / DISTINCT) ** 2);
    likenesses.set(colour, row);
  }
  return row;
}

/** Per module, pairs of another module and how much they touch, through a link or a shared node. */
function contacts({ sizes, pies, source, target }: ColourRequest): number[][] {
  const lists = Array.from({ length: sizes.length }, (): number[] => []);
  const touch = (a: number, b: number, amount: number): void => {
    if (a < 0 || b < 0 || a === b) return;
    lists[a].push(b, amount);
    lists[b].push(a, amount);
  };
  for (let link = 0; link < source.length; link++) {
    touch(pies.module[source[link] * SLICES], pies.module[target[link] * SLICES], 1);
  }
  for (let first = 0; first < pies.module.length; first += SLICES) {
    for (let at = first + 1; at < first + SLICES; at++) {
      touch(pies.module[first], pies.module[at], 4 * pies.share[at]);
    }
  }
  return lists;
}

/** The palette colour least like the neighbours'; among equals, the least used. */
function bestColour(around: Map<string, number>, uses: number[]): number {
  const costs = PALETTE.map((colour, i) => (around.has(colour) ? 1e3 : 0) + 1e-4 * uses[i]);
  let total = 0;
  for (const amount of around.values()) total += amount;
  for (const [colour, amount] of around) {
    const row = likeness(colour);
    for (let i = 0; i < costs.length; i++) costs[i] += (row[i] * amount) / total;
  }
  return costs.indexOf(Math.min(...costs));
}

/**
 * A colour per module, chosen greedily from the largest down. A module keeps its preferred colour unless a
 * larger neighbour has it and a free one exists, so feeding the result back changes nothing.
 */
export function moduleColours(request: ColourRequest): string[] {
  const { sizes, preferred } = request;
  const touching = contacts(request);
  const colours = touching.map((_, module) => preferred[module] ?? '');
  const uses = PALETTE.map((colour) => colours.filter((other) => other === colour).length);
  const settled = new Uint8Array(colours.length);

  for (const module of [...colours.keys()].sort((a, b) => sizes[b] - sizes[a] || a - b)) {
    const list = touching[module];
    const own = colours[module];
    settled[module] = 1;
    if (own && !list.some((other, i) => i % 2 === 0 && settled[other] && colours[other] === own)) continue;
    const around = new Map<string, number>();
    for (let i = 0; i < list.length; i += 2) {
      const colour = colours[list[i]];
      if (colour) around.set(colour, (around.get(colour) ?? 0) + list[i + 1] + 1e-9);
    }
    const best = bestColour(around, uses);
    if (own && around.has(PALETTE[best])) continue;
    colours[module] = PALETTE[best];
    uses[best]++;
  }
  return colours;
}
