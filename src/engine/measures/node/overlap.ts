import { rowValues } from '../../core/sparse.ts';
import { effectiveNumber } from '../effective-number.ts';
import { type Measure, perNode } from '../measure.ts';

export const overlap: Measure = {
  label: 'Overlap',
  help: 'The effective number of modules that the node belongs to: 1 inside one module, 2 when split evenly between two.',
  column: 'overlap',
  from: 'strengths',
  compute: ({ strengths }) => perNode(strengths.rowCount, (v) => effectiveNumber(rowValues(strengths, v))),
};
