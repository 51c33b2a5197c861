import { createNetwork, type Network } from '../core/network.ts';
import { type Random, seededRandom } from '../core/random.ts';
import type { SparseRows } from '../core/sparse.ts';
import { mainModules, members } from '../measures/members.ts';
import { PRESETS } from '../recipe.ts';
import { matchModules } from './nmi.ts';

interface StabilityOptions {
  rounds: number;
  seed: number;
  /** Called with the number of rounds done. */
  onRound?(done: number): void;
}

const KEPT_FRACTION = 0.9;

/** Leaves links out at random, but never a node's last: losing that would say nothing about its module. */
function resample(network: Network, random: Random): Network {
  const { source, target, weight, arcs } = network;
  const left = network.offset.slice(1).map((end, v) => end - network.offset[v]);
  const kept = Int32Array.from(source.keys()).filter((e) => {
    if (random() < KEPT_FRACTION || left[source[e]] === 1 || left[target[e]] === 1) return true;
    left[source[e]]--;
    left[target[e]]--;
    return false;
  });
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (e) => values[e]);
  return createNetwork(network.nodeCount, {
    source: kept.map((e) => source[e]),
    target: kept.map((e) => target[e]),
    weight: pick(weight),
    arcs: arcs && { forward: pick(arcs.forward), backward: pick(arcs.backward) },
  });
}

/**
 * For each node, the fraction of reruns on resampled links in which it is a member of the module that best
 * matches its main module. NaN for a node without a module.
 */
export async function stability(
  network: Network,
  strengths: SparseRows,
  rerun: (resampled: Network) => Promise<SparseRows>,
  { rounds, seed, onRound }: StabilityOptions,
): Promise<Float64Array> {
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new RangeError(`Stability needs at least 1 round, not ${rounds}.`);
  const { cutoff } = PRESETS.auto;
  const random = seededRandom(seed);
  const main = mainModules(strengths);
  const modules = members(strengths, cutoff);
  const stayed = Float64Array.from(main, (module) => (module < 0 ? Number.NaN : 0));
  for (let round = 1; round <= rounds; round++) {
    const found = members(await rerun(resample(network, random)), cutoff).map((nodes) => new Set(nodes));
    const matches = matchModules(
      modules,
      found.map((nodes) => [...nodes]),
    );
    main.forEach((module, node) => {
      if (module >= 0 && matches[module].b >= 0 && found[matches[module].b].has(node)) stayed[node]++;
    });
    onRound?.(round);
  }
  return stayed.map((count) => count / rounds);
}
