import { within } from '../../core/task.ts';
import { entropyTerm } from '../effective-number.ts';
import { type Measure, overLinks } from '../measure.ts';

export const effectiveDegree: Measure = {
  label: 'Effective degree',
  help: 'The number of links, counting weak ones for less. It equals the number of links when their weights are equal.',
  column: 'effective_degree',
  from: 'network',
  *compute({ network }) {
    const { weight } = network;
    const totals = yield* within(
      overLinks(network, (total, e) => total + weight[e]),
      0,
      0.3,
    );
    const entropy = overLinks(network, (total, e, v) => total + entropyTerm(weight[e] / totals[v]));
    return (yield* within(entropy, 0.3, 1)).map((spread, v) => (totals[v] > 0 ? Math.exp(spread) : 0));
  },
};
