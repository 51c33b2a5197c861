import { expect, it } from 'vitest';
import { PRESETS } from '../../engine/recipe.ts';
import { SHIPPED_SETS } from '../../formats/sets/shipped.ts';
import { shownCommand } from './shown-command.ts';

const commandFor = (...names) =>
  shownCommand({ files: names.map((name) => ({ name })), reading: {} }, PRESETS.auto, 'core');

it('names tables as files and sets by their flag', () => {
  expect(commandFor('edges.csv', 'nodes.csv', 'a.cxl')).toBe(
    'moduland run edges.csv nodes.csv --out results --preset auto',
  );
  expect(commandFor('a.tsv', ...SHIPPED_SETS.map(({ file }) => file), 'my sets.gmt')).toBe(
    "moduland run a.tsv --out results --preset auto --sets go-human --sets 'my sets.gmt' --sets-on core",
  );
});
