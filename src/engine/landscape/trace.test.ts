import { expect, it } from 'vitest';
import { networkFromPairs } from '../core/network.ts';
import { traceZone } from './trace.ts';

const path = networkFromPairs(4, [
  [0, 1, 2],
  [1, 2, 1],
]);

it('lets a pull equal to the density pass in LinkLand', () => {
  expect(traceZone(path, 'linkland', 0)).toEqual([
    { zone: [0, 1], density: 1, pulls: [[2, 1]], added: [2] },
    { zone: [0, 1, 2], density: 1, pulls: [], added: [] },
  ]);
});

it('stops at a pull equal to the density in NodeLand', () => {
  expect(traceZone(path, 'nodeland', 1)).toEqual([
    {
      zone: [1],
      density: 0,
      pulls: [
        [0, 2],
        [2, 1],
      ],
      added: [0],
    },
    { zone: [0, 1], density: 1, pulls: [[2, 1]], added: [] },
  ]);
});

it('has one round for a node without links, and none for a start that does not exist', () => {
  expect(traceZone(path, 'nodeland', 3)).toEqual([{ zone: [3], density: 0, pulls: [], added: [] }]);
  expect(() => traceZone(path, 'linkland', 2)).toThrow(RangeError);
});
