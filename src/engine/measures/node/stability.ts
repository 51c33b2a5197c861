import { type Measure, perNode } from '../measure.ts';

export const stability: Measure = {
  label: 'Stability',
  help: 'How well the node keeps its modules when the links are resampled: 1 always, 0 never.',
  from: 'stability',
  compute: (input) => perNode(input.network.nodeCount, (v) => input.stability?.[v] ?? Number.NaN),
};
