import { expect, test } from 'vitest';
import frozen from './fixtures/recipe-v1.json';
import frozen2 from './fixtures/recipe-v2.json';
import { PRESETS } from './recipe.ts';
import { parseRecipe, presetOf } from './recipe-check.ts';

const AS_VERSION_1 = {
  weights: 'given',
  zoneLimit: null,
  overlap: 'strict',
  cores: false,
  linkage: 'single',
  hierarchy: 'published',
};

test('a stored recipe of version 1 reads the same, whatever the base', () => {
  for (const base of Object.values(PRESETS))
    expect(parseRecipe(frozen, base)).toEqual({ ...frozen, ...AS_VERSION_1, version: 2 });
});

test('a stored recipe of version 2 reads the same, whatever the base', () => {
  for (const base of Object.values(PRESETS)) expect(parseRecipe(frozen2, base)).toEqual(frozen2);
});

test('a part of a version 1 recipe keeps single linkage and the published levels', () => {
  expect(parseRecipe({ version: 1, merge: 0.4 })).toEqual({ ...PRESETS.auto, ...AS_VERSION_1, merge: 0.4 });
});

test('Classic spelt out setting by setting is Classic', () => {
  const { version, weights, zoneLimit, overlap, cores, linkage, hierarchy, ...spelt } = PRESETS.classic;
  expect(parseRecipe(spelt)).toEqual(PRESETS.classic);
  expect(parseRecipe({ ...spelt, linkage: 'average' }).linkage).toBe('average');
});

test('a Y asks for the published levels, unless the rule is given too', () => {
  const ruleOf = (settings) => parseRecipe(settings).hierarchy;
  expect([{ threshold: 20 }, { threshold: 0 }, { threshold: 20, hierarchy: 'nested' }].map(ruleOf)).toEqual([
    'published',
    'nested',
    'nested',
  ]);
});

test('presets survive being stored', () => {
  for (const preset of Object.values(PRESETS))
    expect(parseRecipe(JSON.parse(JSON.stringify(preset)))).toEqual(preset);
});

test('settings left out come from the base', () => {
  expect(parseRecipe({})).toEqual(PRESETS.auto);
  expect(parseRecipe({ norm: 1, x: undefined }, PRESETS.classic)).toEqual({ ...PRESETS.classic, norm: '1' });
});

test.each([
  [null, 'must be an object of settings, not null'],
  [[1], 'must be an object of settings, not [1]'],
  [{ version: 3, colour: 1 }, 'version 3, from a newer ModuLand'],
  [{ version: '1' }, '"version" must be 1 or 2, not "1"'],
  [{ landscpe: 'linkland' }, 'no setting "landscpe"'],
  [JSON.parse('{"__proto__": 1}'), 'no setting "__proto__"'],
  [{ hills: 'steep' }, '"hills" must be "proportional", "gradient" or "total", not "steep"'],
  [{ x: 1.5 }, '"x" must be a number from 0 to 1, not 1.5'],
  [{ x: Number.NaN }, 'not NaN'],
  [{ merge: '0.9' }, '"merge" must be a number from -1 to 1, or "auto" or "off", not "0.9"'],
  [{ levels: 0 }, '"levels" must be a whole number from 1'],
  [{ levels: 1.5 }, '"levels" must be a whole number from 1'],
])('%j is refused', (value, message) => {
  expect(() => parseRecipe(value)).toThrow(message);
});

test('a preset is recognised by its method, not by its thresholds', () => {
  expect(presetOf({ ...PRESETS.classic, merge: 0.5, threshold: 10 })).toBe('classic');
  expect(presetOf({ ...PRESETS.auto, detail: 1 })).toBe('auto');
  expect(presetOf({ ...PRESETS.cores, merge: 0.5 })).toBe('cores');
  expect(presetOf({ ...PRESETS.classic, hills: 'total' })).toBeNull();
});
