import { expect, it } from 'vitest';
import { networkFromPairs } from '../../engine/core/network.ts';
import { PRESETS } from '../../engine/recipe.ts';
import { loadSample } from '../../engine/testing/samples.ts';
import { analyse } from '../../library.ts';
import { makeLesson, prepareSubject } from '../answers/lesson.ts';
import { CHAPTERS } from './chapters.ts';

const twoLinks = networkFromPairs(5, [
  [0, 1],
  [2, 3],
]);
const oneLink = networkFromPairs(2, [[0, 1, 1e-6]]);

it.each([
  ['karate', await loadSample('karate')],
  ['les-miserables', await loadSample('les-miserables')],
  ['two links apart', { network: twoLinks, names: [...'abcde'], positions: null, attributes: [] }],
  ['one light link', { network: oneLink, names: [...'ab'], positions: null, attributes: [] }],
])('tells every step of %s in one or two sentences, and as a table', async (_, dataset) => {
  const subject = await prepareSubject(dataset);
  const lesson = makeLesson(subject, { start: subject.highest, threshold: null });
  for (const { steps, caption, table } of CHAPTERS) {
    expect(steps(lesson)).toBeGreaterThan(0);
    for (let step = 0; step < steps(lesson); step++) {
      const text = caption({ lesson, step });
      const { head, rows } = table({ lesson, step });
      expect(text.match(/\.( |$)/g).length, text).toBeLessThanOrEqual(2);
      expect(new Set(rows.map((row) => row.length))).toEqual(new Set([head.length]));
      expect([text, ...rows.flat()].join()).not.toMatch(/undefined|NaN|Infinity/);
    }
  }
});

it('ends with the modules that the default recipe gives', async () => {
  const dataset = await loadSample('les-miserables');
  const subject = await prepareSubject(dataset);
  const lesson = makeLesson(subject, { start: subject.highest, threshold: null });
  const { strengths } = (await analyse(dataset.network, PRESETS.auto)).levels[0];
  const { steps, caption } = CHAPTERS.at(-1);
  expect(lesson.auto.levels[0].strengths).toEqual(strengths);
  expect(caption({ lesson, step: steps(lesson) - 1 })).toContain(`${strengths.columnCount} modules`);
});
