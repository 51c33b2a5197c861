// The life of one analysis worker: from reading its files until another takes its place.
import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { Pieces } from '../formats/project-state.ts';
import type { Activity, Outcome } from '../session/messages.ts';
import type { Keeper } from '../session/saved/keeper.ts';
import type { Session } from '../session/session.ts';
import { wasCancelled } from '../workers/bridge.ts';
import { type Connection, connect } from './connection.ts';
import { useLives } from './lives.ts';
import { complain } from './messages.ts';
import { Runner } from './runner.ts';
import { useWork, type Work } from './work.ts';

/**
 * "asking" waits for consent to a slow recipe. "computing" lasts until there are modules, and "finishing" while
 * correlations and levels follow.
 */
export type Phase =
  'opening' | 'asking' | 'computing' | 'finishing' | 'done' | 'stopped' | 'failed' | 'closed';

const RUNNING = ['computing', 'finishing'] as const;

/** What can follow each phase, besides itself and "closed". Any other change comes too late, and is dropped. */
const NEXT: Record<Phase, readonly Phase[]> = {
  opening: ['computing'],
  asking: [...RUNNING, 'stopped', 'failed'],
  computing: ['asking', 'finishing', 'stopped', 'failed'],
  finishing: ['computing', 'done', 'stopped', 'failed'],
  done: [...RUNNING, 'failed'],
  stopped: [...RUNNING, 'failed'],
  failed: RUNNING,
  closed: [],
};

export interface Held {
  pieces: Pieces<Blob>;
  /** The release that made the modules among the pieces. */
  release: string | null;
  /** Whether the latest result was left out of them for its size. */
  tooLarge: boolean;
}

/** What the open analysis could be opened from again without its worker. */
export const useHeld = create<Held>(() => ({ pieces: {}, release: null, tooLarge: false }));

export class Life {
  phase: Phase = 'opening';
  readonly connection: Connection;
  readonly runner = new Runner(this);
  private readonly reopen: () => void;
  private began = { activity: '', fraction: 0, at: 0 };
  private snapshots: Promise<unknown> = Promise.resolve();

  /** `reopen` starts the analysis again on a new worker, should this one fail. */
  constructor(reopen: () => void) {
    this.reopen = reopen;
    this.connection = connect(
      (...progress) => this.report(...progress),
      // With no call waiting, nothing else would notice.
      () => void this.connection.call(async () => {}).catch((error: unknown) => this.fail(error)),
    );
  }

  get isOpen(): boolean {
    return useLives.getState().current === this;
  }

  /** Puts a change on screen, unless this analysis is not there or cannot enter its phase. */
  show(change: Partial<Work>): void {
    const { phase = this.phase } = change;
    if (!this.isOpen || !(phase === this.phase || NEXT[this.phase].includes(phase))) return;
    this.phase = phase;
    useWork.setState(change);
  }

  fail(error: unknown): void {
    if (wasCancelled(error) || !this.isOpen) return;
    this.show({ phase: 'failed', progress: null, cost: null });
    complain(error, { label: 'Try again', run: this.reopen });
  }

  close(): void {
    this.phase = 'closed';
    this.runner.stop();
    this.connection.close();
  }

  session<T>(request: (session: Remote<Session>) => Promise<T>): Promise<T> {
    return this.connection.call((api) => request(api.session as unknown as Remote<Session>));
  }

  keeper<T>(request: (keeper: Remote<Keeper>) => Promise<T>): Promise<T> {
    return this.connection.call((api) => request(api.keeper as unknown as Remote<Keeper>));
  }

  /** Fetches the pieces that have changed. One at a time, since each builds on the one before. */
  snapshot(withResult: boolean): Promise<void> {
    const taken = this.snapshots.then(async () => {
      const {
        pieces,
        release,
        tooLarge = false,
      } = await this.keeper((keeper) => keeper.snapshot(withResult));
      if (!this.isOpen) return;
      useHeld.setState((held) => ({
        pieces: { ...held.pieces, ...pieces },
        release: release ?? held.release,
        tooLarge: withResult ? tooLarge : held.tooLarge,
      }));
    });
    this.snapshots = taken.catch(() => {});
    return taken;
  }

  private report(activity: Activity, fraction: number, outcome?: Outcome): void {
    if (this.phase !== 'computing' && this.phase !== 'finishing') return;
    const { progress } = useWork.getState();
    const now = performance.now();
    if (!progress || this.began.activity !== activity || fraction < progress.fraction)
      this.began = { activity, fraction, at: now };
    const seconds = (now - this.began.at) / 1000;
    const done = fraction - this.began.fraction;
    const secondsLeft = seconds > 1 && done > 0.002 ? (seconds * (1 - fraction)) / done : null;
    this.show({ progress: { activity, fraction, secondsLeft }, ...(outcome && { outcome }) });
  }
}
