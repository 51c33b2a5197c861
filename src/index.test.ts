import { expect, it } from 'vitest';
import { docBlocks, installed } from './cli/testing/built.ts';
import * as library from './index.ts';

const folder = installed();
const { analyse, Cancelled, members, networkFromPairs, PRESETS, strengthsAt } = library;

const bowTie = networkFromPairs(5, [
  [0, 1, 3],
  [0, 2],
  [1, 2],
  [2, 3],
  [2, 4],
  [3, 4, 3],
]);

it('exports what it has promised, and no more', () => {
  const promised = [
    'Cancelled',
    'PRESETS',
    'ReadError',
    'analyse',
    'members',
    'networkFromPairs',
    'readFiles',
    'readNetwork',
    'strengthsAt',
  ];
  expect(Object.keys(library).sort()).toEqual(promised);
});

it('runs the example of docs/library.md, as an installed package', () => {
  const work = folder('karate');
  work.write('example.mjs', docBlocks('library.md', 'Library', 'js')[0]);
  const { stdout } = work.sh('mv network.net karate.net; node example.mjs');
  expect(stdout).toBe(docBlocks('library.md', 'Library', 'text')[0]);
});

it('finds modules in a network made in code', async () => {
  const result = await analyse(bowTie, { ...PRESETS.classic, landscape: 'edgeweight' });
  expect(members(strengthsAt(result, 0), 0.3)).toEqual([
    [0, 1, 2],
    [3, 4, 2],
  ]);
  expect(() => strengthsAt(result, 9)).toThrow(/no level 9/);
});

it('fills a recipe from Auto, and refuses a wrong one', async () => {
  expect((await analyse(bowTie, { levels: 1 })).recipe).toEqual({ ...PRESETS.auto, levels: 1 });
  await expect(analyse(bowTie, { x: 2 })).rejects.toThrow(/"x" must be a number from 0 to 1/);
});

it('reports progress, and can be cancelled', async () => {
  const ring = networkFromPairs(
    5000,
    Array.from({ length: 5000 }, (_, v) => [v, (v + 1) % 5000]),
  );
  const controller = new AbortController();
  const options = { workers: 1, signal: controller.signal, onProgress: () => controller.abort() };
  await expect(
    analyse(ring, { ...PRESETS.classic, landscape: 'perturland', x: 1 }, options),
  ).rejects.toBeInstanceOf(Cancelled);
});
