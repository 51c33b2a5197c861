// The open analysis on a new worker: after a change of the reading options, and when an added file is undone.
import type { ReadOptions } from '../formats/dataset.ts';
import { type Numbered, partsThatAre } from '../formats/project-state.ts';
import { useHeld } from './life.ts';
import { asOpening, cancelOpening, currentState, open, useAnalysisCount } from './open.ts';
import { replaceSettings, same, useSettings } from './settings.ts';
import { recordChange, travel } from './undo.ts';
import { type Source, useWork } from './work.ts';

/** What goes by node numbers, for each way of reading the open file, so that undo brings it back. */
const byNumbering = new Map<string, Numbered & Pick<ReturnType<typeof asOpening>, 'pieces'>>();
useAnalysisCount.subscribe(() => byNumbering.clear());

/** A label renames the nodes, but leaves them in their order. */
const numbering = ({ label: _, ...reading }: ReadOptions): string => JSON.stringify(reading);

async function reread(source: Source, reading: ReadOptions): Promise<void> {
  const { view, names, placements, parts, sample } = currentState();
  const { network: _, ...pieces } = useHeld.getState().pieces;
  byNumbering.set(numbering(source.reading), { names, placements, parts: partsThatAre(true, parts), pieces });
  const known = byNumbering.get(numbering(reading));
  const state = {
    sample,
    reading,
    view: numbering(reading) === numbering(source.reading) ? view : { ...view, trail: [] },
    names: known?.names ?? {},
    placements: known?.placements ?? {},
    parts: { ...partsThatAre(false, parts), ...known?.parts },
  };
  const opened = await open({ files: source.files, state, pieces: known?.pieces, continues: true });
  const stillWanted = useWork.getState().source === source && useSettings.getState().reading === reading;
  if (!opened && stillWanted) replaceSettings({ reading: source.reading });
}

useSettings.subscribe(({ reading }, before) => {
  const { source } = useWork.getState();
  if (!source || same(reading, before.reading)) return;
  if (same(reading, source.reading)) cancelOpening();
  else void reread(source, reading);
});

/** The files of the open analysis, with the network as it was read from them. */
interface Stock {
  analysis: number;
  files: Source['files'];
  network?: Blob;
}

/** Makes the adding of a file a step to undo, by whichever way it came. */
class AddedFiles {
  private stock: Stock | null = null;
  private expected: Source['files'] | null = null;

  notice(): void {
    const files = useWork.getState().source?.files;
    if (!files) return;
    const [before, analysis] = [this.stock, useAnalysisCount.getState()];
    const { network } = useHeld.getState().pieces;
    if (before?.analysis === analysis && before.files.length === files.length) {
      Object.assign(before, { files, network });
      return;
    }
    const now = { analysis, files, network };
    this.stock = now;
    const travelled = this.expected?.length === files.length;
    this.expected = null;
    if (travelled || before?.analysis !== analysis || files.length < before.files.length) return;
    recordChange(`the adding of ${files.at(-1)?.name}`, {
      subject: 'files',
      undo: () => this.goTo(before),
      redo: () => this.goTo(now),
    });
  }

  private goTo({ files, network }: Stock): void {
    this.expected = files;
    // Once the rest of the step has been undone.
    queueMicrotask(() => {
      const {
        state,
        pieces: { network: _, ...result },
      } = asOpening();
      void open({ files, state, pieces: { ...result, ...(network && { network }) }, continues: true });
    });
  }
}

const addedFiles = new AddedFiles();
useWork.subscribe(({ source }, before) => source !== before.source && addedFiles.notice());
useHeld.subscribe(() => addedFiles.notice());

/** Undoes or redoes a step once the one before has taken effect, which may need a file to be read. */
export function travelInTurn(direction: 'undo' | 'redo'): void {
  if (useWork.getState().opening === null) {
    travel(direction);
    return;
  }
  const stop = useWork.subscribe(({ opening }) => {
    if (opening !== null) return;
    stop();
    setTimeout(() => travelInTurn(direction));
  });
}
