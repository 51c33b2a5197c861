// One history for all that the user does to an analysis, whichever store holds it.
import { create } from 'zustand';

export interface Change {
  /** Of two changes to one subject in a step, the first is undone and the last is redone. */
  subject: string;
  undo(): void;
  redo(): void;
}

interface Step {
  label: string;
  changes: Change[];
}

const MOST_STEPS = 200;
/** Moves of one control closer together than this are one step. */
const GESTURE_MS = 700;

export interface History {
  past: Step[];
  future: Step[];
}

export const useHistory = create<History>(() => ({ past: [], future: [] }));

class Recorder {
  private silent = false;
  private gesture: string | null = null;
  /** The newest step takes in the rest of what the same event changes, and of the same gesture. */
  private last: { sameEvent: boolean; gesture: string | null; at: number } | null = null;

  record(label: string, change: Change): void {
    if (this.silent) return;
    const { gesture, last } = this;
    const { past } = useHistory.getState();
    const goesOn = gesture !== null && gesture === last?.gesture && Date.now() - last.at < GESTURE_MS;
    const joined = last?.sameEvent || goesOn ? past.at(-1) : undefined;
    const earlier = joined?.changes.find(({ subject }) => subject === change.subject);
    const step = {
      label: joined?.label ?? label,
      changes: [
        ...(joined?.changes.filter((other) => other !== earlier) ?? []),
        { ...change, undo: (earlier ?? change).undo },
      ],
    };
    const now = { sameEvent: true, gesture, at: Date.now() };
    this.last = now;
    queueMicrotask(() => {
      now.sameEvent = false;
    });
    useHistory.setState({
      past: [...(joined ? past.slice(0, -1) : past), step].slice(-MOST_STEPS),
      future: [],
    });
  }

  during(mode: { silent: true } | { gesture: string }, act: () => void): void {
    const { silent, gesture } = this;
    Object.assign(this, mode);
    try {
      act();
    } finally {
      Object.assign(this, { silent, gesture });
    }
  }

  endStep(): void {
    this.last = null;
  }
}

const recorder = new Recorder();

/** For a change that no saved part describes. */
export function recordChange(label: string, change: Change): void {
  recorder.record(label, change);
}

/** For changes that the app makes by itself, which leave no step to undo. */
export function quietly(act: () => void): void {
  recorder.during({ silent: true }, act);
}

/** For a drag, a slider or typing: changes of one name in quick succession are one step. */
export function gesture(name: string, act: () => void): void {
  recorder.during({ gesture: name }, act);
}

export function travel(direction: 'undo' | 'redo'): void {
  const { past, future } = useHistory.getState();
  const back = direction === 'undo';
  const step = (back ? past : future).at(-1);
  if (!step) return;
  recorder.endStep();
  useHistory.setState(
    back
      ? { past: past.slice(0, -1), future: [...future, step] }
      : { past: [...past, step], future: future.slice(0, -1) },
  );
  quietly(() => {
    for (const change of back ? step.changes.toReversed() : step.changes) change[direction]();
  });
}

export function replaceHistory(history: History = { past: [], future: [] }): void {
  recorder.endStep();
  useHistory.setState(history);
}
