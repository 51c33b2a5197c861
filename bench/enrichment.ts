// All Gene Ontology processes against 300 modules that share out all their genes, and the quality of sampled betweenness.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { sum } from '../src/engine/core/numbers.ts';
import { seededRandom, shuffle } from '../src/engine/core/random.ts';
import { finish } from '../src/engine/core/task.ts';
import { type Enriched, enrich, SetIndex } from '../src/engine/meaning/enrichment.ts';
import { adjust, Hypergeometric, isSignificant } from '../src/engine/meaning/statistics.ts';
import { betweenness } from '../src/engine/measures/betweenness.ts';
import { loadSample } from '../src/engine/testing/samples.ts';
import { seconds, table, times, whole } from './table.ts';

const MODULES = 300;
const SHUFFLES = 10;

const genes = new Map<string, number>();
const numberOf = (gene: string): number => genes.get(gene) ?? genes.set(gene, genes.size).size - 1;
const sets = gunzipSync(readFileSync('public/sets/go-human-process.gmt.gz'))
  .toString()
  .trim()
  .split('\n')
  .map((line) => line.split('\t').slice(2).map(numberOf));

/** Genes are numbered as the sets first name them, so neighbouring numbers share terms. */
function split(order: number[]): number[][] {
  const edge = (k: number): number => Math.round((k * order.length) / MODULES);
  return Array.from({ length: MODULES }, (_, k) => order.slice(edge(k), edge(k + 1)));
}

function timed<T>(work: () => T): [result: T, seconds: number] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

const ours = (modules: number[][]): Enriched[] => finish(enrich(new SetIndex(genes.size, sets), modules));

/** Every pair of module and set, one by one. */
function plain(modules: number[][]): number[][] {
  const tail = new Hypergeometric(genes.size);
  return modules.map((nodes) => {
    const inside = new Set(nodes);
    return adjust(
      sets.map((set) => tail.logTail(set.filter((v) => inside.has(v)).length, nodes.length, set.length)),
    );
  });
}

const order = [...genes.values()];
const [results, fast] = timed(() => ours(split(order)));
const [expected, slow] = timed(() => plain(split(order)));
const discoveries = sum(results.map(({ logQ }) => logQ.filter(isSignificant).length));
if (discoveries !== expected.flat().filter(isSignificant).length) throw new Error('The two ways disagree.');
const rich = (found: Enriched[]): number => found.filter(({ logQ }) => isSignificant(logQ[0])).length;
const random = seededRandom(1);
const byChance = Array.from({ length: SHUFFLES }, () => {
  shuffle(order, random);
  return rich(ours(split(order)));
});
console.log(
  table(
    [
      'Sets',
      'Modules',
      'Nodes',
      'CPU time',
      'Pair by pair',
      'Speed-up',
      'Modules with a term',
      'After shuffling',
    ],
    [
      [
        ...[sets.length, MODULES, genes.size].map(whole),
        seconds(fast),
        seconds(slow),
        times(slow / fast),
        whole(rich(results)),
        (sum(byChance) / SHUFFLES).toFixed(1),
      ],
    ],
  ),
);

const { network } = await loadSample('power-grid');
const leading = (sample: number | null): number[] => {
  const { nodes } = finish(betweenness(network, sample));
  return [...nodes.keys()].sort((a, b) => nodes[b] - nodes[a]).slice(0, 100);
};
const exact = new Set(leading(null));
const rows = [64, 250, 1000].map((sample) => [
  whole(sample),
  whole(leading(sample).filter((v) => exact.has(v)).length),
]);
console.log(
  `\n${table(['Sampled starts on power-grid', 'Found of the 100 nodes of highest betweenness'], rows)}`,
);
