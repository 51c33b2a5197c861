import { expect, test } from 'vitest';
import { toSparse } from '../testing/matrices.ts';
import { mainModules, members } from './members.ts';

const strengths = toSparse([
  [1, 0.3],
  [0, 0],
  [0.3, 0.1 + 0.2],
  [2, 10],
]);

test('the main module is the strongest, and rounding does not break a tie', () => {
  expect([...mainModules(strengths)]).toEqual([0, -1, 0, 1]);
});

test('members reach the cut-off times their strongest, and come strongest first', () => {
  expect(members(strengths, 0.3)).toEqual([
    [0, 2],
    [3, 0, 2],
  ]);
  expect(members(strengths, 1)).toEqual([
    [0, 2],
    [3, 2],
  ]);
  expect(members(strengths, 0)).toEqual([
    [3, 0, 2],
    [3, 0, 2],
  ]);
});
