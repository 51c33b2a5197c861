import { degree as degreeOf } from '../../core/network.ts';
import { type Measure, perNode } from '../measure.ts';

export const degree: Measure = {
  label: 'Degree',
  help: 'The number of links that the node has.',
  column: 'degree',
  integer: true,
  from: 'network',
  compute: ({ network }) => perNode(network.nodeCount, (v) => degreeOf(network, v)),
};
