import { Overlaps } from '../../levels/overlaps.ts';
import type { Measure } from '../measure.ts';

export const bridgeness: Measure = {
  label: 'Bridgeness',
  help: 'How much of the overlaps between pairs of modules runs through this node. It is high where few others do the same job.',
  column: 'bridgeness',
  from: 'strengths',
  *compute({ strengths }) {
    // Each pair of modules counts in both orders.
    return (yield* Overlaps.parts(strengths)).map((part) => 2 * part);
  },
};
