import { BYTES_PER_SHARE, DEFAULT_MEMORY_MB, EXACT_WORK } from './hills/index.ts';
import { startCount } from './landscape/index.ts';
import { beginLandscape } from './landscape/landscape.ts';
import { STARTS_AT_ONCE } from './landscape/spread-by-levels.ts';
import type { Network } from './network.ts';
import type { Recipe } from './recipe.ts';
import { finish } from './task.ts';

export interface Cost {
  seconds: number;
  megabytes: number;
}

const SAMPLING_MS = 120;
/** Rough costs on a laptop core. A cell is one link in one module; a pair is two modules at one node. */
const SECONDS = { link: 2e-6, trimmedLink: 6e-6, cell: 1e-8, solvedCell: 1e-7, pair: 2e-10 };
const BYTES = { link: 250, workerLink: 100 };
/** About how many shares a node keeps when they are trimmed. */
const TRIMMED_SHARES = 30;

/** Times starts spread over the network, and scales that up to all of them. */
function sampledSeconds(network: Network, { landscape: method, x }: Recipe): number {
  const starts = startCount(network, method);
  // PerturLand may serve several starts with one search, so those are timed together.
  const batch = method === 'perturland' ? STARTS_AT_ONCE : 1;
  const count = Math.ceil(starts / batch);
  const summation = beginLandscape(network, { method, x, higher: false });
  const taken = new Set<number>();
  // The first stretch only warms the code up and fills the landscape's own caches.
  let seconds = 0;
  for (const milliseconds of [SAMPLING_MS / 3, SAMPLING_MS]) {
    const since = Date.now();
    const before = taken.size;
    do {
      // Steps of the golden ratio cover the starts evenly, however few are taken.
      let next = Math.floor(((taken.size * 0.618033988749895) % 1) * count);
      while (taken.has(next)) next = (next + 1) % count;
      taken.add(next);
      finish(summation.add(next * batch, Math.min(starts, (next + 1) * batch)));
    } while (Date.now() - since < milliseconds && taken.size < count);
    seconds = ((Date.now() - since) / 1000) * (count / (taken.size - before));
    if (taken.size === count) break;
  }
  return seconds;
}

function landscapeSeconds(network: Network, recipe: Recipe, workers: number): number {
  const linear = network.linkCount * SECONDS.link;
  if (recipe.landscape === 'edgeweight') return recipe.emphasis > 0 ? linear : 0;
  // Emphasis keeps zones small, and applying it first would cost more than a quick estimate may.
  if (recipe.emphasis >= 1 && recipe.landscape !== 'perturland') return 2 * linear;
  return sampledSeconds(network, recipe) / Math.max(1, workers);
}

/** Tops are rarer in denser networks. EdgeWeight on equal weights has one for each component only. */
function likelyModules({ nodeCount, linkCount, weight }: Network, recipe: Recipe): number {
  if (recipe.landscape === 'edgeweight' && recipe.emphasis === 0 && weight.every((w) => w === weight[0]))
    return 1;
  return Math.max(1, nodeCount / Math.max(5, (2 * linkCount) / nodeCount));
}

/** A rough guess, good for telling seconds from minutes, of the time and peak memory of a whole analysis. */
export function estimateCost(network: Network, recipe: Recipe, workers: number): Cost {
  const { nodeCount, linkCount } = network;
  if (linkCount === 0) return { seconds: 0, megabytes: 0 };
  const modules = likelyModules(network, recipe);
  const cells = linkCount * modules;
  const isTrimmed = recipe.refine || cells > EXACT_WORK;
  const sharesEach = Math.min(modules, recipe.refine ? 8 : isTrimmed ? TRIMMED_SHARES : Infinity);
  const isTotal = recipe.hills === 'total';
  const shares = Math.min(
    nodeCount * (isTotal && !recipe.refine ? modules : sharesEach),
    (DEFAULT_MEMORY_MB * 1e6) / BYTES_PER_SHARE,
  );
  const flow = isTrimmed ? linkCount * SECONDS.trimmedLink : cells * SECONDS.cell;
  const hills = isTotal ? cells * SECONDS.solvedCell : flow;
  // Once for the correlations and once for the next level.
  const pairs = ((shares * shares) / nodeCount) * SECONDS.pair;
  const bytes =
    linkCount * (BYTES.link + Math.max(0, workers - 1) * BYTES.workerLink) + 1.5 * shares * BYTES_PER_SHARE;
  return { seconds: landscapeSeconds(network, recipe, workers) + hills + pairs, megabytes: bytes / 1e6 };
}
