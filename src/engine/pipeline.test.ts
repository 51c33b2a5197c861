import { describe, expect, test } from 'vitest';
import { Cancelled, drive } from './core/control.ts';
import { networkFromPairs } from './core/network.ts';
import { rowSums } from './core/sparse.ts';
import { type LandscapeRunner, landscape } from './landscape/index.ts';
import { members } from './measures/members.ts';
import { Pipeline } from './pipeline.ts';
import { PRESETS, type Recipe } from './recipe.ts';
import { expectClose, range, toSparse } from './testing/matrices.ts';
import { cliquePairs, path, ring, star } from './testing/networks.ts';
import { loadSample } from './testing/samples.ts';

const { network } = await loadSample('football');
const { classic, auto } = PRESETS;
const merging: Recipe = { ...classic, merge: 0.7 };

async function rerunBy(base: Recipe, change: Partial<Recipe>): Promise<string> {
  const pipeline = new Pipeline(network);
  await pipeline.analyse(base);
  const before = { ...pipeline.runs };
  const recipe = { ...base, ...change };
  const { seconds, ...cached } = await pipeline.analyse(recipe);
  expect(await new Pipeline(network).analyse(recipe)).toMatchObject(cached);
  return Object.keys(before)
    .filter((stage) => pipeline.runs[stage] > before[stage])
    .join(' ');
}

describe('a change reruns only what follows it', () => {
  test.each<[Partial<Recipe>, string]>([
    [{ emphasis: 1 }, 'landscape hills merge levels'],
    [{ landscape: 'nodeland' }, 'landscape hills merge levels'],
    [{ x: 0.5 }, ''],
    [{ hills: 'gradient' }, 'hills merge levels'],
    [{ hills: 'total' }, 'hills levels'],
    [{ norm: 'W' }, 'hills merge levels'],
    [{ refine: true }, 'hills refine merge levels'],
    [{ detail: 1 }, ''],
    [{ correlation: 'pearson' }, 'merge levels'],
    [{ weights: 'betweenness' }, 'landscape hills merge levels'],
    [{ cores: true }, ''],
    [{ linkage: 'average' }, 'levels'],
    [{ hierarchy: 'nested' }, 'levels'],
    [{ merge: 0.5 }, 'levels'],
    [{ merge: 0.700001 }, ''],
    [{ threshold: 10 }, 'levels'],
    [{ levels: 1 }, 'levels'],
    [{ cutoff: 0.9 }, ''],
  ])('%j', async (change, stages) => {
    expect(await rerunBy(merging, change)).toBe(stages);
  });

  test('X counts under PerturLand, and detail under refinement', async () => {
    expect(await rerunBy({ ...classic, landscape: 'perturland' }, { x: 0.5 })).toBe('landscape hills levels');
    expect(await rerunBy({ ...merging, refine: true }, { detail: 1 })).toBe('refine merge levels');
  });
});

test('going back to a recent recipe computes nothing and gives the same objects', async () => {
  const pipeline = new Pipeline(network);
  const first = await pipeline.analyse(classic);
  expect(pipeline.runs.merge).toBe(0);
  const second = await pipeline.analyse(auto);
  const runs = { ...pipeline.runs };
  expect(await pipeline.analyse({ ...classic })).toBe(first);
  expect(await pipeline.levels(auto)).toBe(second.levels);
  expect(pipeline.runs).toEqual(runs);
});

test('TotalHill is merged by the groups of ProportionalHill', async () => {
  const pipeline = new Pipeline(network);
  const total = await pipeline.analyse({ ...merging, hills: 'total' });
  expect(total.merge).toEqual(await pipeline.merge(merging));
  expect(total.merge.groupCount).toBeLessThan(21);
  expect(total.levels[0].strengths).not.toEqual(await pipeline.merged(merging));
  expectClose([rowSums(total.levels[0].strengths)], [[...rowSums(total.hills.strengths)]]);
});

test('given heights and strengths stand in for their stages', async () => {
  const line = path([1, 1, 1]);
  const heights = Float64Array.of(2, 1, 3);
  const fromHeights = new Pipeline(line, { heights });
  expect([...(await fromHeights.hills(classic)).tops]).toEqual([2, 0]);
  const strengths = toSparse([
    [1, 0, 0],
    [1, 1, 0],
    [0, 1, 1],
    [0, 0, 1],
  ]);
  const fromBoth = new Pipeline(line, { heights, strengths });
  expect((await fromBoth.analyse(classic)).levels[0].strengths).toBe(strengths);
  expect([fromHeights.runs.landscape, fromBoth.runs.hills]).toEqual([0, 0]);
  expect(() => new Pipeline(network, { heights })).toThrow('3 heights for 613 links');
});

test('overlapping calls share their work, and outlive one that cancels', async () => {
  const signal = { aborted: false };
  const runLandscape: LandscapeRunner = async (given, spec, control) => {
    await new Promise((resolve) => setTimeout(resolve));
    signal.aborted = true;
    return drive(landscape(given, spec), control);
  };
  const pipeline = new Pipeline(network, { runLandscape });
  const calls = [pipeline.analyse(classic, { signal }), pipeline.analyse(merging), pipeline.hills(classic)];
  expect((await Promise.allSettled(calls)).map(({ status }) => status)).toEqual([
    'rejected',
    'fulfilled',
    'fulfilled',
  ]);
  expect(pipeline.runs).toMatchObject({ landscape: 1, hills: 1 });
});

test.each(['hills', 'refine', 'merge', 'levels'])(
  'cancelling at %s keeps the stages before it',
  async (stage) => {
    const pipeline = new Pipeline(network);
    const recipe = { ...merging, refine: true };
    const signal = { aborted: false };
    const onProgress = (at: string) => {
      signal.aborted ||= at === stage;
    };
    await expect(pipeline.analyse(recipe, { signal, onProgress })).rejects.toThrow(Cancelled);
    expect(pipeline.runs[stage]).toBe(0);
    await pipeline.analyse(recipe);
    expect(Object.values(pipeline.runs)).toEqual([1, 1, 1, 1, 1]);
  },
);

test.each([
  ['no nodes', networkFromPairs(0, []), 0],
  ['no links', networkFromPairs(4, []), 0],
  ['one link', path([1]), 1],
  ['a star', star(8), 1],
  ['a clique', networkFromPairs(6, cliquePairs(range(6))), 1],
  ['a ring', ring(9), 1],
  ['two components', networkFromPairs(9, [...cliquePairs([0, 1, 2, 3]), ...cliquePairs([4, 5, 6, 7])]), 2],
])('%s is analysed to the end', async (_, given, modules) => {
  const { levels } = await new Pipeline(given).analyse(merging);
  expect(levels.map(({ strengths }) => strengths.columnCount)).toEqual([modules]);
});

test.each(['auto', 'cores'])('%s takes networks with nothing to nest', async (preset) => {
  for (const given of [networkFromPairs(0, []), networkFromPairs(4, []), path([1]), star(8), ring(5)]) {
    const pipeline = new Pipeline(given);
    expect(await pipeline.levels({ ...PRESETS[preset], merge: 'auto' })).toHaveLength(1);
    expect((await pipeline.tree(PRESETS[preset])).a.length).toBeLessThan(2);
  }
});

test('weighted by betweenness, the karate club has two modules, led by members 1 and 34', async () => {
  const karate = await loadSample('karate');
  const strengths = await new Pipeline(karate.network).merged({
    ...classic,
    norm: 'W',
    weights: 'betweenness',
  });
  expect(
    members(strengths, 0.3)
      .map(([leader]) => leader + 1)
      .sort(),
  ).toEqual([1, 34]);
});

describe('a stored result', () => {
  const recipe: Recipe = { ...auto, merge: -0.04 };
  // No computation gives this, so whatever comes back doubled is the stored one.
  const made = new Pipeline(network).store(recipe).then((stored) => {
    const copy = structuredClone(stored);
    const { strengths } = copy.modules;
    copy.modules.strengths = { ...strengths, value: strengths.value.map((value) => 2 * value) };
    return copy;
  });

  test('answers its own recipe without computing, also after others', async () => {
    const stored = await made;
    const pipeline = new Pipeline(network, { stored });
    const { modules, merge, levels } = await pipeline.analyse({ ...recipe, cutoff: 0.5 });
    expect([modules, merge, levels]).toEqual([stored.modules, stored.merge, stored.levels]);
    expect(await pipeline.tree(recipe)).toBe(stored.tree);
    expect(Object.values(pipeline.runs)).toEqual([0, 0, 0, 0, 0]);
    const finer = { ...recipe, detail: 0.5 };
    expect(await pipeline.modules(finer)).toEqual(await new Pipeline(network).modules(finer));
    expect(await pipeline.levels(recipe)).toBe(stored.levels);
  });

  test('gives its modules to another threshold, and has its levels made if it lacks them', async () => {
    const stored = await made;
    const pipeline = new Pipeline(network, { stored: { ...stored, levels: null } });
    expect(await pipeline.merged({ ...recipe, merge: 'off' })).toBe(stored.modules.strengths);
    const counts = (levels) => levels.map(({ strengths }) => strengths.columnCount);
    expect(counts(await pipeline.levels(recipe))).toEqual(counts(stored.levels));
    expect(pipeline.runs).toMatchObject({ landscape: 0, hills: 0, refine: 0 });
    expect(() => new Pipeline(path([1]), { stored })).toThrow('613 heights for 1 links');
  });
});
