import { type Measure, overLinks } from '../measure.ts';

export const height: Measure = {
  label: 'Height',
  help: 'The height of the node’s highest link.',
  drawnOnly: true,
  from: 'heights',
  compute: ({ network, heights }) => overLinks(network, (top, e) => Math.max(top, heights[e])),
};
