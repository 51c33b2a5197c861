import { expect, test } from 'vitest';
import { finish } from '../core/task.ts';
import { expectClose, toDense } from '../testing/matrices.ts';
import { BlockCollector } from './block-collector.ts';
import { DenseCollector } from './dense-collector.ts';

const totals = Float64Array.of(10, 0, 1);

function collect(collector) {
  finish(collector.add(0, Float64Array.of(6, 0.005, 0, 0, 0.2, 0.3), 2));
  finish(collector.add(2, Float64Array.of(3.995, 0, 0, 0, 0, 0, 0, 0, 0.4, 0.1, 0, 0), 4));
  return { rows: toDense(finish(collector.build(4))), cutoff: collector.cutoff };
}

test.each([
  ['in blocks', new BlockCollector(totals, 7)],
  ['in full', new DenseCollector(totals, 4)],
])('what fits is kept whole, gathered %s', (_, collector) => {
  expect(collect(collector)).toEqual({
    cutoff: 0,
    rows: [
      [6, 0.005, 3.995, 0],
      [0, 0, 0, 0],
      [0.2, 0.3, 0.4, 0.1],
    ],
  });
});

test('otherwise the smallest shares go, also from earlier blocks, and the rest is scaled up', () => {
  const { rows, cutoff } = collect(new BlockCollector(totals, 6));
  expect(cutoff).toBe(0.001);
  expectClose([rows[0]], [[6 / 0.9995, 0, 3.995 / 0.9995, 0]]);
});

test('a row never loses its strongest share', () => {
  expectClose(collect(new BlockCollector(totals, 0)).rows, [
    [10, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 1, 0],
  ]);
});
