import { expect, test } from 'vitest';
import { range } from '../testing/matrices.ts';
import { risingOrder } from './order.ts';
import { seededRandom } from './random.ts';

test.each([0, 1, 48, 49, 3000])('%d values order as by a stable sort', (length) => {
  const random = seededRandom(length);
  const kinds = [
    () => 0,
    () => -0,
    () => Math.floor(3 * random()),
    () => 1 + 1e-9 * random(),
    () => 10 ** (620 * random() - 320),
  ];
  const values = Float64Array.from({ length: length + 1 }, () => kinds[Math.floor(5 * random())]()).subarray(
    1,
  );
  expect([...risingOrder(values)]).toEqual(range(length).sort((i, j) => values[i] - values[j]));
});
