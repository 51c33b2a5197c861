import './testing/browser.ts';
import { beforeEach, expect, it } from 'vitest';
import { create } from 'zustand';
import { PRESETS } from '../engine/recipe.ts';
import { attach } from './drop.ts';
import { chooseColour, useEdits } from './edits.ts';
import { currentState, open } from './open.ts';
import { keep, loadParts } from './parts.ts';
import { travelInTurn } from './reread.ts';
import { changeRecipe, useSettings } from './settings.ts';
import { ring, until, workers } from './testing/browser.ts';
import { quietly, travel, useHistory } from './undo.ts';
import { changeView, rename, select, useView } from './view.ts';
import { useWork } from './work.ts';

const work = useWork.getState;
const steps = () => useHistory.getState().past.length;

async function settled() {
  await new Promise((resolve) => setTimeout(resolve, 5));
  await until(() => work().phase === 'done' && work().opening === null);
}

/** All that undo must bring back. A part that is as it began counts as absent. */
function everything() {
  const { parts, ...state } = currentState();
  const { files, info } = work().source;
  const added = Object.entries(parts).filter(([, value]) => value && Object.keys(value).length > 0);
  const drawn = [files.length, info.nodes, info.attributes, Array.from(work().picture.moduleKeys)];
  return { ...state, added: Object.fromEntries(added), drawn };
}

beforeEach(async () => {
  const { name, blob } = ring(3);
  await open({ files: [{ name, blob: new Blob([blob, '\nx y 1']) }], state: { recipe: PRESETS.classic } });
  await settled();
});

it('undoes and redoes all that the user did, in order', async () => {
  const [key] = work().picture.moduleKeys;
  const actions = [
    () => rename(key, 'First'),
    () => changeRecipe({ merge: 0.5 }),
    () => chooseColour(`0:${key}`, '#123456'),
    () => attach({ name: 'ages.csv', blob: new Blob(['name,age\nn0,30\nn1,40\nn2,50']) }),
    () => changeView({ colourBy: 'attribute:age' }),
    () => useEdits.setState({ moves: { 'nodes:all': { 2: [1, 1] } } }),
    () => useSettings.setState({ reading: { largestComponent: true } }),
    () => rename(key, 'Again'),
  ];
  const states = [everything()];
  for (const act of actions) {
    await act();
    await settled();
    expect(everything()).not.toEqual(states.at(-1));
    states.push(everything());
  }
  expect(steps()).toBe(actions.length);
  for (const [direction, expected] of [
    ['undo', states.slice(0, -1).reverse()],
    ['redo', states.slice(1)],
  ]) {
    for (const state of expected) {
      travelInTurn(direction);
      await settled();
      expect(everything()).toEqual(state);
    }
  }
});

it('lets an undo wait for the reading that the one before began', async () => {
  rename(work().picture.moduleKeys[0], 'First');
  await settled();
  useSettings.setState({ reading: { largestComponent: true } });
  await settled();
  travelInTurn('undo');
  travelInTurn('undo');
  await until(() => steps() === 0);
  await settled();
  expect([useView.getState().names, work().source.info.nodes, workers.at(-1).landscapes]).toEqual([
    {},
    17,
    0,
  ]);
});

it('makes one step of a drag, and none of a selection', async () => {
  for (const merge of [0.9, 0.8, 0.7]) {
    changeRecipe({ merge });
    await Promise.resolve();
  }
  select({ kind: 'node', node: 1 });
  expect(steps()).toBe(1);
  travel('undo');
  expect(useSettings.getState().recipe).toEqual(PRESETS.classic);
  travel('redo');
  expect(useSettings.getState().recipe.merge).toBe(0.7);
});

it('fills a store that is loaded late, sends it to each worker, and resets it for another file', async () => {
  loadParts({ notes: ['saved'] });
  const useNotes = create(() => ({ notes: [] }));
  const sent = [];
  const part = { name: 'notes', initial: [], accepts: Array.isArray, undo: 'the note' };
  keep(useNotes, 'notes', part, async (_, notes) => sent.push(notes));
  expect([useNotes.getState().notes, steps()]).toEqual([['saved'], 0]);
  quietly(() => useNotes.setState({ notes: ['changed'] }));
  await settled();
  await open({ files: work().source.files, state: currentState(), continues: true });
  await settled();
  expect(sent).toEqual([['changed'], ['changed']]);
  await open({ files: [ring(4)] });
  expect([useNotes.getState().notes, currentState().parts.notes]).toEqual([[], undefined]);
});
