import { expect, test } from 'vitest';
import { seededRandom } from '../core/random.ts';
import { range } from '../testing/matrices.ts';
import { quickLog } from './quick-log.ts';

test('is within 2e-7 of the logarithm, and exact at 1', () => {
  const random = seededRandom(1);
  const values = range(20_000).map(() => Math.exp(200 * (random() - 0.5)));
  expect(values.filter((x) => !(Math.abs(quickLog(x) - Math.log(x)) < 2e-7))).toEqual([]);
  expect(quickLog(1)).toBe(0);
});

test('does not jump at a power of 2', () => {
  expect(quickLog(2) - quickLog(2 - 1e-15)).toBeCloseTo(0, 11);
});
