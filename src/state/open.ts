// Opening networks. What is open stays untouched until the new one has been read.
import { create } from 'zustand';
import { PRESETS, type Recipe } from '../engine/recipe.ts';
import { presetOf } from '../engine/recipe-check.ts';
import type { ReadOptions } from '../formats/dataset.ts';
import { PROJECT_VERSION, type ProjectState } from '../formats/project-state.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import type { Fault, SourceFile } from '../session/messages.ts';
import { messageOf, WorkerDied, wasCancelled } from '../workers/bridge.ts';
import { adopt, type Connection, connect } from './connection.ts';
import { complain, tell, useMessages } from './messages.ts';
import { loadParts, undoable, useParts } from './parts.ts';
import { resetPlacements, usePlaced } from './placement.ts';
import { showPage } from './route.ts';
import { fail, partsChanged, refresh, reset } from './run.ts';
import { replaceSettings, same, useSettings } from './settings.ts';
import { clearHistory, quietly } from './undo.ts';
import { select, useView } from './view.ts';
import { reportProgress, type Source, useWork } from './work.ts';

export interface Opening {
  files: SourceFile[];
  /** Whatever is missing starts from its default. */
  state?: Partial<ProjectState>;
  /** The same analysis goes on, with its undo steps and its autosave. */
  continues?: boolean;
  /** Called at the moment the new network takes over. */
  onOpen?(): void;
}

/** The file whose preview is open, with what went wrong if it could not be read. */
export const usePreview = create<{ opening: Opening | null; fault: Fault | null }>(() => ({
  opening: null,
  fault: null,
}));

/** Rises with each new analysis, as against the same one read again. */
export const useAnalysisCount = create<number>(() => 0);

let candidate: Connection | null = null;

export function currentState(): ProjectState {
  const { source } = useWork.getState();
  return {
    version: PROJECT_VERSION,
    sample: source?.sample ?? null,
    reading: source?.reading ?? {},
    recipe: useSettings.getState().recipe,
    ...useView.getState(),
    placements: usePlaced.getState().placements,
    parts: useParts.getState(),
  };
}

export function cancelOpening(): void {
  candidate?.close();
  candidate = null;
  useWork.setState({ opening: null });
}

/** Resolves to whether the network was opened. */
export async function open(opening: Opening): Promise<boolean> {
  const [file] = opening.files;
  cancelOpening();
  let adopted = false;
  const connection = connect(reportProgress, () => adopted && connection.call(async () => {}).catch(fail));
  candidate = connection;
  useWork.setState({ opening: file.name });
  useMessages.setState({ error: null, news: null });
  try {
    const info = await connection.call(async (api) => api.open(file, opening.state?.reading ?? {}));
    if ('fault' in info) {
      refuse(opening, info.fault);
      return false;
    }
    const source: Source = {
      files: [file],
      reading: opening.state?.reading ?? {},
      sample: opening.state?.sample ?? null,
      info,
      added: [],
    };
    // Thresholds are tuned to one network, but the choice of Classic is not.
    let recipe: Recipe = PRESETS[presetOf(useSettings.getState().recipe) ?? 'auto'];
    for (const extra of opening.files.slice(1)) {
      const attached = await connection.call(async (api) => api.attach(extra));
      if ('fault' in attached) {
        complain(`${extra.name} was left out. ${attached.fault.message}`);
        continue;
      }
      source.files.push(extra);
      source.added.push(attached.message);
      source.info = attached.info;
      recipe = attached.recipe ?? recipe;
    }
    adopted = true;
    candidate = null;
    takeOver(connection, source, { ...opening, state: { recipe, ...opening.state } });
    if (!opening.state && source.added.length > 0) tell(source.added.join(' '));
    return true;
  } catch (error) {
    const again =
      error instanceof WorkerDied ? { label: 'Try again', run: () => void open(opening) } : undefined;
    if (!wasCancelled(error)) complain(`${file.name} could not be opened. ${messageOf(error)}`, again);
    return false;
  } finally {
    if (!adopted) connection.close();
    if (candidate === connection) cancelOpening();
  }
}

function refuse(opening: Opening, fault: Fault): void {
  const preview = (): void => usePreview.setState({ opening, fault });
  if (fault.option) preview();
  else
    complain(
      `${opening.files[0].name} could not be read. ${fault.message}`,
      fault.preview && { label: 'Open the preview', run: preview },
    );
}

function takeOver(connection: Connection, source: Source, { state = {}, continues, onOpen }: Opening): void {
  // With no source, the changes below start no run and no autosave.
  useWork.setState({ source: null });
  adopt(connection);
  reset(
    () =>
      void open({
        files: useWork.getState().source?.files ?? source.files,
        state: currentState(),
        continues: true,
      }),
  );
  resetPlacements(state.placements ?? {});
  select(null);
  quietly(() => useView.setState({ view: state.view ?? DEFAULT_VIEW, names: state.names ?? {} }));
  loadParts(state.parts ?? {});
  if (!continues) {
    replaceSettings({ recipe: state.recipe, reading: source.reading });
    clearHistory();
    useAnalysisCount.setState((count) => count + 1, true);
  }
  onOpen?.();
  usePreview.setState({ opening: null, fault: null });
  useWork.setState({ source, opening: null });
  showPage('work');
  refresh();
}

/** What goes by node numbers, for each way of reading the open file, so that undo brings it back. */
const byReading = new Map<string, Pick<ProjectState, 'names' | 'placements'>>();
useAnalysisCount.subscribe(() => byReading.clear());

async function reread(source: Source, reading: ReadOptions): Promise<void> {
  const { view, names, placements, sample } = currentState();
  byReading.set(JSON.stringify(source.reading), { names, placements });
  const state = { sample, reading, view: { ...view, trail: [] }, ...byReading.get(JSON.stringify(reading)) };
  const opened = await open({ files: source.files, state, continues: true });
  const stillWanted = useWork.getState().source === source && useSettings.getState().reading === reading;
  if (!opened && stillWanted) replaceSettings({ reading: source.reading });
}

export function close(): void {
  cancelOpening();
  useWork.setState({ source: null });
  adopt(null);
  reset(() => {});
  resetPlacements({});
}

useSettings.subscribe(({ reading }, before) => {
  const { source } = useWork.getState();
  if (!source) return;
  if (same(reading, before.reading)) refresh();
  else if (same(reading, source.reading)) cancelOpening();
  else void reread(source, reading);
});
useView.subscribe(refresh);
useParts.subscribe(partsChanged);
undoable(useView, 'view', 'the change of view');
undoable(useView, 'names', 'the renaming');
