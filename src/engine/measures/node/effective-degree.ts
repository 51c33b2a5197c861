import { effectiveNumber } from '../effective-number.ts';
import { type Measure, overLinks } from '../measure.ts';

export const effectiveDegree: Measure = {
  label: 'Effective degree',
  help: 'The number of links, counting weak ones for less. It equals the number of links when their weights are equal.',
  column: 'effective_degree',
  from: 'network',
  compute: ({ network }) => overLinks(network, network.weight, effectiveNumber),
};
