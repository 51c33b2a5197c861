import { describe, expect, it } from 'vitest';
import { networkFromPairs } from '../engine/core/network.ts';
import { seededRandom } from '../engine/core/random.ts';
import { mainModules } from '../engine/measures/members.ts';
import { PRESETS } from '../engine/recipe.ts';
import { loadSample } from '../engine/testing/samples.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import { hueDistance } from '../graph/palette.ts';
import { growPiece } from './piece.ts';
import { Session } from './session.ts';

const { auto, classic, cores } = PRESETS;

async function shown(session, recipe, level = 0) {
  await session.update(recipe);
  await session.picture({ ...DEFAULT_VIEW, level }, {}, null);
  return session.shown().layer;
}

/** Cliques of 6, in families of 5 that are linked more among themselves than to the rest. */
function families(count: number) {
  const random = seededRandom(1);
  const pairs = [];
  for (let v = 0; v < 30 * count; v++) {
    for (let u = 0; u < v; u++) {
      const together = (size) => Math.floor(u / size) === Math.floor(v / size);
      if (random() < (together(6) ? 1 : together(30) ? 0.08 : 0.001)) pairs.push([u, v]);
    }
  }
  const network = networkFromPairs(30 * count, pairs);
  return {
    network,
    names: Array.from({ length: 30 * count }, (_, v) => `n${v}`),
    positions: null,
    attributes: [],
  };
}

describe('colours', () => {
  it('take their hue from the parent, which has the colour of one child', async () => {
    const session = new Session({ dataset: families(5) }, {});
    const [modules, parents] = [await shown(session, auto), await shown(session, auto, 1)];
    expect([modules.keys.length, parents.keys.length]).toEqual([25, 5]);
    const parentOf = mainModules((await session.current().levels())[1].strengths);
    modules.colours.forEach((colour, k) => {
      expect(hueDistance(colour, parents.colours[parentOf[k]])).toBeLessThan(20);
    });
    expect(modules.colours).toEqual(expect.arrayContaining(parents.colours));
    expect(new Set(modules.colours).size).toBe(25);
  });

  it.each(['school-friendship', 'les-miserables', 'football'])(
    'of %s never repeat, and stay as the threshold moves',
    async (name) => {
      const session = new Session({ dataset: await loadSample(name) }, {});
      for (const recipe of [classic, auto, cores]) {
        const seen = new Map();
        for (const merge of [recipe.merge, 0.5, 0.1, 0, -0.1, 'off']) {
          const { keys, colours } = await shown(session, { ...recipe, merge });
          expect(new Set(colours).size).toBe(colours.length);
          keys.forEach((key, k) => {
            expect(colours[k]).toBe(seen.get(key) ?? colours[k]);
            seen.set(key, colours[k]);
          });
        }
      }
    },
  );
});

it('outlines and names the parents on a map, as the level above has them', async () => {
  const session = new Session({ dataset: families(5) }, {});
  const above = await shown(session, auto, 1);
  const { appearance, drawing } = await session.picture({ ...DEFAULT_VIEW, mode: 'modules' }, {}, null);
  const family = (name: string) => Math.floor(Number(name.slice(1)) / 30);
  expect(appearance.regions.names).toEqual(above.names);
  expect(Array.from(appearance.regions.of, (parent) => family(above.names[parent]))).toEqual(
    drawing.scene.names.map(family),
  );
});

it('grows the piece for a first look out of whole groups', async () => {
  const dataset = families(5);
  const sizes = new Map();
  for (const node of growPiece(dataset.network, 60, Infinity))
    sizes.set(Math.floor(node / 6), (sizes.get(Math.floor(node / 6)) ?? 0) + 1);
  expect([...sizes.values()].filter((size) => size === 6).length).toBeGreaterThanOrEqual(9);
  expect(
    growPiece(
      networkFromPairs(4, [
        [0, 1],
        [2, 3],
      ]),
      60,
      Infinity,
    ),
  ).toEqual([0, 1, 2, 3]);
});
