import { expect, it } from 'vitest';
import { PRESETS } from '../engine/recipe.ts';
import { readLink, writeLink } from './link.ts';
import { DEFAULT_VIEW } from './view.ts';

const follow = (hash) => readLink(new Map(new URLSearchParams(hash)));
const hashOf = (link, attributes) => String(new URLSearchParams(writeLink(link, attributes)));

it('carries a sample, its recipe, level and view', () => {
  const link = {
    sample: 'karate',
    recipe: { ...PRESETS.classic, norm: '1', merge: 0.5, levels: 2, refine: true },
    view: { ...DEFAULT_VIEW, level: 1, mode: 'modules', colourBy: 'attribute:group', outlines: false },
  };
  expect(follow(hashOf(link, ['attribute:group']))).toEqual(link);
});

it('leaves out what comes from the user', () => {
  const trail = [{ name: 'secret', nodes: [1], level: 0, mode: null }];
  const view = { ...DEFAULT_VIEW, trail, colourBy: 'attribute:secret' };
  expect(hashOf({ sample: 'karate', recipe: PRESETS.auto, view }, [])).toBe('sample=karate&preset=auto');
});

it('follows a link as it was first published', () => {
  expect(
    follow('sample=dolphins&preset=classic&merge=0.9&level=1&view=modules&colourBy=overlap'),
  ).toMatchObject({
    recipe: { landscape: 'linkland', merge: 0.9 },
    view: { level: 1, mode: 'modules', colourBy: 'overlap' },
  });
});

it('names what is wrong with a link', () => {
  expect(follow('page=how')).toBeNull();
  expect(() => follow('sample=karate&preset=best')).toThrow('no preset "best"');
  expect(() => follow('sample=karate&merge=7')).toThrow('merge');
  expect(() => follow('sample=karate&level=-1')).toThrow('level');
});
