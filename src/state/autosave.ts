import { type ProjectState, parseProjectState } from '../formats/project-state.ts';
import { messageOf } from '../workers/bridge.ts';
import { useHeld } from './life.ts';
import { complain, tell, useMessages } from './messages.ts';
import { asOpening, close, currentState, type Opening, open } from './open.ts';
import { useParts } from './parts.ts';
import { usePlaced } from './placement.ts';
import { useRoute } from './route.ts';
import { saveProject } from './save.ts';
import { refreshList } from './saved-list.ts';
import { same, useSettings } from './settings.ts';
import { Slot, useSlot } from './slot.ts';
import { deleteAnalysis } from './store.ts';
import { readNote, writeNote } from './tab.ts';
import { useView } from './view.ts';
import { useWork } from './work.ts';

/** Names this tab's analysis, with the changes that came too late for IndexedDB before a reload. */
const TAB_KEY = 'moduland-tab';
const DELAY_MS = 300;

interface TabNote {
  id: string;
  late?: Partial<ProjectState>;
}

function reportFailure(error: unknown): void {
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  const cause = full
    ? 'the browser’s storage is full'
    : `the browser’s storage is not available (${messageOf(error)})`;
  const text = `Autosave failed: ${cause}. Your work is still open, but a reload would lose it.`;
  useMessages.setState({
    unsaved: { text, action: { label: 'Save a project file', run: () => void saveProject() } },
  });
}

/** Writes one change at a time, shortly after the last of a burst. */
class Writer {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private writing: Promise<void> = Promise.resolve();
  private pending: (() => Promise<void>) | null = null;

  schedule(): void {
    const { source, outcome } = useWork.getState();
    if (!source || useRoute.getState().embed) return;
    // Taken now, since another network may be open by the time it is written.
    const [{ slot }, saved, { release }] = [useSlot.getState(), asOpening(), useHeld.getState()];
    const facts = {
      nodes: source.info.nodes,
      links: source.info.links,
      modules: outcome.modules ?? null,
      release,
    };
    this.pending = async () => {
      const result = await slot.write(saved, facts);
      if (result === 'copied')
        tell('Another tab has changed this analysis, so this tab now saves a copy of its own.');
      // A selection alone is not written, so the note that holds it must stay.
      if (result === 'unchanged') return;
      if (slot === useSlot.getState().slot) writeNote(TAB_KEY, { id: slot.id });
      useMessages.setState({ unsaved: null });
      if (useRoute.getState().page === 'start') await refreshList();
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), slot.isSaved ? DELAY_MS : 0);
  }

  flush(): Promise<void> {
    if (this.pending) this.writing = this.writing.then(this.pending).catch(reportFailure);
    this.pending = null;
    return this.writing;
  }
}

const writer = new Writer();

/** Resolves once all changes so far are in the browser's storage, or have failed to get there. */
export const saveNow = (): Promise<void> => writer.flush();

export async function openSaved(id: string, late?: TabNote['late'], how?: Partial<Opening>): Promise<void> {
  await saveNow();
  try {
    const found = await Slot.load(id);
    if (!found) return refreshList();
    const { slot, saved } = found;
    const { state } = saved;
    const applies = late && same(late.reading ?? state.reading, state.reading);
    const latest = applies
      ? parseProjectState({ ...state, ...late, parts: { ...state.parts, ...late.parts } })
      : state;
    await open({ ...saved, state: latest, slot, picked: true, ...how });
  } catch (error) {
    complain(`The saved analysis could not be opened. ${messageOf(error)}`);
  }
}

export async function deleteSaved(id: string): Promise<void> {
  await saveNow();
  if (id === useSlot.getState().slot.id) {
    close();
    writeNote(TAB_KEY, null);
    await saveNow();
  }
  await deleteAnalysis(id).catch(complain);
  await refreshList();
}

/** Reopens what this tab had open before a reload. */
export async function restoreTab(behind: boolean): Promise<void> {
  const note = readNote(TAB_KEY) as TabNote | null;
  if (note) await openSaved(note.id, note.late, { behind });
}

function isPlainJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return !ArrayBuffer.isView(value) && Object.values(value).every(isPlainJson);
}

function noteLateChanges(): void {
  if (!useWork.getState().source || useRoute.getState().embed) return;
  const { slot } = useSlot.getState();
  const state = currentState();
  const { reading, recipe, view, names } = state;
  const parts = Object.fromEntries(
    Object.entries(slot.unwrittenParts(state)).filter(([, part]) => isPlainJson(part)),
  );
  const late = { reading, recipe, view, names };
  if (!writeNote(TAB_KEY, { id: slot.id, late: { ...late, parts } }))
    writeNote(TAB_KEY, { id: slot.id, late });
  void saveNow();
}

export function startAutosave(): void {
  const schedule = (): void => writer.schedule();
  useSlot.subscribe(({ slot }) => {
    void saveNow();
    if (!useRoute.getState().embed) writeNote(TAB_KEY, slot.isSaved ? { id: slot.id } : null);
  });
  for (const store of [useSettings, useView, useParts, useHeld]) store.subscribe(schedule);
  usePlaced.subscribe((now, before) => now.placements !== before.placements && schedule());
  useWork.subscribe(
    (now, before) => (now.source !== before.source || now.settled !== before.settled) && schedule(),
  );
  addEventListener('pagehide', noteLateChanges);
}
