// Each sample's "Try" line promises something of the default result.

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { members } from '../engine/measures/members.ts';
import { PRESETS } from '../engine/recipe.ts';
import { loadSample } from '../engine/testing/samples.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import { Session } from '../session/session.ts';
import { SAMPLES } from './sample-list.ts';

async function opened({ id, groups }) {
  const session = new Session({ dataset: await loadSample(id) }, {});
  const name = `${id}.groups.tsv`;
  const folder = new URL('../../public/samples/', import.meta.url);
  if (groups) await session.attach({ name, blob: new Blob([readFileSync(new URL(name, folder))]) });
  await session.update(PRESETS.auto);
  const picture = await session.picture(DEFAULT_VIEW, {}, null);
  return { session, picture, layer: session.shown().layer };
}

const PROMISES = {
  async karate({ session }) {
    await session.picture({ ...DEFAULT_VIEW, level: 1 }, {}, null);
    expect((await session.ask.comparison.compare('group')).nmi).toBeGreaterThan(0.7);
  },
  async 'les-miserables'({ layer }) {
    const valjean = layer.dataset.names.indexOf('Valjean');
    const lists = members(await layer.strengths(), PRESETS.auto.cutoff);
    expect(lists.filter((nodes) => nodes.includes(valjean)).length).toBeGreaterThan(1);
  },
  'network-science': ({ picture }) => expect(picture.overlapping).toBeGreaterThan(10),
  dolphins: ({ picture }) => expect(picture.overlapping).toBeGreaterThan(1),
  async football({ session }) {
    expect((await session.ask.comparison.compare('group')).nmi).toBeGreaterThan(0.7);
  },
  async 'school-friendship'({ session, picture }) {
    const { modules } = await session.update({ ...PRESETS.auto, merge: 0.05 });
    expect(modules).toBeLessThan(picture.moduleKeys.length - 1);
    expect(modules).toBeGreaterThan(2);
  },
  'c-elegans': ({ session }) => expect(session.current().outcome.tops).toBeGreaterThan(5),
  async 'power-grid'({ session }) {
    expect((await session.levels()).levels[1]).toMatchObject({ weak: false });
  },
  'word-adjacency': async ({ session }) => expect(await session.weak()).toBe(true),
};

it.each(SAMPLES)('$id: $toTry', async (sample) => {
  await PROMISES[sample.id](await opened(sample));
});
