import { type Network, networkFromPairs, type Pair } from '../core/network.ts';
import { type Random, seededRandom, shuffle } from '../core/random.ts';
import { Wiring } from './wiring.ts';

export interface PlantedOptions {
  nodes: number;
  /** The mean number of links at a node. */
  degree: number;
  minSize: number;
  maxSize: number;
  /** The fraction of a node's links that lead outside its groups. */
  mixing: number;
  /** The fraction of nodes that are in several groups. */
  overlap: number;
  /** How many groups each of those nodes is in. */
  memberships: number;
  /** Whether links get noisy weights, twice as heavy on average inside groups. */
  weighted: boolean;
  seed: number;
}

export const PLANTED_DEFAULTS: PlantedOptions = {
  nodes: 300,
  degree: 14,
  minSize: 15,
  maxSize: 45,
  mixing: 0.15,
  overlap: 0.1,
  memberships: 2,
  weighted: false,
  seed: 1,
};

/** The greatest degree over the least. */
const DEGREE_SPAN = 5;
const SEAT_ATTEMPTS = 60;

function check(options: PlantedOptions): void {
  const demand = (name: keyof PlantedOptions, least: number, most: number, whole: boolean): void => {
    const value = Number(options[name]);
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return;
    throw new RangeError(
      `${name} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}, not ${value}.`,
    );
  };
  demand('nodes', 2, 1_000_000, true);
  demand('degree', 1, options.nodes - 1, false);
  demand('minSize', 2, options.nodes, true);
  demand('maxSize', options.minSize, 1_000_000, true);
  demand('mixing', 0, 1, false);
  demand('overlap', 0, 1, false);
  demand('memberships', 1, 100, true);
}

/** Rounds up or down at random, so that the mean stays. */
function roundFairly(value: number, random: Random): number {
  return Math.floor(value + random());
}

/** A power law with exponent 2. */
function drawDegree(mean: number, random: Random): number {
  const reach = 1 - 1 / DEGREE_SPAN;
  const least = (mean * reach) / Math.log(DEGREE_SPAN);
  return Math.max(1, roundFairly(least / (1 - reach * random()), random));
}

/** A power law with exponent 1, adding up to `seats`; largest first. */
function drawSizes(seats: number, { nodes, minSize, maxSize }: PlantedOptions, random: Random): number[] {
  const most = Math.min(maxSize, nodes);
  const sizes: number[] = [];
  let left = seats;
  while (left >= minSize) {
    const size = Math.min(left, Math.floor(minSize * ((most + 1) / minSize) ** random()));
    sizes.push(size);
    left -= size;
  }
  for (let size = minSize; size < most && left > 0; size++) {
    for (let g = 0; g < sizes.length && left > 0; g++) {
      if (sizes[g] !== size) continue;
      sizes[g]++;
      left--;
    }
  }
  if (left > 0) sizes.push(left);
  return sizes.sort((a, b) => b - a);
}

interface Seat {
  node: number;
  links: number;
}

/** Seats with many links choose first, each among the groups large enough for it. */
function fillGroups(seats: Seat[], sizes: number[], groupsOf: number[][], random: Random): Seat[][] {
  const groups = sizes.map((): Seat[] => []);
  const open: number[] = [];
  let opened = 0;
  shuffle(seats, random);
  for (const seat of seats.sort((a, b) => b.links - a.links)) {
    for (let attempt = 0; attempt < SEAT_ATTEMPTS; attempt++) {
      const stuck = open.length === 0 || attempt >= SEAT_ATTEMPTS / 2;
      for (let force = stuck; opened < sizes.length && (force || sizes[opened] > seat.links); force = false) {
        for (let i = 0; i < sizes[opened]; i++) open.push(opened);
        opened++;
      }
      const at = Math.floor(random() * open.length);
      const group = open[at];
      if (groupsOf[seat.node].includes(group)) continue;
      open[at] = open[open.length - 1];
      open.pop();
      groups[group].push(seat);
      groupsOf[seat.node].push(group);
      break;
    }
  }
  return groups.filter((group) => group.length > 0);
}

/**
 * A network with known overlapping groups, after the benchmark of Lancichinetti and Fortunato (2009): degrees
 * and group sizes follow power laws, and a node divides its inside links evenly among its groups.
 */
export function plantedNetwork(options: PlantedOptions): { network: Network; groups: number[][] } {
  check(options);
  const { nodes, mixing, weighted } = options;
  const random = seededRandom(options.seed);
  const counts = Array.from({ length: nodes }, (_, v) =>
    v < options.overlap * nodes ? options.memberships : 1,
  );
  shuffle(counts, random);
  const seats: Seat[] = [];
  const outsideEnds: number[] = [];
  counts.forEach((count, node) => {
    const links = drawDegree(options.degree, random);
    const inside = roundFairly(links * (1 - mixing), random);
    for (let i = inside; i < links; i++) outsideEnds.push(node);
    for (let i = 0; i < count; i++) seats.push({ node, links: Math.floor((inside + i) / count) });
  });

  const groupsOf = counts.map((): number[] => []);
  const groups = fillGroups(seats, drawSizes(seats.length, options, random), groupsOf, random);
  const wiring = new Wiring(nodes, random);
  const inside = groups.flatMap((group) =>
    wiring.join(
      group.flatMap(({ node, links }) => Array<number>(Math.min(links, group.length - 1)).fill(node)),
    ),
  );
  const outside = wiring.join(
    outsideEnds,
    (u, v) => !groupsOf[u].some((group) => groupsOf[v].includes(group)),
  );
  const weigh = (links: [number, number][], scale: number): Pair[] =>
    links.map(([u, v]) => [u, v, weighted ? scale * 4 ** (random() + random() - 1) : 1]);
  return {
    network: networkFromPairs(nodes, [...weigh(inside, 2), ...weigh(outside, 1)]),
    groups: groups.map((group) => group.map(({ node }) => node).sort((a, b) => a - b)),
  };
}
