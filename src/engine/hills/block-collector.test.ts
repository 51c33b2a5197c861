import { expect, test } from 'vitest';
import { finish } from '../task.ts';
import { expectClose, toDense } from '../testing/matrices.ts';
import { BlockCollector } from './block-collector.ts';

function collect(maxEntries: number) {
  const collector = new BlockCollector(Float64Array.of(10, 0, 1), maxEntries);
  collector.add(0, Float64Array.of(6, 0.005, 0, 0, 0.2, 0.3), 2);
  collector.add(2, Float64Array.of(3.995, 0, 0, 0, 0.4, 0.1), 2);
  return { rows: toDense(finish(collector.build(4))), cutoff: collector.cutoff };
}

test('what fits is kept whole', () => {
  expect(collect(7)).toEqual({
    cutoff: 0,
    rows: [
      [6, 0.005, 3.995, 0],
      [0, 0, 0, 0],
      [0.2, 0.3, 0.4, 0.1],
    ],
  });
});

test('otherwise the smallest shares go, also from earlier blocks, and the rest is scaled up', () => {
  const { rows, cutoff } = collect(6);
  expect(cutoff).toBe(0.001);
  expectClose([rows[0]], [[6 / 0.9995, 0, 3.995 / 0.9995, 0]]);
});

test('a row never loses its strongest share', () => {
  expectClose(collect(0).rows, [
    [10, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 1, 0],
  ]);
});
