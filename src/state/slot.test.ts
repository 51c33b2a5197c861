import './testing/browser.ts';
import { afterEach, expect, it, vi } from 'vitest';
import { PRESETS } from '../engine/recipe.ts';
import { RELEASE } from '../engine/release.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import { Slot } from './slot.ts';
import { deleteAnalysis, listAnalyses } from './store.ts';
import { ring } from './testing/browser.ts';

const FACTS = { nodes: 15, links: 33, modules: 3, release: RELEASE };
const blobs = (...names) => Object.fromEntries(names.map((name) => [name, new Blob([name])]));
const SAVED = {
  files: [ring(3)],
  pieces: blobs('network', 'modules', 'levels'),
  state: {
    version: 2,
    sample: null,
    reading: {},
    recipe: PRESETS.classic,
    view: DEFAULT_VIEW,
    names: {},
    placements: {},
    parts: { later: Int32Array.of(1, 2) },
  },
};
const changed = (state) => ({ ...SAVED, state: { ...SAVED.state, ...state } });

async function written(facts = FACTS) {
  const slot = new Slot();
  await slot.write(SAVED, facts);
  return slot;
}

afterEach(async () => {
  vi.restoreAllMocks();
  for (const { id } of await listAnalyses()) await deleteAnalysis(id);
});

it('gives back what it was given, and stores no Blob', async () => {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  const { saved } = await Slot.load((await written()).id);
  expect(saved.state).toEqual(SAVED.state);
  expect(await saved.pieces.modules.text()).toBe('modules');
  expect(await saved.files[0].blob.text()).toBe(await SAVED.files[0].blob.text());
  const stored = put.mock.calls.flatMap(([value]) => [value, value[0]?.blob]);
  expect(stored.filter((value) => value instanceof Blob)).toEqual([]);
});

it('writes only what has changed, and nothing for a mere selection', async () => {
  const slot = await written();
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  const parts = { ...SAVED.state.parts, selection: { kind: 'node', node: 1 } };
  expect(await slot.write(changed({ parts }), FACTS)).toBe('unchanged');
  await slot.write({ ...SAVED, pieces: { ...SAVED.pieces, ...blobs('levels') } }, FACTS);
  expect(put.mock.calls.map(([, key]) => key)).toEqual([`${slot.id}/levels`, slot.id, slot.id]);
});

it('leaves the last save whole when a write fails half-way', async () => {
  const slot = await written();
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...record) {
    if (this.name === 'summaries') throw new DOMException('No room.', 'QuotaExceededError');
    return put.apply(this, record);
  });
  await expect(slot.write(changed({ names: { '0:1': 'New' }, parts: {} }), FACTS)).rejects.toThrow('No room');
  expect((await Slot.load(slot.id)).saved.state).toEqual(SAVED.state);
});

it('saves a whole copy when another tab has saved since', async () => {
  const slot = await written();
  const other = await Slot.load(slot.id);
  await other.slot.write(changed({ names: { '0:1': 'Theirs' } }), FACTS);
  expect(await slot.write(changed({ names: { '0:1': 'Ours' } }), FACTS)).toBe('copied');
  expect((await listAnalyses()).map(({ about }) => about).sort()).toEqual([
    'Classic · “Ours”',
    'Classic · “Theirs”',
  ]);
  expect(Object.keys((await Slot.load(slot.id)).saved.pieces)).toHaveLength(3);
});

it('never writes over the result of another release', async () => {
  const slot = await written({ ...FACTS, release: '0.1.9' });
  await slot.write({ ...SAVED, pieces: blobs('network', 'modules', 'levels') }, FACTS);
  expect((await listAnalyses()).map(({ release }) => release).sort()).toEqual(['0.1.9', RELEASE]);
});
