// Where a list of nodes gathers, and which other nodes keep its company.
import type { Network } from '../core/network.ts';
import { rowSums, type SparseRows } from '../core/sparse.ts';
import { adjust, Hypergeometric } from './statistics.ts';

export interface Gathering {
  module: number;
  /** The module's members that are on the list. */
  hits: number[];
  logP: number;
  /** Corrected for the number of modules. */
  logQ: number;
}

export interface Candidate {
  node: number;
  /** The mean of the two parts below. */
  score: number;
  /** The part of its modules that is on the list, each module counting by the node's share of it. */
  ofModules: number;
  /** The part of its links' weight that leads to the list, as if it had one more link that does not. */
  ofLinks: number;
  links: number;
}

/** The modules with a member on the list, by rising p. */
export function gatherings(nodeCount: number, modules: number[][], list: number[]): Gathering[] {
  const [listed, tail] = [new Set(list), new Hypergeometric(nodeCount)];
  const hits = modules.map((members) => members.filter((v) => listed.has(v)));
  const logP = modules.map(({ length }, k) => tail.logTail(hits[k].length, length, listed.size));
  return adjust(logP)
    .map((logQ, module) => ({ module, hits: hits[module], logP: logP[module], logQ }))
    .filter(({ hits }) => hits.length > 0)
    .sort((a, b) => a.logP - b.logP);
}

/** The nodes off the list that share anything with it, by falling score. */
export function candidates(network: Network, strengths: SparseRows, list: number[]): Candidate[] {
  const { offset, column, value, columnCount } = strengths;
  const [listed, totals] = [new Set(list), rowSums(strengths)];
  const [all, onList] = [new Float64Array(columnCount), new Float64Array(columnCount)];
  for (let v = 0; v < network.nodeCount; v++) {
    const isListed = listed.has(v);
    for (let at = offset[v]; at < offset[v + 1]; at++) {
      all[column[at]] += value[at] / totals[v];
      if (isListed) onList[column[at]] += value[at] / totals[v];
    }
  }
  const found: Candidate[] = [];
  for (let node = 0; node < network.nodeCount; node++) {
    if (listed.has(node)) continue;
    let ofModules = 0;
    for (let at = offset[node]; at < offset[node + 1]; at++)
      ofModules += ((value[at] / totals[node]) * onList[column[at]]) / all[column[at]];
    const [first, end] = [network.offset[node], network.offset[node + 1]];
    let [links, toList, weight] = [0, 0, 0];
    for (let at = first; at < end; at++) {
      weight += network.weight[network.linkAt[at]];
      if (!listed.has(network.neighbour[at])) continue;
      links++;
      toList += network.weight[network.linkAt[at]];
    }
    // The added link keeps a node with a single link from coming first.
    const ofLinks = links > 0 ? toList / (weight + weight / (end - first)) : 0;
    const score = (ofModules + ofLinks) / 2;
    if (score > 0) found.push({ node, score, ofModules, ofLinks, links });
  }
  return found.sort((a, b) => b.score - a.score);
}
