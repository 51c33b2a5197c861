import { degree, type Network } from '../core/network.ts';
import { largest, sum } from '../core/numbers.ts';
import { seededRandom } from '../core/random.ts';
import type { SparseRows } from '../core/sparse.ts';
import { mainModules } from '../measures/members.ts';
import { hasEqualWeights } from '../refine/evidence.ts';
import { twinMaker, twoModes } from './random-twin.ts';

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

interface Division {
  modularity: number;
  /** The part of its best modularity that a random network reaches with so few modules: 0.77 with two, 1 from five. */
  reach: number;
}

function judge({ source, target }: Network, main: Int32Array, weight: Float64Array | null): Division {
  const total = weight ? sum(weight) : source.length;
  const volume = new Float64Array(largest(main) + 1);
  let inside = 0;
  for (let e = 0; e < source.length; e++) {
    const part = (weight ? weight[e] : 1) / total;
    const a = main[source[e]];
    const b = main[target[e]];
    if (a >= 0) volume[a] += part / 2;
    if (b >= 0) volume[b] += part / 2;
    if (a >= 0 && a === b) inside += part;
  }
  const expected = sum(volume.map((part) => part * part));
  return { modularity: inside - expected, reach: Math.min(1, (Math.max(0.5, 1 - expected) / 0.8) ** 0.55) };
}

/** With and without weights. Heavy links make modules even at random, which can hide real ones. */
function divisions(network: Network, strengths: SparseRows): Division[] {
  const main = mainModules(strengths);
  const plain = judge(network, main, null);
  return [hasEqualWeights(network) ? plain : judge(network, main, network.weight), plain];
}

/** The squared mean over the mean square: 1 for equal weights, and less the more they differ. */
function evenness(weight: Float64Array): number {
  const heaviest = largest(weight);
  let total = 0;
  let squares = 0;
  for (let e = 0; e < weight.length; e++) {
    total += weight[e] / heaviest;
    squares += (weight[e] / heaviest) ** 2;
  }
  return (total * total) / (squares * weight.length);
}

/**
 * A modularity that some division of any such random network reaches; it goes with ⟨√degree⟩ / ⟨degree⟩. A recipe
 * may divide one random network and leave the next whole, and the second must not set the standard.
 */
function leastRandomScore(network: Network, kind: Uint8Array | null): number {
  let linked = 0;
  let roots = 0;
  let firstKind = 0;
  for (let v = 0; v < network.nodeCount; v++) {
    linked += Math.min(1, degree(network, v));
    roots += Math.sqrt(degree(network, v));
    if (kind?.[v] === 1) firstKind++;
  }
  const pairs = kind ? firstKind * (linked - firstKind) : (linked * (linked - 1)) / 2;
  return 0.7 * (roots / (2 * network.linkCount)) * Math.sqrt(1 - network.linkCount / pairs);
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
  const own = divisions(network, strengths);
  const scores = own.map(({ modularity }) => modularity);
  const nodeKind = twoModes(network);
  const floor = leastRandomScore(network, nodeKind);
  if (floor < DENSE_BELOW && scores[1] > 2 * floor + margin(network.linkCount))
    return { score: scores[1], randomScore: null, weak: false };
  // Modules that follow weights take in fewer links than they could.
  const least = [floor, floor * Math.max(0.5, evenness(network.weight))];
  const { make, degreeScale } = twinMaker(network, TWIN_LINKS, nodeKind);
  const twins = Math.min(MOST_TWINS, Math.ceil(TWIN_LINKS / network.linkCount));
  const random = seededRandom(1);
  const randomScores = [0, 0];
  for (let round = 0; round < twins; round++) {
    const twin = make(random);
    divisions(twin, await rerun(twin)).forEach(({ modularity, reach }, kind) => {
      // Chance modularity falls with the square root of the degree.
      const best = Math.max(least[kind], (modularity / reach) * Math.sqrt(degreeScale));
      randomScores[kind] += (best * own[kind].reach) / twins;
    });
  }
  const kind = scores[1] - randomScores[1] > scores[0] - randomScores[0] ? 1 : 0;
  const [score, randomScore] = [scores[kind], randomScores[kind]];
  return { score, randomScore, weak: score < randomScore + margin(network.linkCount) };
}
