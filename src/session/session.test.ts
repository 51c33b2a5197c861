import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drive } from '../engine/core/control.ts';
import { nextNetwork } from '../engine/levels/index.ts';
import { mainModules, members } from '../engine/measures/members.ts';
import { Pipeline } from '../engine/pipeline.ts';
import { PRESETS } from '../engine/recipe.ts';
import { readNetwork } from '../formats/read.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import { SLICES } from '../graph/scene.ts';
import { mapLinks, mergeNetwork } from './map-links.ts';
import { identityOf } from './saved/identity.ts';
import { Session } from './session.ts';

const { classic, auto } = PRESETS;
const sample = (name) => ({ name, blob: new Blob([readFileSync(`public/samples/${name}`)]) });
const typed = (text, name = 'links.txt') => ({ name, blob: new Blob([text]) });

async function opened(file) {
  const stages = [];
  const reading = await readNetwork(new Uint8Array(await file.blob.arrayBuffer()), file.name);
  const session = new Session(reading, { threads: 1, onProgress: (stage) => stages.push(stage) });
  const show = async (recipe, view = {}, names = {}) => {
    await session.update(recipe);
    return session.picture({ ...DEFAULT_VIEW, ...view }, names, null);
  };
  return { session, ask: session.ask, show, stages, ...reading.dataset };
}

describe('moving the merge threshold', () => {
  it('draws what the pipeline computes, without running any stage again', async () => {
    const { show, stages, network, ask } = await opened(sample('network-science.net'));
    const pipeline = new Pipeline(network);
    const first = await show({ ...classic, merge: 0.99 });
    stages.length = 0;
    for (const merge of [0.9, 0.5, 0.1, -1]) {
      const { appearance, drawing, moduleKeys } = await show({ ...classic, merge });
      const strengths = await pipeline.merged({ ...classic, merge });
      expect(moduleKeys).toHaveLength(strengths.columnCount);
      expect(appearance.pies.module.filter((_, i) => i % SLICES === 0)).toEqual(mainModules(strengths));
      const { rows } = await ask.details.page(
        { kind: 'modules', sort: null, descending: true, filter: '' },
        0,
        400,
      );
      const sizes = members(strengths, 0.3).map((list) => list.length);
      expect(rows.map(({ cells }) => Number(cells[1].replace(',', '')))).toEqual(sizes.sort((a, b) => b - a));
      expect(drawing.key).toBe(first.drawing.key);
    }
    expect(stages).toEqual([]);
  });

  it('keeps the colour of every module that remains', async () => {
    const { show } = await opened(sample('network-science.net'));
    const before = await show(classic);
    const after = await show({ ...classic, merge: 0.4 });
    expect(after.moduleKeys.length).toBeLessThan(before.moduleKeys.length);
    const earlier = Array.from(
      after.moduleKeys,
      (key) => before.appearance.moduleColours[before.moduleKeys.indexOf(key)],
    );
    expect(after.appearance.moduleColours).toEqual(earlier);
  });

  it.each(['power-grid.net', 'network-science.net', 'football.net'])(
    'gives a map of %s the same overlaps as merging the strengths first',
    async (name) => {
      const { network } = await opened(sample(name));
      const pipeline = new Pipeline(network);
      const recipe = { ...classic, merge: 0.8 };
      const unmerged = await drive(nextNetwork((await pipeline.modules(recipe)).strengths, 0));
      const quick = mergeNetwork(unmerged, await pipeline.merge(recipe));
      const plain = await drive(nextNetwork(await pipeline.merged(recipe), 0));
      expect(quick.nodeCount).toBeLessThan(unmerged.nodeCount);
      expect([quick.source, quick.target]).toEqual([plain.source, plain.target]);
      for (const [e, weight] of plain.weight.entries()) expect(quick.weight[e] / weight).toBeCloseTo(1, 9);
    },
  );
});

it('passes each module’s whole size on to the level above', async () => {
  const { show, ask } = await opened(sample('football.net'));
  await show(classic);
  const { nodes, links } = await ask.merges.flow();
  const totals = [0, 0, 0];
  for (const { source, value } of links) totals[nodes[source].level] += value;
  expect(totals[0]).toBeGreaterThan(0);
  for (const total of totals) expect(total / totals[0]).toBeCloseTo(1, 9);
});

it('compares with known groups and with a pinned result', async () => {
  const { session, show, ask } = await opened(sample('football.net'));
  expect((await session.attach(sample('football.groups.tsv'))).message).toContain('115 of 115 names matched');
  await show(auto);
  expect((await ask.comparison.compare('group')).nmi).toBeGreaterThan(0.6);
  ask.comparison.setPin(await ask.comparison.modules());
  expect((await ask.comparison.compare(null)).nmi).toBeCloseTo(1);
  await show(classic);
  expect((await ask.comparison.compare(null)).nmi).toBeLessThan(0.9);
});

it('searches without case or accents, and filters and sorts tables', async () => {
  const { show, ask } = await opened(typed('Zoë,n10\nn10,n9\nn9,Zoë\nZoë,zoo\n', 'links.csv'));
  await show(classic);
  expect(ask.search.find('ZOE').nodes.map(({ name }) => name)).toEqual(['Zoë']);
  const { rows } = await ask.details.page({ kind: 'nodes', sort: 0, descending: false, filter: '' }, 0, 10);
  expect(rows.map(({ cells }) => cells[0])).toEqual(['n9', 'n10', 'Zoë', 'zoo']);
  expect(
    (await ask.details.page({ kind: 'nodes', sort: 0, descending: false, filter: 'N1' }, 0, 10)).total,
  ).toBe(1);
});

it('says what it leaves out of a large drawing', async () => {
  const ring = Array.from({ length: 16_000 }, (_, v) => `${v} ${(v + 1) % 16_000} ${1 + (v % 5)}`);
  const { show } = await opened(typed(ring.join('\n')));
  const recipe = { ...classic, landscape: 'edgeweight' };
  const map = await show(recipe);
  expect(map.mode).toBe('modules');
  expect(map.drawing.omitted).toContain('1,500 largest modules of 3,200');
  expect((await show(recipe, { mode: 'nodes' })).drawing.omitted).toContain(
    '15,000 best linked nodes of 16,000',
  );
});

const SHAPES = {
  'one link': 'a b',
  star: 'a b\na c\na d',
  clique: 'a b\na c\nb c',
  ring: 'a b\nb c\nc d\nd e\ne a',
  'components and a lone node': '*Vertices 6\n*Edges\n1 2\n3 4\n4 5',
};

describe.each(['auto', 'classic'])('%s', (preset) => {
  it.each(Object.keys(SHAPES))('answers every question about: %s', async (shape) => {
    const { session, show, ask, names } = await opened(typed(SHAPES[shape]));
    for (const view of [
      { mode: 'modules', colourBy: 'height' },
      { colourBy: 'bridgeness', level: 9 },
      { colourBy: 'height' },
    ]) {
      const { appearance, drawing } = await show(PRESETS[preset], view);
      expect([...appearance.nodeSizes, ...drawing.scene.weight].every(Number.isFinite)).toBe(true);
    }
    const { moduleKeys } = await show(PRESETS[preset]);
    expect(moduleKeys).toHaveLength(shape.startsWith('components') ? 2 : 1);
    await session.measureStability();
    const answers = await Promise.all([
      ...[session.tuning(), session.levels(), session.weak(), session.suggestion(), session.nextLinks()],
      ...[
        ask.details.node(names.length - 1),
        ask.details.link(0),
        ask.details.module(moduleKeys[0]),
        ask.merges.steps(),
        ask.merges.heatMap(),
        ask.merges.flow(),
        ask.details.roles(0),
      ],
    ]);
    expect(JSON.stringify(answers, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toContain('NaN');
  });
});

it('names refined modules after a member, as the command does', async () => {
  const { show, names, network } = await opened(sample('les-miserables.net'));
  const strengths = await new Pipeline(network).merged(auto);
  const main = mainModules(strengths);
  const { moduleNames } = (await show(auto)).appearance;
  expect(moduleNames.map((name) => name.replace(/ \(\d+\)$/, ''))).toEqual(
    members(strengths, auto.cutoff).map((list, k) => names[list.find((v) => main[v] === k) ?? list[0]]),
  );
});

it('thins the overlaps of a map only when there are too many to hold', async () => {
  const { network } = await opened(sample('football.net'));
  const strengths = await new Pipeline(network).merged(classic);
  const all = await drive(mapLinks(strengths, 0));
  const some = await drive(mapLinks(strengths, 0, all.network.linkCount - 1));
  expect([all.thinned, some.thinned]).toEqual([false, true]);
  expect(some.network.linkCount).toBeLessThan(all.network.linkCount);
});

it('saves the same identity of a level whether or not it has been shown', async () => {
  const { session } = await opened(sample('power-grid.net'));
  await session.update(auto);
  const hierarchy = session.current();
  const levels = [...(await hierarchy.levels()).keys()];
  expect(levels.length).toBeGreaterThan(1);
  for (const level of levels) {
    const unshown = await hierarchy.identity(level);
    expect(unshown).toEqual(identityOf((await hierarchy.layer(level)).own));
  }
});
