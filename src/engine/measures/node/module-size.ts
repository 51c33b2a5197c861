import { columnSums } from '../../core/sparse.ts';
import { type Measure, perNode } from '../measure.ts';
import { mainModules } from '../members.ts';

export const moduleSize: Measure = {
  label: 'Module size',
  help: 'The total strength of the node’s main module.',
  drawnOnly: true,
  from: 'strengths',
  compute({ strengths }) {
    const [size, main] = [columnSums(strengths), mainModules(strengths)];
    return perNode(strengths.rowCount, (v) => size[main[v]] ?? Number.NaN);
  },
};
