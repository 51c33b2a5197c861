// Colours that show the hierarchy. The modules of one level, the families, each get a hue. Below them every
// module gets a shade of its parent's colour, and the one that holds the largest module gets that colour itself.
import { sum } from '../engine/core/numbers.ts';
import { type ColourRequest, chooseColours, contactsOf, moduleColours } from './colours.ts';
import { appearances, HUES, hueDistance, leastDistance, PALETTE, shadeOf } from './palette.ts';

/** For each level above some modules, from their parents up, the ancestor of each. */
export type Lineage = Int32Array[];

/** So many modules can be told apart by colour alone. With more, even a weak level is better than confetti. */
const FEW_MODULES = 48;
/** Families are counted as far as they hold this much of the network, since crumbs would raise the count. */
const BULK = 0.9;
/** With more than this in one family, nearly all would have one hue. */
const MOST_IN_ONE = 0.8;
/** In degrees, to either side: a quarter of the way to the next family, within these limits. */
const TURN = { least: 10, most: 36, mostAboveParents: 45 };
/** In OKLCH lightness, to either side. It is less where families differ in lightness too. */
const LIFT = { amongHues: 0.21, amongPalette: 0.12, least: 0.08 };
/** Each level down keeps this much of the range of the one above, so that cousins stay apart, down to the least. */
const NARROWING = 0.55;
/** Parts of the range of lightness and of hue, ordered so that each lies far from those before it. */
const STEPS = [1, -1, 0, 1 / 2, -1 / 2].flatMap((turn) =>
  [1, -1, 1 / 3, -1 / 3, 2 / 3, -2 / 3, 0].map((lift, i) => [lift, i & 1 ? -turn : turn]),
);

/** The size of each ancestor. */
export function totals(sizes: ArrayLike<number>, ancestors: Int32Array): Float64Array {
  const result = new Float64Array(ancestors.reduce((most, group) => Math.max(most, group + 1), 0));
  ancestors.forEach((group, module) => {
    result[group] += sizes[module];
  });
  return result;
}

/** How many of the largest it takes to hold the bulk. */
export function bulkCount(sizes: Float64Array): number {
  let left = BULK * sum(sizes);
  const rising = sizes.toSorted();
  let count = 0;
  while (left > 0 && count < rising.length) left -= rising[rising.length - ++count];
  return count;
}

/** Which level of the lineage gives the hues, or -1: the finest that the palette can serve. */
export function familyLevel(sizes: ArrayLike<number>, lineage: Lineage, weak: boolean[]): number {
  let chosen = -1;
  let count = sizes.length;
  for (const [level, ancestors] of lineage.entries()) {
    const families = totals(sizes, ancestors);
    if (families.some((size) => size > MOST_IN_ONE * sum(sizes)) || (weak[level] && count <= FEW_MODULES))
      break;
    [chosen, count] = [level, bulkCount(families)];
    if (count <= PALETTE.length) break;
  }
  return chosen;
}

function turnFor(partOfCircle: number, most: number): number {
  return Math.max(TURN.least, Math.min(most, (360 * partOfCircle) / 4));
}

interface Spread {
  lift: number;
  turn: number;
}

/** Hands out the shades of parents' colours. */
class Shades {
  private readonly made = new Map<string, string | null>();

  /** In a fixed order, which is quick. `given` holds the siblings' colours so far, null for those without. */
  inTurn(base: string, spread: Spread, given: (string | null)[]): string[] {
    const taken = new Set(given);
    let step = 0;
    return given.map((colour, place) => {
      while (!colour && step < STEPS.length) {
        const shade = this.shade(base, spread, step++);
        if (shade && !taken.has(shade)) return shade;
      }
      return colour ?? this.shade(base, spread, place % STEPS.length) ?? base;
    });
  }

  /** Each as unlike its siblings and the `others` as the range allows. */
  mostUnlike(base: string, spread: Spread, given: (string | null)[], others: string[]): string[] {
    const choices = STEPS.flatMap((_, step) => this.shade(base, spread, step) ?? []);
    const looks = choices.map(appearances);
    const room = choices.map(() => Infinity);
    const avoid = (colour: string): void => {
      const own = appearances(colour);
      // By the colour-blind's measure alone, only lightness would count.
      for (const [i, look] of looks.entries())
        room[i] = Math.min(room[i], leastDistance(look, own) + leastDistance([look[0]], [own[0]]));
    };
    for (const colour of [...given, ...others]) if (colour) avoid(colour);
    return given.map((colour) => {
      const next = colour ?? choices[room.indexOf(Math.max(...room))];
      avoid(next);
      return next;
    });
  }

  private shade(base: string, { lift, turn }: Spread, step: number): string | null {
    const id = `${base}:${lift}:${turn}:${step}`;
    if (!this.made.has(id)) this.made.set(id, shadeOf(base, STEPS[step][0] * lift, STEPS[step][1] * turn));
    return this.made.get(id) ?? null;
  }
}

/** `weak` says for each level of the lineage whether it is no stronger than chance. */
export function familyColours(request: ColourRequest, lineage: Lineage, weak: boolean[]): string[] {
  const { sizes, preferred } = request;
  const top = familyLevel(sizes, lineage, weak);
  if (top < 0) return moduleColours(request);
  const order = Array.from(sizes, (_, module) => module).sort((a, b) => sizes[b] - sizes[a] || a - b);
  const familySizes = totals(sizes, lineage[top]);
  const count = bulkCount(familySizes);
  const fewHues = count <= HUES.length;
  const spread = {
    lift: fewHues ? LIFT.amongHues : LIFT.amongPalette,
    turn: turnFor(1 / count, top > 0 ? TURN.mostAboveParents : TURN.most),
  };

  // A family asks for the hue that its largest module had.
  const before = new Array<string | null>(familySizes.length).fill(null);
  for (const module of order.toReversed()) before[lineage[top][module]] = preferred[module] ?? null;
  const heads = fewHues ? HUES : PALETTE;
  const nearest = (colour: string): string =>
    heads.includes(colour)
      ? colour
      : heads.reduce((a, b) => (hueDistance(b, colour) < hueDistance(a, colour) ? b : a));
  let colours = chooseColours(
    { sizes: familySizes, preferred: before.map((colour) => colour && nearest(colour)) },
    contactsOf(request, familySizes.length, lineage[top]),
    heads,
    PALETTE.filter((colour) => !heads.includes(colour)),
  );

  const shades = new Shades();
  for (let level = top; level >= 0; level--) {
    const childOf = (module: number): number => (level > 0 ? lineage[level - 1][module] : module);
    const children = colours.map(() => new Set<number>());
    for (const module of order) children[lineage[level][module]].add(childOf(module));
    const [parents, own]: string[][] = [colours, []];
    const used = new Set(parents);
    const childCount = sum(children.map(({ size }) => size));
    const few = sizes.length <= FEW_MODULES;
    for (const [parent, base] of parents.entries()) {
      const siblings = [...children[parent]];
      // Among few modules, a family with many needs more of the circle of hues.
      const turn = few && level === top ? turnFor(siblings.length / childCount, TURN.most) : spread.turn;
      const given = siblings.map((child, place) => {
        const colour = level === 0 && preferred[child];
        if (place === 0) return base;
        if (!colour || used.has(colour) || hueDistance(colour, base) > turn + 1) return null;
        used.add(colour);
        return colour;
      });
      const filled = few
        ? shades.mostUnlike(base, { ...spread, turn }, given, [...used])
        : shades.inTurn(base, spread, given);
      for (const [place, colour] of filled.entries()) {
        own[siblings[place]] = colour;
        if (few) used.add(colour);
      }
    }
    colours = own;
    spread.lift = Math.max(LIFT.least, spread.lift * NARROWING);
    spread.turn = Math.max(TURN.least, spread.turn * NARROWING);
  }
  return colours;
}
