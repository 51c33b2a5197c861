import './testing/browser.ts';
import { beforeEach, expect, it } from 'vitest';
import { PRESETS } from '../engine/recipe.ts';
import { useLives } from './lives.ts';
import { useMessages } from './messages.ts';
import { bringBack, cancelOpening, close, open, usePreview } from './open.ts';
import { cancel, refresh, runAnyway } from './run.ts';
import { changeRecipe, useSettings } from './settings.ts';
import { holdNewWorkers, ring, until, workers } from './testing/browser.ts';
import { travel } from './undo.ts';
import { rename, useView } from './view.ts';
import { useWork } from './work.ts';

const work = useWork.getState;
const error = () => useMessages.getState().error;
const worker = () => workers.at(-1);
const reaches = (phase) => until(() => work().phase === phase && work().opening === null);
const onScreen = () => [work().source.files[0].name, work().picture?.moduleKeys.length];
const classic = (file) => open({ files: [file], state: { recipe: PRESETS.classic } });

async function opened(cliques) {
  await classic(ring(cliques));
  await reaches('done');
}

async function running(cliques) {
  holdNewWorkers(true);
  await classic(ring(cliques));
  holdNewWorkers(false);
  await until(() => worker().waiting);
  return worker();
}

beforeEach(() => {
  close();
  workers.length = 0;
});

it('goes from opening to done', async () => {
  const opening = classic(ring(3));
  const life = useLives.getState().next;
  const phases = [life.phase];
  const stop = useWork.subscribe(() => phases.at(-1) !== life.phase && phases.push(life.phase));
  await opening;
  await reaches('done');
  stop();
  expect(phases).toEqual(['opening', 'computing', 'finishing', 'done']);
  expect(onScreen()).toEqual(['ring-3.txt', 3]);
});

it('lets a new file take over from a run, of which nothing shows later', async () => {
  const first = await running(3);
  const life = useLives.getState().current;
  await opened(4);
  expect([first.ended, life.phase]).toEqual([true, 'closed']);
  life.show({ phase: 'finishing', picture: null });
  life.fail(new Error('late'));
  expect([...onScreen(), work().phase, error()]).toEqual(['ring-4.txt', 4, 'done', null]);
});

it('opens only the last of two files that come at once', async () => {
  expect(await Promise.all([classic(ring(3)), classic(ring(4))])).toEqual([false, true]);
  await reaches('done');
  expect([...onScreen(), error()]).toEqual(['ring-4.txt', 4, null]);
  expect(workers.map(({ ended }) => ended)).toEqual([true, false]);
});

it('carries a run on past a bad file and a cancelled opening', async () => {
  const first = await running(3);
  expect(await classic({ name: 'empty.txt', blob: new Blob([]) })).toBe(false);
  expect(error().text).toContain('empty.txt could not be read');
  const opening = classic(ring(4));
  cancelOpening();
  expect(await opening).toBe(false);
  first.held = false;
  await reaches('done');
  expect(onScreen()).toEqual(['ring-3.txt', 3]);
  expect(workers.map(({ ended }) => ended)).toEqual([false, true, true]);
});

it('keeps what is open while it asks how to read a file', async () => {
  await opened(3);
  const file = ring(4);
  expect(await open({ files: [file], state: { reading: { part: 2 } } })).toBe(false);
  expect(usePreview.getState()).toMatchObject({ opening: { files: [file] }, fault: { option: 'part' } });
  expect([...onScreen(), work().phase]).toEqual(['ring-3.txt', 3, 'done']);
});

it('stops on a cancel, and resumes', async () => {
  await running(3);
  cancel();
  await until(() => !worker().waiting);
  expect([work().phase, work().picture, error()]).toEqual(['stopped', null, null]);
  worker().held = false;
  refresh();
  await reaches('done');
  expect(onScreen()).toEqual(['ring-3.txt', 3]);
});

it('goes back to the recipe on screen when a change is cancelled', async () => {
  await opened(3);
  worker().held = true;
  changeRecipe({ landscape: 'nodeland' });
  await until(() => worker().waiting);
  cancel();
  await reaches('done');
  expect([useSettings.getState().recipe, work().shown]).toEqual([PRESETS.classic, PRESETS.classic]);
});

it('ends on the last of several quick changes', async () => {
  await running(3);
  for (const change of [{ landscape: 'nodeland' }, { merge: 0.5 }, { merge: -1 }]) changeRecipe(change);
  worker().held = false;
  await reaches('done');
  expect(work().shown).toEqual({ ...PRESETS.classic, landscape: 'nodeland', merge: -1 });
  expect(onScreen()).toEqual(['ring-3.txt', 1]);
});

it('asks before a slow recipe, and runs it only when told to', async () => {
  await opened(3);
  worker().api.session.estimate = () => ({ seconds: 600, megabytes: 1 });
  changeRecipe({ landscape: 'nodeland' });
  await reaches('asking');
  expect([work().cost.seconds, worker().landscapes]).toEqual([600, 1]);
  travel('undo');
  await reaches('done');
  travel('redo');
  await reaches('asking');
  runAnyway();
  await reaches('done');
  expect([work().shown.landscape, work().cost]).toEqual(['nodeland', null]);
});

it('fails when its worker dies in a run, and starts again on a new one', async () => {
  (await running(3)).die();
  await reaches('failed');
  expect(error().text).toContain('out of memory');
  error().action.run();
  await reaches('done');
  expect([...onScreen(), error()]).toEqual(['ring-3.txt', 3, null]);
});

it('notices the death of an idle worker, and gets the result and the names back without computing', async () => {
  await opened(3);
  rename(work().picture.moduleKeys[0], 'First');
  await reaches('done');
  worker().die();
  await reaches('failed');
  error().action.run();
  await reaches('done');
  expect([...onScreen(), worker().landscapes]).toEqual(['ring-3.txt', 3, 0]);
  expect(Object.values(useView.getState().names)).toEqual(['First']);
});

it('loses nothing when the worker of a new file dies', async () => {
  await opened(3);
  const opening = classic(ring(4));
  worker().die();
  expect(await opening).toBe(false);
  expect([...onScreen(), work().phase]).toEqual(['ring-3.txt', 3, 'done']);
  error().action.run();
  await reaches('done');
  expect(onScreen()).toEqual(['ring-4.txt', 4]);
});

it('brings a replaced analysis back with its result, its names and its undo steps', async () => {
  await opened(3);
  rename(work().picture.moduleKeys[0], 'First');
  await opened(4);
  expect(useView.getState().names).toEqual({});
  bringBack();
  await reaches('done');
  expect([...onScreen(), worker().landscapes]).toEqual(['ring-3.txt', 3, 0]);
  expect(Object.values(useView.getState().names)).toEqual(['First']);
  travel('undo');
  expect(useView.getState().names).toEqual({});
});
