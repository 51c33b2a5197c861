import { counted } from '../../core/numbers.ts';
import { betweennessSample, exceedsBudget, betweenness as ofNodesAndLinks } from '../betweenness.ts';
import type { Measure } from '../measure.ts';

export const betweenness: Measure = {
  label: 'Betweenness',
  help: 'The number of shortest paths between other nodes that pass through this one. Weights play no part.',
  column: 'betweenness',
  from: 'network',
  *compute({ network }) {
    return (yield* ofNodesAndLinks(network)).nodes;
  },
  slow: exceedsBudget,
  notice(network) {
    const sample = betweennessSample(network);
    return sample === null
      ? null
      : `Betweenness is estimated from the paths of ${counted(sample, 'sampled node')}, as the network is large.`;
  },
};
