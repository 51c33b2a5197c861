import { degree, type Network } from '../core/network.ts';
import { equal, largest, sum } from '../core/numbers.ts';
import { seededRandom } from '../core/random.ts';
import type { SparseRows } from '../core/sparse.ts';
import { mainModules } from '../measures/members.ts';
import { twinMaker } from './random-twin.ts';

export interface Chance {
  /** The modularity of the nodes' main modules, with or without weights, whichever is further above chance. */
  score: number;
  /** The same for random networks of the same degrees; null when the score is plainly beyond theirs. */
  randomScore: number | null;
  weak: boolean;
}

/** Random networks are analysed until they have this many links in all. More hardly changes their modularity. */
const TWIN_LINKS = 6000;
const MOST_TWINS = 8;
/** Under this least score, from a mean degree of about 11, random networks stay well below twice as much. */
const DENSE_BELOW = 0.21;

/** The lead over chance that counts: about three standard deviations among random networks of this size. */
function margin(linkCount: number): number {
  return 0.025 + 0.4 / Math.sqrt(linkCount);
}

function modularity({ source, target }: Network, main: Int32Array, weight: Float64Array): number {
  const total = sum(weight);
  const volume = new Float64Array(largest(main) + 1);
  let inside = 0;
  for (let e = 0; e < weight.length; e++) {
    const a = main[source[e]];
    const b = main[target[e]];
    if (a >= 0) volume[a] += weight[e] / total / 2;
    if (b >= 0) volume[b] += weight[e] / total / 2;
    if (a >= 0 && a === b) inside += weight[e] / total;
  }
  return inside - sum(volume.map((part) => part * part));
}

/** With and without weights. Heavy links make modules even at random, which can hide real ones. */
function modularities(network: Network, strengths: SparseRows): number[] {
  const main = mainModules(strengths);
  const ones = new Float64Array(network.linkCount).fill(1);
  return [network.weight, ones].map((weight) => modularity(network, main, weight));
}

/**
 * A modularity that some division of any such random network reaches; it goes with ⟨√degree⟩ / ⟨degree⟩. A recipe
 * may divide one random network and leave the next whole, and the second must not set the standard.
 */
function leastRandomScore(network: Network): number {
  let linked = 0;
  let roots = 0;
  for (let v = 0; v < network.nodeCount; v++) {
    linked += Math.min(1, degree(network, v));
    roots += Math.sqrt(degree(network, v));
  }
  const ends = 2 * network.linkCount;
  return 0.7 * (roots / ends) * Math.sqrt(1 - ends / (linked * (linked - 1)));
}

/**
 * Compares modules with those that `rerun` finds in random networks of the same degrees and weights. It is
 * called on up to 8 different networks, which are small whatever the size of the given one.
 */
export async function chance(
  network: Network,
  strengths: SparseRows,
  rerun: (random: Network) => Promise<SparseRows>,
): Promise<Chance> {
  if (network.linkCount === 0) return { score: 0, randomScore: 0, weak: false };
  const scores = modularities(network, strengths);
  const floor = leastRandomScore(network);
  if (floor < DENSE_BELOW && scores[1] > 2 * floor + margin(network.linkCount))
    return { score: scores[1], randomScore: null, weak: false };
  // Modules that follow weights take in fewer links than they could.
  const least = [
    floor,
    network.weight.every((weight) => equal(weight, network.weight[0])) ? floor : floor / 2,
  ];
  const makeTwin = twinMaker(network, TWIN_LINKS);
  const twins = Math.min(MOST_TWINS, Math.ceil(TWIN_LINKS / network.linkCount));
  const random = seededRandom(1);
  const randomScores = [0, 0];
  for (let round = 0; round < twins; round++) {
    const twin = makeTwin(random);
    modularities(twin, await rerun(twin)).forEach((score, kind) => {
      randomScores[kind] += Math.max(least[kind], score) / twins;
    });
  }
  const kind = scores[1] - randomScores[1] > scores[0] - randomScores[0] ? 1 : 0;
  const [score, randomScore] = [scores[kind], randomScores[kind]];
  return { score, randomScore, weak: score < randomScore + margin(network.linkCount) };
}
