// Other programs. Each is loaded and given its input first, and returns the search that is to be timed.
import type { Network } from '../src/engine/core/network.ts';
import { seededRandom } from '../src/engine/core/random.ts';

/** Gives the number of modules. */
type Search = () => Promise<number>;

async function infomap({ source, target, weight }: Network): Promise<Search> {
  const { run } = await import('@mapequation/infomap/node');
  const links = Array.from(source, (u, e) => `${u} ${target[e]} ${weight[e]}\n`).join('');
  return async () => {
    const { clu = '' } = await run(links, { filename: 'links.txt', args: '--two-level --clu --silent' });
    return Number(/partitioned into \d+ levels with (\d+) top modules/.exec(clu)?.[1]);
  };
}

async function louvain({ source, target, weight }: Network): Promise<Search> {
  const { default: Graph } = await import('graphology');
  const { default: communities } = await import('graphology-communities-louvain');
  const graph = new Graph({ type: 'undirected' });
  for (const [e, u] of source.entries()) graph.mergeEdge(u, target[e], { weight: weight[e] });
  return async () => new Set(Object.values(communities(graph, { rng: seededRandom(1) }))).size;
}

export const PEERS = { infomap, louvain };
