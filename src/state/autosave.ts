import { create } from 'zustand';
import { type ProjectState, parseProjectState } from '../formats/project-state.ts';
import type { SourceFile } from '../session/messages.ts';
import { messageOf } from '../workers/bridge.ts';
import { complain, tell, useMessages } from './messages.ts';
import { close, currentState, open, useAnalysisCount } from './open.ts';
import { useParts } from './parts.ts';
import { usePlaced } from './placement.ts';
import { useRoute } from './route.ts';
import { saveProject } from './save.ts';
import { useSettings } from './settings.ts';
import { deleteAnalysis, listAnalyses, loadAnalysis, newId, type Summary, saveAnalysis } from './store.ts';
import { useView } from './view.ts';
import { useWork } from './work.ts';

/** Names this tab's analysis, with the changes that came too late for IndexedDB before a reload. */
const TAB_KEY = 'moduland-tab';
const DELAY_MS = 300;

interface Slot {
  id: string;
  revision: number;
  files: SourceFile[] | null;
  /** What was last written, so that merely looking at an analysis does not count as changing it. */
  written: string;
}

export const useSaved = create<{ analyses: Summary[]; openId: string | null }>(() => ({
  analyses: [],
  openId: null,
}));

let slot: Slot = { id: '', revision: 0, files: null, written: '' };
let timer: ReturnType<typeof setTimeout> | undefined;
let saving: Promise<void> = Promise.resolve();
let pending: (() => Promise<void>) | null = null;

function noteInTab(note: { id: string; late?: Partial<ProjectState> } | null): void {
  try {
    if (note) sessionStorage.setItem(TAB_KEY, JSON.stringify(note));
    else sessionStorage.removeItem(TAB_KEY);
  } catch {
    // A reload then shows the start screen, which lists the analysis.
  }
}

async function write(
  into: Slot,
  state: ProjectState,
  files: SourceFile[],
  facts: Pick<Summary, 'nodes' | 'modules'>,
): Promise<void> {
  const written = JSON.stringify(state);
  const summary = {
    id: into.id,
    revision: into.revision,
    title: files[0].name,
    savedAt: Date.now(),
    ...facts,
  };
  const listed = useSaved.getState().analyses.find(({ id }) => id === into.id);
  if (
    written === into.written &&
    files === into.files &&
    (facts.modules ?? listed?.modules) === listed?.modules
  )
    return;
  try {
    const { id, revision } = await saveAnalysis(summary, state, files, files !== into.files);
    if (id !== into.id)
      tell('Another tab has changed this analysis, so this tab now saves a copy of its own.');
    Object.assign(into, { id, revision, files, written });
    if (into === slot) {
      noteInTab({ id });
      useSaved.setState({ openId: id });
    }
    useMessages.setState({ unsaved: null });
    await refreshList();
  } catch (error) {
    const full = error instanceof Error && error.name === 'QuotaExceededError';
    const cause = full
      ? 'the browser’s storage is full'
      : `the browser’s storage is not available (${messageOf(error)})`;
    const text = `Autosave failed: ${cause}. Your work is still open, but a reload would lose it.`;
    useMessages.setState({
      unsaved: { text, action: { label: 'Save a project file', run: () => void saveProject() } },
    });
  }
}

function flush(): void {
  if (pending) saving = saving.then(pending);
  pending = null;
}

function schedule(): void {
  const { source, outcome } = useWork.getState();
  if (!source || useRoute.getState().embed) return;
  // Taken now, since another network may be open by the time it is written.
  const [into, state] = [slot, currentState()];
  pending = () =>
    write(into, state, source.files, { nodes: source.info.nodes, modules: outcome.modules ?? null });
  clearTimeout(timer);
  timer = setTimeout(flush, slot.revision === 0 ? 0 : DELAY_MS);
}

export async function refreshList(): Promise<void> {
  // A store that cannot be listed cannot be written either, and that is reported.
  useSaved.setState({ analyses: await listAnalyses().catch(() => []) });
}

export async function openSaved(id: string, late?: Partial<ProjectState>): Promise<void> {
  flush();
  await saving;
  try {
    const saved = await loadAnalysis(id);
    if (!saved) return refreshList();
    const stored = parseProjectState(saved.state);
    const onOpen = (): void => {
      slot = { id, revision: saved.summary.revision, files: null, written: JSON.stringify(stored) };
      noteInTab({ id });
      useSaved.setState({ openId: id });
    };
    await refreshList();
    if (await open({ files: saved.files, state: parseProjectState({ ...stored, ...late }), onOpen })) {
      const files = useWork.getState().source?.files ?? null;
      if (files?.length === saved.files.length) slot.files = files;
    }
  } catch (error) {
    complain(`The saved analysis could not be opened. ${messageOf(error)}`);
  }
}

export async function deleteSaved(id: string): Promise<void> {
  if (id === slot.id) {
    pending = null;
    noteInTab(null);
    close();
  }
  await saving;
  await deleteAnalysis(id).catch(complain);
  await refreshList();
}

/** Reopens what this tab had open before a reload. */
export async function restoreTab(): Promise<void> {
  let note: { id: string; late?: Partial<ProjectState> } | null = null;
  try {
    note = JSON.parse(sessionStorage.getItem(TAB_KEY) ?? 'null');
  } catch {
    // Storage is blocked, so there is nothing to restore.
  }
  if (note) await openSaved(note.id, note.late);
}

export function startAutosave(): void {
  useAnalysisCount.subscribe(() => {
    flush();
    slot = { id: newId(), revision: 0, files: null, written: '' };
    if (!useRoute.getState().embed) noteInTab(null);
  });
  useSettings.subscribe(schedule);
  useView.subscribe(schedule);
  useParts.subscribe(schedule);
  usePlaced.subscribe((now, before) => now.placements !== before.placements && schedule());
  useWork.subscribe(
    (now, before) => (now.source !== before.source || now.settled !== before.settled) && schedule(),
  );
  addEventListener('pagehide', () => {
    if (!useWork.getState().source || useRoute.getState().embed) return;
    const { recipe, view, names } = currentState();
    noteInTab({ id: slot.id, late: { recipe, view, names } });
    flush();
  });
}
