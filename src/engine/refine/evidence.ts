import { degree, type Network } from '../core/network.ts';
import { equal, largest } from '../core/numbers.ts';
import { type Task, within } from '../core/task.ts';
import { support } from '../landscape/emphasis.ts';
import { commonNeighbours } from '../landscape/triangles.ts';
import { EVIDENCE } from './constants.ts';
import { quickPower } from './quick-log.ts';

/**
 * What the links say about modules, whatever the scale of the weights. Single precision hides the rounding
 * that a change of order or scale leaves.
 */
export interface Evidence {
  /** Per link, the number of independent observations that it stands for; 0 for background. */
  ofLink: Float32Array;
  /** Per link, that number times the factor of link emphasis: how surely its ends belong together. */
  bond: Float32Array;
  /** The mean clustering coefficient. */
  clustering: number;
}

function sumAtNodes({ nodeCount, source, target }: Network, values: ArrayLike<number>): Float64Array {
  const sums = new Float64Array(nodeCount);
  for (let e = 0; e < values.length; e++) {
    sums[source[e]] += values[e];
    sums[target[e]] += values[e];
  }
  return sums;
}

function linkedCount(network: Network): number {
  let count = 0;
  for (let v = 0; v < network.nodeCount; v++) if (degree(network, v) > 0) count++;
  return count;
}

export function hasEqualWeights({ weight }: Network): boolean {
  for (let e = 1; e < weight.length; e++) if (!equal(weight[e], weight[0])) return false;
  return true;
}

/** What is left of each weight above the background, with the heaviest link as the unit. */
function aboveBackground(network: Network): Float64Array {
  const { linkCount, source, target, weight } = network;
  const heaviest = largest(weight);
  const values = new Float64Array(linkCount);
  for (let e = 0; e < linkCount; e++) values[e] = Math.max(weight[e] / heaviest, EVIDENCE.leastWeight);
  const totals = sumAtNodes(network, values);
  const rate = EVIDENCE.background / (linkedCount(network) - 1);
  for (let e = 0; e < linkCount; e++) {
    values[e] = Math.max(0, values[e] - rate * Math.min(totals[source[e]], totals[target[e]]));
  }
  return values;
}

/** Each weight above the background, damped, and relative to the other links at its ends. */
function relativeWeights(network: Network): Float32Array {
  const { linkCount, source, target } = network;
  const values = aboveBackground(network);
  const nodes = linkedCount(network);
  const density = linkCount / ((nodes * (nodes - 1)) / 2);
  const power = EVIDENCE.weightPower + (EVIDENCE.completePower - EVIDENCE.weightPower) * density;
  const kept = new Int32Array(network.nodeCount);
  for (let e = 0; e < linkCount; e++) {
    if (values[e] === 0) continue;
    values[e] = quickPower(values[e], power);
    kept[source[e]]++;
    kept[target[e]]++;
  }
  const usual = sumAtNodes(network, values).map((total, v) => Math.sqrt(total / kept[v]));
  for (let e = 0; e < linkCount; e++) values[e] /= usual[source[e]] * usual[target[e]];
  return new Float32Array(values);
}

/** Dividing by the dispersion (variance over mean, over all pairs of nodes) lets values be treated as Poisson counts. */
function scaleToCounts(values: Float32Array, nodes: number): void {
  let total = 0;
  let squares = 0;
  for (let e = 0; e < values.length; e++) {
    total += values[e];
    squares += values[e] * values[e];
  }
  const found = squares / total - total / ((nodes * (nodes - 1)) / 2);
  const dispersion = Math.fround(Math.max((EVIDENCE.leastDispersion * total) / values.length, found));
  for (let e = 0; e < values.length; e++) values[e] /= dispersion;
}

/** Multiplies the values by a power of each link's support, and returns the bonds. */
function addSupport(network: Network, common: Int32Array, values: Float32Array): Float32Array {
  const bond = new Float32Array(values.length);
  for (let e = 0; e < values.length; e++) {
    const emphasis = support(network, common, e);
    values[e] *= quickPower(emphasis, EVIDENCE.supportPower / 2);
    bond[e] = values[e] * emphasis;
  }
  return bond;
}

function meanClustering(network: Network, common: Int32Array): number {
  const closed = sumAtNodes(network, common);
  let total = 0;
  let count = 0;
  for (let v = 0; v < closed.length; v++) {
    const links = degree(network, v);
    if (links < 2) continue;
    total += closed[v] / (links * (links - 1));
    count++;
  }
  return count > 0 ? Math.fround(total / count) : 0;
}

export function* gatherEvidence(network: Network): Task<Evidence> {
  const common = yield* within(commonNeighbours(network), 0, 0.4);
  const ofLink = hasEqualWeights(network)
    ? new Float32Array(network.linkCount).fill(1)
    : relativeWeights(network);
  yield 0.6;
  const bond = addSupport(network, common, ofLink);
  yield 0.8;
  scaleToCounts(ofLink, linkedCount(network));
  return { ofLink, bond, clustering: meanClustering(network, common) };
}
