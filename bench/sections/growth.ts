import { type Network, networkFromPairs, type Pair } from '../../src/engine/core/network.ts';
import { PLANTED_DEFAULTS, plantedNetwork } from '../../src/engine/generate/planted.ts';
import { PRESETS } from '../../src/engine/recipe.ts';
import type { Lab } from '../lab.ts';
import type { Job, Sample } from '../probe.ts';
import { megabytes, seconds, table, times, whole } from '../table.ts';

const HUB_LINKS = 50_000;

function planted(nodes: number): Network {
  return plantedNetwork({ ...PLANTED_DEFAULTS, nodes }).network;
}

/** Adds a node that is linked to others, spread evenly. */
function withHub({ nodeCount, source, target, weight }: Network): Network {
  const links = Array.from(source, (u, e): Pair => [u, target[e], weight[e]]);
  for (let i = 0; i < HUB_LINKS; i++) links.push([nodeCount, Math.floor((i * nodeCount) / HUB_LINKS)]);
  return networkFromPairs(nodeCount + 1, links);
}

/** Node's own memory is left out, as it would flatter the growth. */
function added(sample: Sample): number {
  return sample.megabytes - sample.idleMegabytes;
}

export async function growth(lab: Lab): Promise<string[]> {
  const large = planted(100_000);
  const networks: [name: string, network: Network][] = [
    ['10,000 nodes', planted(10_000)],
    ['100,000 nodes', large],
    [`100,000 nodes and a hub of ${whole(HUB_LINKS)} links`, withHub(large)],
  ];
  const subjects = networks.map(([name, network]) => lab.store(name, network));
  const job: Job = { recipe: PRESETS.auto, steps: ['merged'] };
  const samples = lab.compare(...subjects.map((subject) => () => lab.once(subject, job)));
  const factors = samples.map((sample) => [
    sample.seconds / samples[0].seconds,
    added(sample) / added(samples[0]),
  ]);
  const rows = samples.map((sample, i) => [
    networks[i][0],
    whole(subjects[i].links),
    whole(sample.modules),
    seconds(sample.seconds),
    megabytes(added(sample)),
    ...factors[i].map(times),
  ]);
  return [
    table(
      ['Planted network', 'Links', 'Modules', 'Time', 'Added memory', 'Growth in time', 'Growth in memory'],
      rows,
    ),
  ];
}
