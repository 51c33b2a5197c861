// One analysis's place in the browser's storage.
import { create } from 'zustand';
import { RELEASE } from '../engine/release.ts';
import { SELECTION } from '../formats/parts/analysis.ts';
import { PIECES, type ProjectState, parseProjectState } from '../formats/project-state.ts';
import type { Fields } from '../formats/saved-part.ts';
import type { SourceFile } from '../session/messages.ts';
import type { SavedAnalysis } from '../session/saved/project-file.ts';
import { describe } from './saved-list.ts';
import { same } from './settings.ts';
import { FILES, loadAnalysis, newId, type Summary, saveAnalysis } from './store.ts';

export type Facts = Pick<Summary, 'nodes' | 'links' | 'modules' | 'release'>;

const PART = 'part:';
/** Safari cannot store Blobs in a private window, and bytes hold up the page while they are copied, so only large ones are tried as Blobs. */
const BYTES_UP_TO = 4e6;

function recordsOf({ state, files, pieces }: SavedAnalysis): Fields {
  const parts = Object.entries(state.parts).map(([name, value]) => [PART + name, value]);
  return { [FILES]: files, ...pieces, ...Object.fromEntries(parts) };
}

async function storable(records: Fields, bytesUpTo: number): Promise<Fields> {
  const content = async (blob: Blob): Promise<Blob | ArrayBuffer> =>
    blob.size <= bytesUpTo ? blob.arrayBuffer() : blob;
  const file = async ({ name, blob }: SourceFile): Promise<unknown> => ({ name, blob: await content(blob) });
  const entries = Object.entries(records).map(async ([name, record]) => {
    if (name === FILES) return [name, await Promise.all((record as SourceFile[]).map(file))];
    return [name, record instanceof Blob ? await content(record) : record];
  });
  return Object.fromEntries(await Promise.all(entries));
}

const asBlob = (content: unknown): Blob =>
  content instanceof Blob ? content : new Blob([content as ArrayBuffer]);

export class Slot {
  id = newId();
  private revision = 0;
  /** What was last written, so that merely looking at an analysis does not count as changing it. */
  private written: { saved: SavedAnalysis; facts: Facts } | null = null;

  static async load(id: string): Promise<{ slot: Slot; saved: SavedAnalysis } | null> {
    const found = await loadAnalysis(id);
    if (!found) return null;
    const { summary, records } = found;
    const parts = Object.entries(records)
      .filter(([name]) => name.startsWith(PART))
      .map(([name, value]) => [name.slice(PART.length), value]);
    const saved: SavedAnalysis = {
      state: parseProjectState({ ...(found.state as Fields), parts: Object.fromEntries(parts) }),
      files: (records[FILES] as SourceFile[]).map(({ name, blob }) => ({ name, blob: asBlob(blob) })),
      pieces: Object.fromEntries(
        PIECES.filter((name) => name in records).map((name) => [name, asBlob(records[name])]),
      ),
    };
    const slot = new Slot();
    slot.id = id;
    slot.revision = summary.revision;
    // Version 1 is written anew as a whole, since its state is not the one that was just made of it.
    slot.written = summary.links === undefined ? null : { saved, facts: summary };
    return { slot, saved };
  }

  get isSaved(): boolean {
    return this.revision > 0;
  }

  /** The parts that differ from those written. */
  unwrittenParts({ parts }: ProjectState): Fields {
    const written = this.written?.saved.state.parts ?? {};
    return Object.fromEntries(Object.entries(parts).filter(([name, value]) => value !== written[name]));
  }

  /** Resolves to "copied" if another tab has changed the analysis, so that this one has moved to a new id. */
  async write(saved: SavedAnalysis, facts: Facts): Promise<'unchanged' | 'written' | 'copied'> {
    const before = this.written?.facts.release;
    // The result of an earlier release cannot be made again, so one of this release does not take its place.
    if (before && before !== RELEASE && facts.release !== before) this.move();
    const records = this.changedRecords(saved);
    const { parts: _, ...state } = saved.state;
    const unchanged =
      Object.keys(records).every((name) => name === PART + SELECTION.name) &&
      Object.entries(state).every(([key, value]) =>
        same(value, this.written?.saved.state[key as keyof typeof state]),
      ) &&
      (facts.modules === null || facts.modules === this.written?.facts.modules);
    if (unchanged) return 'unchanged';

    const { id, revision } = this;
    const summary = {
      ...facts,
      id,
      revision: revision + 1,
      title: saved.files[0].name,
      about: describe(state),
      savedAt: Date.now(),
    };
    const attempt = async (bytesUpTo: number): Promise<boolean> =>
      saveAnalysis(summary, state, await storable(records, bytesUpTo));
    const ours = await attempt(BYTES_UP_TO).catch((error: unknown) => {
      if (error instanceof Error && error.name === 'QuotaExceededError') throw error;
      return attempt(Infinity);
    });
    if (!ours) {
      this.move();
      await this.write(saved, facts);
      return 'copied';
    }
    this.revision++;
    this.written = { saved, facts };
    return 'written';
  }

  private move(): void {
    this.id = newId();
    this.revision = 0;
    this.written = null;
  }

  private changedRecords(saved: SavedAnalysis): Fields {
    const [now, before] = [recordsOf(saved), this.written ? recordsOf(this.written.saved) : {}];
    const files = this.written?.saved.files;
    if (files?.length === saved.files.length && files.every((file, i) => file === saved.files[i]))
      before[FILES] = saved.files;
    const changed = Object.keys({ ...before, ...now }).filter((name) => now[name] !== before[name]);
    return Object.fromEntries(changed.map((name) => [name, now[name]]));
  }
}

/** Where the open analysis is saved. */
export const useSlot = create<{ slot: Slot }>(() => ({ slot: new Slot() }));
