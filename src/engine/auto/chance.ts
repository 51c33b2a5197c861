import { mainModules } from '../members.ts';
import { type Network, networkFromPairs } from '../network.ts';
import { sum } from '../numbers.ts';
import { seededRandom } from '../random.ts';
import type { SparseRows } from '../sparse.ts';
import { Wiring } from './wiring.ts';

export interface Chance {
  /** The modularity of the nodes' main modules. */
  score: number;
  /** The same for a random network of the same degrees. */
  randomScore: number;
  weak: boolean;
}

function modularity(network: Network, strengths: SparseRows): number {
  const main = mainModules(strengths);
  const total = sum(network.weight);
  const volume = new Float64Array(strengths.columnCount);
  let inside = 0;
  network.weight.forEach((weight, e) => {
    const a = main[network.source[e]];
    const b = main[network.target[e]];
    if (a >= 0) volume[a] += weight / (2 * total);
    if (b >= 0) volume[b] += weight / (2 * total);
    if (a >= 0 && a === b) inside += weight / total;
  });
  return inside - sum(volume.map((share) => share * share));
}

export async function chance(
  network: Network,
  strengths: SparseRows,
  rerun: (random: Network) => Promise<SparseRows>,
): Promise<Chance> {
  const links = new Wiring(network.nodeCount, seededRandom(1)).join([...network.source, ...network.target]);
  const random = networkFromPairs(
    network.nodeCount,
    links.map(([u, v], e) => [u, v, network.weight[e]]),
  );
  const score = modularity(network, strengths);
  const randomScore = modularity(random, await rerun(random));
  return { score, randomScore, weak: score < randomScore + 0.05 };
}
