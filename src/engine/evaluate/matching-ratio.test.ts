import { expect, test } from 'vitest';
import { span } from '../testing/auto.ts';
import { matchingRatio } from './matching-ratio.ts';

test('each found group is matched once, for the best total rather than the best pair', () => {
  // The first found group fits the first known one best (0.9), but only it fits the second (0.6).
  const known = [span(0, 9), span(4, 6)];
  expect(matchingRatio([span(0, 10), span(0, 5)], known)).toBeCloseTo((5 / 9 + 0.6) / 2, 4);
});

test('pairs, and overlaps of 0.2 or less, count for nothing', () => {
  expect(matchingRatio([span(0, 2), span(8, 15)], [span(0, 3), span(10, 3)])).toBe(0);
});
