import type { Network } from '../../core/network.ts';
import { entropyTerm } from '../effective-number.ts';
import { type Measure, perNode } from '../measure.ts';

function effectiveLinks({ offset, linkAt, weight }: Network, node: number): number {
  let total = 0;
  for (let i = offset[node]; i < offset[node + 1]; i++) total += weight[linkAt[i]];
  let entropy = 0;
  // Runs of equal weights are common, and need one logarithm.
  for (let i = offset[node], last = 0, term = 0; i < offset[node + 1]; i++) {
    if (weight[linkAt[i]] !== last) term = entropyTerm(weight[linkAt[i]] / total);
    last = weight[linkAt[i]];
    entropy += term;
  }
  return total > 0 ? Math.exp(entropy) : 0;
}

export const effectiveDegree: Measure = {
  label: 'Effective degree',
  help: 'The number of links, counting weak ones for less. It equals the number of links when their weights are equal.',
  column: 'effective_degree',
  from: 'network',
  compute: ({ network }) => perNode(network.nodeCount, (node) => effectiveLinks(network, node)),
};
