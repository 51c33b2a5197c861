// Opening networks. What is open stays untouched until the new one has been read.
import { create } from 'zustand';
import { PRESETS } from '../engine/recipe.ts';
import { presetOf } from '../engine/recipe-check.ts';
import { RELEASE } from '../engine/release.ts';
import type { ReadOptions } from '../formats/dataset.ts';
import { EARLIER_MODULES } from '../formats/parts/analysis.ts';
import type { Pieces, ProjectState } from '../formats/project-state.ts';
import { DEFAULT_VIEW } from '../formats/view.ts';
import type { Fault, SourceFile } from '../session/messages.ts';
import type { Opened } from '../session/saved/open.ts';
import { messageOf, WorkerDied, wasCancelled } from '../workers/bridge.ts';
import { once } from './connection.ts';
import { currentState, setNumbered } from './current.ts';
import { useEdits } from './edits.ts';
import { Life, useHeld } from './life.ts';
import { useLives } from './lives.ts';
import { complain, tell, useMessages } from './messages.ts';
import { useParts } from './parts.ts';
import { showPage } from './route.ts';
import { refresh } from './run.ts';
import { replaceSettings, same, useSettings } from './settings.ts';
import { Slot, useSlot } from './slot.ts';
import { type History, quietly, replaceHistory, useHistory } from './undo.ts';
import { select, useView } from './view.ts';
import { NO_RESULT, type Source, useWork } from './work.ts';

export { currentState };

export interface Opening {
  files: SourceFile[];
  /** Whatever is missing starts from its default. With a version, the files are those of an analysis. */
  state?: Partial<ProjectState>;
  /** The network as read and its result, which spare reading and computing. */
  pieces?: Pieces<Blob>;
  /** The same analysis goes on, with its undo steps and its autosave. */
  continues?: boolean;
  /** The autosave and the undo steps of an analysis that was open before. */
  slot?: Slot;
  history?: History;
  /** Picked from a list, and so no accident that would need taking back. */
  picked?: boolean;
  /** Leaves the page as it is, instead of going to the workbench. */
  behind?: boolean;
}

/** The file whose preview is open, with what went wrong if it could not be read. */
export const usePreview = create<{ opening: Opening | null; fault: Fault | null }>(() => ({
  opening: null,
  fault: null,
}));

/** Rises with each new analysis, as against the same one read again. */
export const useAnalysisCount = create<number>(() => 0);

/** The analysis that the open one took the place of. */
export const useReplaced = create<{ replaced: Opening | null }>(() => ({ replaced: null }));

/** All that it takes to open the open analysis again, just as it is. */
export function asOpening(): Required<Pick<Opening, 'files' | 'pieces'>> & { state: ProjectState } {
  const files = useWork.getState().source?.files ?? [];
  return { files, state: currentState(), pieces: useHeld.getState().pieces };
}

const withoutResult = ({ network }: Pieces<Blob>): Pieces<Blob> => (network ? { network } : {});

export function reopen(): void {
  void open({ ...asOpening(), continues: true });
}

export function cancelOpening(): void {
  useLives.getState().next?.close();
  useLives.setState({ next: null });
  useWork.setState({ opening: null });
}

/** Resolves to whether the network was opened. */
export async function open(opening: Opening): Promise<boolean> {
  const { files, state, continues } = opening;
  cancelOpening();
  const life = new Life(reopen);
  useLives.setState({ next: life });
  useWork.setState({ opening: files[0].name });
  useMessages.setState({ error: null, news: null });
  try {
    // Files that are read again keep their modules if they give the same network.
    const { network: _, ...result } = useHeld.getState().pieces;
    const pieces = opening.pieces ?? (continues ? result : {});
    const sources = {
      files,
      reading: readingOf(opening),
      sorted: continues || state?.version !== undefined,
      pieces,
    };
    const opened = await life.connection.call(async (api) => api.load(sources));
    if ('fault' in opened) refuse(opening, opened.fault);
    else {
      // The same nodes in a network that has grown or shrunk, whose modules must be found again.
      const carries =
        continues && state?.version && opened.info.nodes !== useWork.getState().source?.info.nodes;
      const carried = carries ? await withEarlierModules(state) : state;
      if (life.phase === 'opening') takeOver(life, opened, { ...opening, state: carried, pieces });
    }
  } catch (error) {
    const again =
      error instanceof WorkerDied ? { label: 'Try again', run: () => void open(opening) } : undefined;
    if (!wasCancelled(error)) complain(`${files[0].name} could not be opened. ${messageOf(error)}`, again);
  }
  if (useLives.getState().next === life) cancelOpening();
  return life.isOpen;
}

/** Adds today's modules to a state, so that its names can go to the ones that will be found next. */
async function withEarlierModules<State extends Partial<ProjectState>>(state: State): Promise<State> {
  const life = useLives.getState().current;
  if (!life?.runner.hasModules) return state;
  const earlier = await life.keeper((keeper) => keeper.asEarlier());
  return { ...state, parts: { ...state.parts, [EARLIER_MODULES.name]: earlier } };
}

/** Files that another release read are read again without guessing, since the guesses may have changed. */
function readingOf({ state, continues }: Opening): ReadOptions {
  const { source, release } = useWork.getState();
  const unchanged = continues && source && same(state?.reading, source.reading);
  return unchanged && release !== RELEASE ? source.info.settled : (state?.reading ?? {});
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

/** With no current life and no source, changes to the stores start no run and no autosave. */
function endCurrent(): void {
  useLives.getState().current?.close();
  useLives.setState({ current: null });
  useWork.setState({ source: null, ...NO_RESULT });
}

function takeOver(life: Life, opened: Opened, opening: Opening): void {
  const { state = {}, pieces = {}, continues } = opening;
  const { info, added, savedBy } = opened;
  const files = opened.taken.map((i) => opening.files[i]);
  const source: Source = { files, reading: state.reading ?? {}, sample: state.sample ?? null, info, added };
  const { slot } = useSlot.getState();
  const replaced =
    useLives.getState().current && !opening.picked
      ? { ...asOpening(), slot, history: useHistory.getState() }
      : null;
  // Thresholds are tuned to one network, but the choice of Classic is not.
  const recipe = state.recipe ?? opened.recipe ?? PRESETS[presetOf(useSettings.getState().recipe) ?? 'auto'];

  endCurrent();
  select(null);
  quietly(() => useView.setState({ view: state.view ?? DEFAULT_VIEW }));
  setNumbered({ names: {}, placements: {}, parts: {}, ...state });
  useHeld.setState({ pieces: savedBy ? pieces : withoutResult(pieces), release: savedBy, tooLarge: false });
  if (!continues) {
    replaceSettings({ recipe, reading: source.reading });
    replaceHistory(opening.history);
    useSlot.setState({ slot: opening.slot ?? new Slot() });
    useReplaced.setState({ replaced });
    useAnalysisCount.setState((count) => count + 1, true);
  }
  usePreview.setState({ opening: null, fault: null });
  useLives.setState({ current: life, next: null });
  life.show({ source, opening: null, phase: 'computing' });
  if (!opening.behind) showPage('work');
  refresh();

  if (opened.faults.length > 0) complain(opened.faults.join(' '));
  if (!opening.state && added.length > 0) tell(added.join(' '));
}

export function bringBack(): void {
  const { replaced } = useReplaced.getState();
  if (replaced) void open({ ...replaced, picked: true });
}

/** Finds the modules of the network as read with this release, as an analysis of its own. */
export async function computeAfresh(): Promise<void> {
  const { files, state, pieces } = asOpening();
  await withEarlierModules(state).then(
    (carried) => open({ files, pieces: withoutResult(pieces), state: carried }),
    complain,
  );
}

export async function openProject(file: SourceFile): Promise<void> {
  if (!(await open(await once((api) => api.readProject(file))))) return;
  const { release } = useHeld.getState();
  if (release === null) return;
  const by = release === RELEASE ? '' : ` by ModuLand ${release}`;
  tell(`The modules are shown as they were saved${by}.`, {
    label: 'Compute afresh',
    run: () => void computeAfresh(),
  });
}

export function close(): void {
  cancelOpening();
  endCurrent();
  setNumbered({ names: {}, placements: {}, parts: {} });
  useReplaced.setState({ replaced: null });
}

useSettings.subscribe(({ recipe }, before) => recipe !== before.recipe && refresh());
useView.subscribe(refresh);
useEdits.subscribe(({ colours }, before) => colours !== before.colours && refresh());
useParts.subscribe(() => useLives.getState().current?.runner.partsChanged());
