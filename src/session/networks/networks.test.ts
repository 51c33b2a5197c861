import { describe, expect, it } from 'vitest';
import { networkFromPairs } from '../../engine/core/network.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { SECOND } from '../../formats/parts/second.ts';
import { DEFAULT_VIEW } from '../../formats/view.ts';
import { SLICES } from '../../graph/scene.ts';
import { readSources } from '../opening.ts';
import { Session } from '../session.ts';
import { align } from './difference.ts';
import { changedLinks, groupedLinks } from './testing/planted-change.ts';
import { weightByAttributes } from './weights.ts';

const file = (text: string, name = 'links.tsv') => ({ name, blob: new Blob([text]) });

async function compared(first: string, second: string, recipe = PRESETS.auto) {
  const session = new Session(await readSources([file(first)], {}), {});
  await session.update(recipe);
  const picture = await session.picture(DEFAULT_VIEW, {}, null);
  const { networks } = session.ask;
  const read = await networks.read([file(second)], {});
  networks.set(read);
  const rows = async (kind) => {
    const { rowCount, columns } = await networks.table(kind, session.shown().layer);
    return Array.from({ length: rowCount }, (_, row) =>
      Object.fromEntries(columns.map(({ name, at }) => [name, at(row)])),
    );
  };
  return { session, picture, networks, read, rows };
}

describe('a planted change', async () => {
  const { session, picture, networks, read, rows } = await compared(groupedLinks(), changedLinks());

  it('is found in the modules', async () => {
    const groups = (await rows('matches')).map(
      ({ event, name_a }) => `${event} ${name_a?.slice(0, 2) ?? ''}`,
    );
    expect(groups.toSorted()).toEqual([
      'appears ',
      'fuses g3',
      'fuses g4',
      'persists g0',
      'persists g1',
      'persists g5',
      'persists g6',
      'splits g2',
      'splits g2',
      'vanishes g7',
    ]);
  });

  it('puts the moved node first, those of split and fused modules next, and the absent last', async () => {
    const changes = await rows('changes');
    expect(changes[0].node).toBe('g0n3');
    expect(changes[0].change).toBeGreaterThan(0.8);
    expect(new Set(changes.slice(1, 61).map(({ node }) => node.slice(0, 2)))).toEqual(
      new Set(['g2', 'g3', 'g4']),
    );
    expect(
      changes
        .slice(140)
        .map(({ present }) => present)
        .join(''),
    ).toBe('a'.repeat(20) + 'b'.repeat(20));
    expect((await networks.report()).changed.change[0].node.name).toBe('g0n3');
  });

  it('is drawn in the first network’s colours, with unused ones for what is new', async () => {
    const [side] = await networks.pictures({ ...DEFAULT_VIEW, mode: 'nodes' });
    const colourOf = ({ pies, moduleColours }, names, name) =>
      moduleColours[pies.module[names.indexOf(name) * SLICES]];
    const before = (name) => colourOf(picture.appearance, session.dataset().names, name);
    const after = (name) => colourOf(side.appearance, side.scene.names, name);
    for (const name of ['g0n0', 'g1n0', 'g5n0', 'g6n0']) expect(after(name)).toBe(before(name));
    expect(after('g0n3')).toBe(before('g1n0'));
    expect([after('g2n0'), after('g2n1')].filter((colour) => colour === before('g2n0'))).toHaveLength(1);
    expect(picture.appearance.moduleColours).not.toContain(after('g8n0'));
    expect(Array.from(side.twins, (node) => session.dataset().names[node] ?? 'new')).toEqual(
      side.scene.names.map((name) => (name.startsWith('g8') ? 'new' : name)),
    );
  });

  it('can be saved, and is refused when damaged', () => {
    expect(SECOND.accepts(structuredClone(read))).toBe(true);
    expect(SECOND.accepts({ ...read, names: read.names.slice(1) })).toBe(false);
  });
});

it.each(['auto', 'classic', 'cores'])(
  'finds no change between a network and itself under %s',
  async (preset) => {
    const { rows } = await compared(groupedLinks(), groupedLinks(), PRESETS[preset]);
    expect(new Set((await rows('matches')).map(({ event }) => event))).toEqual(new Set(['persists']));
    expect(new Set((await rows('changes')).map(({ change }) => change))).toEqual(new Set([0]));
  },
);

it('pairs nodes by identifier where only one network has labels, and refuses strangers', () => {
  expect([...align({ names: ['Ann', 'Bo'], ids: ['1', '2'] }, { names: ['3', '1'] }).toSecond]).toEqual([
    1, -1,
  ]);
  expect(() => align({ names: ['a'] }, { names: ['b'] })).toThrow(/no node name in common.*“a”.*“b”/);
});

describe('weighting by attributes', () => {
  const weigh = (x: number[], y: number[]) => {
    const attributes = Object.entries({ x, y }).map(([name, values]) => ({
      name,
      kind: 'number',
      values: Float64Array.from(values),
    }));
    const network = networkFromPairs(4, [
      [0, 1, 2],
      [1, 2],
      [2, 3],
    ]);
    const { datasets, notices } = weightByAttributes(
      { network, names: [...'abcd'], positions: null, attributes },
      ['x', 'y'],
    );
    return { weights: datasets.map(({ network }) => [...network.weight]), notices: notices.join(' ') };
  };

  it('multiplies by the mean of the ends, and says what it fills in and drops', () => {
    const { weights, notices } = weigh([1, 3, Number.NaN, 7], [4, 0, 0, 2]);
    expect(weights).toEqual([
      [4, 3, 5],
      [4, 1],
    ]);
    expect(notices).toMatch(/1 node without “x” got its median.*Under “y”, 1 link/);
  });

  it('takes both as log ratios if either is negative somewhere', () => {
    expect(weigh([0, 1, 2, 3], [-1, -1, 0, 0]).weights).toEqual([
      [3, 3, 6],
      [1, 0.75, 1],
    ]);
    expect(() => weigh([0, 1, 2, 3000], [-1, 0, 0, 0])).toThrow(/“x” cannot weight links/);
  });
});
