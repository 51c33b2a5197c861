import { expect, test } from 'vitest';
import { expectClose, toDense } from '../testing/matrices.ts';
import { finish } from './task.ts';
import { TrimmedRows, TrimmedSum } from './trim.ts';

test.each([
  ['nothing to drop', [6, 0, 4, 0], 0.1, [6, 0, 4, 0]],
  ['under the cut-off', [1, 0, 19, 0], 0.1, [0, 0, 20, 0]],
  ['beyond the limit', [1, 6, 3, 8], 0, [0, 54 / 7, 0, 72 / 7]],
  ['tied at the limit', [2, 5, 2, 1], 0, [0, 10, 0, 0]],
  ['all tied and under the cut-off', [1, 1, 1, 1], 0.5, [2, 2, 0, 0]],
])('trimming to two shares: %s', (name, given, cutoff, expected) => {
  const sum = new TrimmedSum(4, { cutoff, limit: 2 });
  const rows = new TrimmedRows(1, 2);
  for (const [k, value] of given.entries()) sum.add(k, value);
  sum.moveTo(rows, 0);
  expectClose(toDense(finish(rows.toSparse(4))), [expected]);
  expect(sum.hasDropped).toBe(name !== 'nothing to drop');
});
