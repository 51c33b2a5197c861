import { expect, test } from 'vitest';
import { axisFor } from './roles-axis.ts';

test.each([
  [[0, 1, 2, 3, 1624], false, 'root', [0, 20, 100, 500, 1000]],
  [[12, 30, 41, 47], false, 'linear', [10, 15, 20, 25, 30, 35, 40, 45, 50]],
  [[-2.2, 0.1, 3], true, 'linear', [-3, -2, -1, 0, 1, 2, 3]],
  [[0, 1e-30, 0.02, 3, 150], true, 'log', [0, 0.01, 0.1, 1, 10, 100]],
  [[1, 2, 40], true, 'log', [1, 3, 10, 30]],
])('%j gets round ticks', (values, log, scale, ticks) => {
  expect(axisFor(values, log)).toMatchObject({ scale, ticks });
});

test.each([[[]], [[0, 0]], [[5, 5]], [[-1, -1]], [[1e-200, 3e-200]], [[0.001, 1000]]])(
  '%j stays on the axis',
  (values) => {
    for (const log of [false, true]) {
      const { at, ticks } = axisFor(values, log);
      expect(ticks.length).toBeGreaterThan(0);
      for (const value of [...values, ...ticks]) expect(Math.abs(at(value) - 0.5)).toBeLessThan(0.5001);
    }
  },
);
