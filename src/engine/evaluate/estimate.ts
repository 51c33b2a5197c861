import type { Network } from '../core/network.ts';
import { finish } from '../core/task.ts';
import { BYTES_PER_SHARE, DEFAULT_MEMORY_MB, EXACT_WORK } from '../hills/index.ts';
import { startCount } from '../landscape/index.ts';
import { beginLandscape } from '../landscape/landscape.ts';
import { STARTS_AT_ONCE } from '../landscape/spread-by-levels.ts';
import type { Recipe } from '../recipe.ts';

export interface Cost {
  seconds: number;
  megabytes: number;
}

/**
 * Later starts reuse the zones of earlier ones, so a short sample overstates the time. The first stretch only
 * warms up, and the longer ones are taken only while the guess is long enough to be worth them.
 */
const SAMPLING_MS = [40, 120, 300, 700];
const WORTH_RESAMPLING_SECONDS = 20;
/** Rough costs on a laptop core. A cell is one link in one module; a pair is two modules at one node. */
const SECONDS = {
  link: 1e-6,
  trimmedLink: 4e-6,
  refinedLink: 3e-6,
  cell: 1e-8,
  solvedCell: 1e-7,
  densePair: 2e-10,
  sparsePair: 2e-8,
};
const BYTES = { link: 250, refinedLink: 150, workerLink: 100 };
/** Up to this mean degree, emphasis keeps zones small. */
const SPARSE_DEGREE = 30;
/** About how many shares a node keeps when they are trimmed. */
const TRIMMED_SHARES = 35;
const REFINED_SHARES = 4;

/** Times starts spread over the network, and scales that up to all of them. */
function sampledSeconds(network: Network, { landscape: method, x, refine, zoneLimit }: Recipe): number {
  const starts = startCount(network, method);
  // PerturLand may serve several starts with one search, so those are timed together.
  const batch = method === 'perturland' ? STARTS_AT_ONCE : 1;
  const count = Math.ceil(starts / batch);
  const summation = beginLandscape(network, {
    method,
    x,
    higher: false,
    zoneLimit: refine ? zoneLimit : null,
  });
  const taken = new Set<number>();
  let seconds = 0;
  for (const [stretch, milliseconds] of SAMPLING_MS.entries()) {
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
    if (taken.size === count || (stretch > 0 && seconds < WORTH_RESAMPLING_SECONDS)) break;
  }
  return seconds;
}

function landscapeSeconds(network: Network, recipe: Recipe, workers: number): number {
  const linear = network.linkCount * SECONDS.link;
  if (recipe.landscape === 'edgeweight') return recipe.emphasis > 0 ? linear : 0;
  // Applying emphasis would cost more than a quick estimate may, so samples are taken without it.
  const isSparse = 2 * network.linkCount <= SPARSE_DEGREE * network.nodeCount;
  if (recipe.emphasis >= 1 && isSparse && recipe.landscape !== 'perturland') return 2 * linear;
  return sampledSeconds(network, recipe) / Math.max(1, workers);
}

/** Without emphasis, tops are rarer in denser networks, and EdgeWeight on equal weights has one a component. */
function likelyModules({ nodeCount, linkCount, weight }: Network, recipe: Recipe): number {
  if (recipe.emphasis > 0) return Math.max(1, nodeCount / 5);
  if (recipe.landscape === 'edgeweight' && weight.every((w) => w === weight[0])) return 1;
  return Math.max(1, nodeCount / Math.max(5, (2 * linkCount) / nodeCount));
}

/** A rough guess, good for telling seconds from minutes, of the time and peak memory of a whole analysis. */
export function estimateCost(network: Network, recipe: Recipe, workers: number): Cost {
  const { nodeCount, linkCount } = network;
  if (linkCount === 0) return { seconds: 0, megabytes: 0 };
  const modules = likelyModules(network, recipe);
  const cells = linkCount * modules;
  const isTrimmed = recipe.refine || cells > EXACT_WORK;
  const sharesEach = Math.min(
    modules,
    recipe.refine ? REFINED_SHARES : isTrimmed ? TRIMMED_SHARES : Infinity,
  );
  const isTotal = recipe.hills === 'total';
  const shares = Math.min(
    nodeCount * (isTotal && !recipe.refine ? modules : sharesEach),
    (DEFAULT_MEMORY_MB * 1e6) / BYTES_PER_SHARE,
  );
  const flow = isTrimmed ? linkCount * SECONDS.trimmedLink : cells * SECONDS.cell;
  const hills = recipe.refine ? 0 : isTotal ? cells * SECONDS.solvedCell : flow;
  const refining = recipe.refine ? linkCount * SECONDS.refinedLink : 0;
  // Once for the correlations and once for the next level.
  const pairs =
    ((shares * shares) / nodeCount) * (isTrimmed && !isTotal ? SECONDS.sparsePair : SECONDS.densePair);
  const linkBytes =
    (recipe.refine ? BYTES.refinedLink : BYTES.link) + Math.max(0, workers - 1) * BYTES.workerLink;
  return {
    seconds: landscapeSeconds(network, recipe, workers) + hills + refining + pairs,
    megabytes: (linkCount * linkBytes + 1.5 * shares * BYTES_PER_SHARE) / 1e6,
  };
}
