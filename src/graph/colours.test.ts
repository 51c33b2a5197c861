import { converter, wcagContrast } from 'culori';
import { describe, expect, it } from 'vitest';
import { categoryColour, moduleColours, NO_COLOUR, rampColour } from './colours.ts';
import { INKS, legible } from './drawing/theme.ts';
import { appearances, leastDistance, PALETTE, RESERVE } from './palette.ts';
import { piesOf, sceneOf } from './testing/scenes.ts';

/** Colours for modules of one node each, the first the largest. */
function colour(count: number, links: number[][], preferred: (string | null)[] = []) {
  const sizes = Array.from({ length: count }, (_, module) => count - module);
  const pies = piesOf(sizes.map((_, module) => [[module, 1]]));
  return moduleColours({ sizes, pies, ...sceneOf(count, links), preferred });
}

const apart = (a: string, b: string) => leastDistance(appearances(a), appearances(b));
const clique = (count: number) =>
  [...Array(count).keys()].flatMap((v) => [...Array(v).keys()].map((u) => [u, v]));

describe('moduleColours', () => {
  it('sets neighbours on a grid clearly apart for every kind of colour vision', () => {
    const links = [...Array(90).keys()].flatMap((v) => [
      [v, v + 1],
      [v, v + 10],
    ]);
    const colours = colour(100, links);
    for (const [u, v] of links) expect(apart(colours[u], colours[v])).toBeGreaterThan(0.09);
    expect(colours).toEqual(expect.arrayContaining(PALETTE));
  });

  it('uses up the palette before two neighbours share a colour', () => {
    expect(new Set(colour(PALETTE.length, clique(PALETTE.length))).size).toBe(PALETTE.length);
  });

  it('repeats no colour while there are unused ones, however far apart the modules are', () => {
    expect(colour(PALETTE.length, []).toSorted()).toEqual(PALETTE.toSorted());
    expect(new Set(colour(PALETTE.length + RESERVE.length, [])).size).toBe(PALETTE.length + RESERVE.length);
  });

  it('keeps preferred colours, and lets the largest win a clash', () => {
    const colours = colour(4, [[0, 1]], ['#123456', '#123456', '#123456', '#654321']);
    expect([colours[0], colours[3]]).toEqual(['#123456', '#654321']);
    expect(new Set(colours).size).toBe(4);
    expect(apart(colours[0], colours[1])).toBeGreaterThan(0.1);
  });

  it('counts modules that share a node as neighbours', () => {
    const pies = piesOf([
      [
        [0, 0.6],
        [1, 0.4],
      ],
    ]);
    const colours = moduleColours({
      sizes: [1, 2],
      pies,
      source: [],
      target: [],
      preferred: [PALETTE[0], PALETTE[0]],
    });
    expect(colours.map((found) => found === PALETTE[0])).toEqual([false, true]);
  });

  it('changes nothing when given its own result, even where colours run out', () => {
    const first = colour(60, clique(60));
    expect(colour(60, clique(60), first)).toEqual(first);
  });
});

describe('the palette', () => {
  it('gives hundreds of different category colours', () => {
    const colours = Array.from({ length: 300 }, (_, i) => categoryColour(i));
    expect(new Set(colours).size).toBe(300);
    for (const found of colours) expect(found).toMatch(/^#[0-9a-f]{6}$/);
  });

  it.each(['light', 'dark'] as const)('has a readable text colour for each colour on %s', (theme) => {
    for (const found of PALETTE)
      expect(wcagContrast(legible(found, theme), INKS[theme].canvas)).toBeGreaterThan(4.5);
  });

  it('has a ramp that grows lighter, holds at its ends and marks missing values', () => {
    const lightness = [0, 0.2, 0.4, 0.6, 0.8, 1].map((t) => converter('oklab')(rampColour(t))?.l ?? 0);
    expect(lightness).toEqual([...new Set(lightness)].sort());
    expect([-1, 2, Number.NaN].map(rampColour)).toEqual([rampColour(0), rampColour(1), NO_COLOUR]);
  });
});
