// Networks with known groups, for bench/accuracy.ts.
import { readFileSync } from 'node:fs';
import { type Network, networkFromPairs, type Pair } from '../src/engine/core/network.ts';
import { seededRandom } from '../src/engine/core/random.ts';
import { plantedNetwork } from '../src/engine/generate/planted.ts';
import { range } from '../src/engine/testing/matrices.ts';
import { randomNetwork } from '../src/engine/testing/networks.ts';
import { loadFile } from '../src/engine/testing/samples.ts';

export interface Case {
  name: string;
  network: Network;
  groups: number[][];
}

export function cells(path: string): string[][] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => line.trim().split(/\s+/));
}

/** The networks that peers.tsv names, each with the other programs' scores by the names of its columns. */
export async function publishedCases(folder: string): Promise<(Case & { peers: Record<string, number> })[]> {
  const cases = [];
  const [[, ...programs], ...rows] = cells(`${folder}/peers.tsv`);
  for (const [name, ...scores] of rows) {
    const { network, names } = await loadFile(`${folder}/${name}/links.txt`);
    const nodeOf = new Map(names.map((label, node) => [label, node]));
    // A member without links is in no module, but still counts in the score.
    const node = (label: string): number => nodeOf.get(label) ?? nodeOf.set(label, nodeOf.size).size - 1;
    const groups = cells(`${folder}/${name}/truth.txt`).map((group) => group.map(node));
    cases.push({
      name,
      network,
      groups,
      peers: Object.fromEntries(scores.map((score, i) => [programs[i], Number(score)])),
    });
  }
  return cases;
}

const SIZES = [
  [10, 50],
  [20, 100],
  [10, 100],
];

/** The seed draws the settings as well as the network. */
export function plantedCase(seed: number) {
  const random = seededRandom(seed * 7919);
  const pick = <T>(values: T[]): T => values[Math.floor(random() * values.length)];
  const [minSize, maxSize] = pick(SIZES);
  const options = {
    nodes: pick([500, 1000, 2000]),
    degree: pick([10, 15, 20, 25]),
    minSize,
    maxSize,
    mixing: pick([0.1, 0.2, 0.3, 0.4, 0.5]),
    overlap: pick([0, 0.1, 0.2, 0.3, 0.5]),
    memberships: pick([2, 2, 3, 4]),
    weighted: random() < 0.3,
    seed,
  };
  return { name: `seed ${seed}`, options, ...plantedNetwork(options) };
}

/** Networks without groups: small to large, sparse to dense, with equal and unequal weights. */
export function randomCases(): Network[] {
  const shapes = [50, 200, 1000, 5000].flatMap((nodes) => [2, 4, 10, 30].map((degree) => [nodes, degree]));
  return shapes.flatMap(([nodes, degree], index) =>
    range(4).map((copy) => {
      const random = seededRandom(4 * index + copy);
      const { source, target } = randomNetwork(random, nodes, (nodes * degree) / 2);
      const pairs = Array.from(source, (u, e): Pair => [u, target[e], copy < 2 ? 1 : 10 ** random()]);
      return networkFromPairs(nodes, pairs);
    }),
  );
}

/** A line of the summary table. */
export type Row = [on: string, found: string, wanted: string];
