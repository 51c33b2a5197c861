import { appearances, leastDistance, PALETTE, RESERVE } from './palette.ts';
import { type Pies, SLICES } from './scene.ts';

export { categoryColour, NO_COLOUR, rampColour } from './palette.ts';

export interface ColourRequest {
  sizes: ArrayLike<number>;
  pies: Pies;
  source: ArrayLike<number>;
  target: ArrayLike<number>;
  /** Per module, the colour it had before, if any. */
  preferred: (string | null)[];
  /** Colours that mean something else, and are not chosen while there are others. */
  taken?: string[];
}

/** Per module, how much it touches each other one. */
export type Contacts = Map<number, number>[];

/** Colours at least this far apart in OKLab are told apart at a glance. */
const DISTINCT = 0.11;
/** An even sample of this many links and nodes shows which modules are neighbours. */
const SAMPLE = 200_000;
/** A node that two modules share sets their colours side by side, which counts for this many links. */
const SHARED_NODE = 4;
/** Breaks ties only. */
const SLIGHT = 1e-4;

/** Through links and shared nodes. With `groupOf`, the contacts of those groups of modules. */
export function contactsOf(
  { pies, source, target }: ColourRequest,
  count: number,
  groupOf?: Int32Array,
): Contacts {
  const contacts = Array.from({ length: count }, () => new Map<number, number>());
  const touch = (first: number, second: number, amount: number): void => {
    if (first < 0 || second < 0) return;
    const [a, b] = groupOf ? [groupOf[first], groupOf[second]] : [first, second];
    if (a === b) return;
    const total = (contacts[a].get(b) ?? 0) + amount;
    contacts[a].set(b, total);
    contacts[b].set(a, total);
  };
  const step = Math.ceil(source.length / SAMPLE) || 1;
  for (let link = 0; link < source.length; link += step)
    touch(pies.module[source[link] * SLICES], pies.module[target[link] * SLICES], 1);
  for (let first = 0; first < pies.module.length; first += step * SLICES) {
    for (let at = first + 1; at < first + SLICES; at++)
      touch(pies.module[first], pies.module[at], SHARED_NODE * pies.share[at]);
  }
  return contacts;
}

const seen = new Map([...PALETTE, ...RESERVE].map((colour) => [colour, appearances(colour)]));
const likenesses = new Map<string, Map<string, number>>();

/** How easily each colour of the palette and its reserve is taken for this one, from 0 (never) to 1 (the same). */
function likeness(colour: string): Map<string, number> {
  let row = likenesses.get(colour);
  if (!row) {
    const own = appearances(colour);
    row = new Map(
      Array.from(seen, ([other, looks]) => [
        other,
        Math.max(0, 1 - leastDistance(own, looks) / DISTINCT) ** 2,
      ]),
    );
    likenesses.set(colour, row);
  }
  return row;
}

/** The choice least like the neighbours' colours; among equals, the least used. */
function bestColour(choices: string[], around: Map<string, number>, uses: Map<string, number>): string {
  let total = Number.MIN_VALUE;
  for (const amount of around.values()) total += amount;
  const costs = choices.map((choice) => {
    let cost = Number(around.has(choice)) + SLIGHT * (uses.get(choice) ?? 0);
    for (const [colour, amount] of around) cost += ((likeness(colour).get(choice) ?? 0) * amount) / total;
    return cost;
  });
  return choices[costs.indexOf(Math.min(...costs))];
}

/**
 * A colour per module, chosen greedily from the largest down, with the `reserve` if `first` is too short.
 * A module keeps its preferred colour unless a larger one has it and there is a better, so feeding the result
 * back changes nothing.
 */
export function chooseColours(
  { sizes, preferred, taken = [] }: Pick<ColourRequest, 'sizes' | 'preferred' | 'taken'>,
  contacts: Contacts,
  first: string[],
  reserve: string[],
): string[] {
  const colours = contacts.map((_, module) => preferred[module] ?? '');
  const uses = new Map<string, number>();
  const use = (colour: string): unknown => uses.set(colour, (uses.get(colour) ?? 0) + 1);
  for (const colour of [...colours, ...taken]) use(colour);
  const wanted = colours.length + new Set(taken).size;
  const all = first.length >= wanted ? first : [...first, ...reserve];
  const settled = new Uint8Array(colours.length);
  const settledColours = new Set<string>();

  for (const module of [...colours.keys()].sort((a, b) => sizes[b] - sizes[a] || a - b)) {
    const own = colours[module];
    if (!own || settledColours.has(own)) {
      // Where some must share anyway, it matters more that neighbours differ.
      const left = all.length >= wanted ? all.filter((colour) => !uses.has(colour)) : [];
      const unused = left.length > 0 ? left : null;
      const around = new Map<string, number>();
      let clashes = false;
      for (const [other, amount] of contacts[module]) {
        if (colours[other]) around.set(colours[other], (around.get(colours[other]) ?? 0) + amount);
        clashes ||= settled[other] === 1 && colours[other] === own;
      }
      const best = !own || unused || clashes ? bestColour(unused ?? all, around, uses) : own;
      if (!own || !around.has(best)) {
        colours[module] = best;
        use(best);
      }
    }
    settled[module] = 1;
    settledColours.add(colours[module]);
  }
  return colours;
}

/** Colours for modules without parents: all different while there are enough, and neighbours the most. */
export function moduleColours(request: ColourRequest): string[] {
  return chooseColours(request, contactsOf(request, request.sizes.length), PALETTE, RESERVE);
}

/** Where few of many modules are left, those that share a colour with a larger one get an unused one. */
export function withoutRepeats(colours: string[], sizes: ArrayLike<number>): string[] {
  if (colours.length > PALETTE.length || new Set(colours).size === colours.length) return colours;
  const apart = colours.map(() => new Map<number, number>());
  return chooseColours({ sizes, preferred: colours }, apart, PALETTE, []);
}
