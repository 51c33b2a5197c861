import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PRESETS } from '../../engine/recipe.ts';
import { ReadError } from '../../formats/dataset.ts';
import { linksOf } from '../../formats/read/testing/read-text.ts';
import { readAttributes, readNetwork } from '../../formats/read.ts';
import { DEFAULT_VIEW } from '../../formats/view.ts';
import { EXPORT_KINDS, EXPORTS } from '../exports.ts';
import { Session } from '../session.ts';

it.each(['les-miserables', 'karate'])(
  'takes no export of %s for another network, alone or dropped back',
  async (sample) => {
    const reading = await readNetwork(readFileSync(`public/samples/${sample}.net`), 'network');
    const session = new Session(reading, { threads: 1 });
    await session.update(PRESETS.classic);
    await session.picture(DEFAULT_VIEW, {}, null);
    const outcomes = {};
    for (const kind of EXPORT_KINDS) {
      // Some tables need sets, a list or a second network.
      const { blob } = await session.ask.exports.file(kind, { level: 0, names: {} }).catch(() => ({}));
      if (!blob) continue;
      const bytes = new Uint8Array(await blob.arrayBuffer());
      for (const name of [EXPORTS[kind].file, sample + EXPORTS[kind].ending.replace('#', '')]) {
        const alone = await readNetwork(bytes, name).catch((error) => error);
        if (alone instanceof Error) expect(alone, name).toBeInstanceOf(ReadError);
        else expect(linksOf(alone.dataset), name).toBe(linksOf(reading.dataset));
        // A question would offer networks that the file does not hold.
        expect(alone.details?.choices ?? [], name).toEqual([]);
        const sort = await session.ask.drop.sort({ name, blob });
        const added =
          sort === 'attributes' && (await readAttributes(bytes, name, reading.dataset).catch(() => null));
        outcomes[name] = added ? 'attributes' : (alone.message ?? sort);
      }
    }
    for (const name of ['nodes.csv', 'membership.csv', 'modules.txt'])
      expect(outcomes[name]).toBe('attributes');
    expect(outcomes['modules.csv']).toContain('that ModuLand exports');
  },
  60_000,
);

it('finds nodes by their attributes after those found by name', async () => {
  const nodes = [{ id: 'Bob', town: 'Annecy', age: 30 }, { id: 'Ann', town: 'Oslo', age: 3 }, { id: 'Cy' }];
  const links = [
    ['Ann', 'Bob'],
    ['Bob', 'Cy'],
  ];
  const session = new Session(await readNetwork(Buffer.from(JSON.stringify({ nodes, links })), 'a'), {
    threads: 1,
  });
  await session.update(PRESETS.classic);
  await session.picture(DEFAULT_VIEW, {}, null);
  const found = (text) => session.ask.search.find(text).nodes.map(({ name, by }) => [name, by]);
  expect(found('ann')).toEqual([
    ['Ann', null],
    ['Bob', 'town: Annecy'],
  ]);
  expect(found('3')).toEqual([['Ann', 'age: 3']]);
});
