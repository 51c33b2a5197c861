import { type Measure, overLinks } from '../measure.ts';

export const centrality: Measure = {
  label: 'Centrality',
  help: 'The sum of the heights of the node’s links. It is greatest in the cores of modules.',
  column: 'centrality',
  from: 'heights',
  compute: ({ network, heights }) => overLinks(network, (total, e) => total + heights[e]),
};
