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
  expect(hashOf({ sample: 'karate', recipe: PRESETS.auto, view }, [])).toBe('sample=karate&preset=auto&v=2');
});

it('follows a link as it was first published', () => {
  expect(
    follow('sample=dolphins&preset=classic&merge=0.9&level=1&view=modules&colourBy=overlap'),
  ).toMatchObject({
    recipe: { landscape: 'linkland', merge: 0.9 },
    view: { level: 1, mode: 'modules', colourBy: 'overlap' },
  });
});

it('keeps single linkage and the published levels in a link of version 1 alone', () => {
  const old = { linkage: 'single', hierarchy: 'published', overlap: 'strict', refine: true };
  expect(follow('sample=karate&preset=auto').recipe).toMatchObject(old);
  expect(follow('sample=karate&merge=0.2').recipe).toMatchObject({ ...old, merge: 0.2 });
  expect(follow('sample=karate').recipe).toEqual(PRESETS.auto);
  expect(follow('sample=karate&preset=cores&v=2&weights=betweenness&levels=2').recipe).toEqual({
    ...PRESETS.cores,
    weights: 'betweenness',
    levels: 2,
  });
  expect(() => follow('sample=karate&preset=auto&v=3')).toThrow('newer ModuLand');
});

it('names what is wrong with a link', () => {
  expect(follow('page=how')).toBeNull();
  expect(() => follow('sample=karate&preset=best')).toThrow('no preset "best"');
  expect(() => follow('sample=karate&merge=7')).toThrow('merge');
  expect(() => follow('sample=karate&level=-1')).toThrow('level');
});
