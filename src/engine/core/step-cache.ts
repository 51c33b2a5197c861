import type { Stage } from '../analysis.ts';
import { Cancelled } from './control.ts';

export interface StageControl {
  signal?: { aborted: boolean };
  pause?(): Promise<void>;
  onProgress?(stage: Stage, fraction: number): void;
}

/** Results kept for each step, so that undoing and switching between presets recompute nothing. */
const KEPT = 3;

interface Entry {
  step: string;
  value: unknown;
  /** The memory that the value holds. Results share arrays, and each must count once. */
  buffers: Set<ArrayBufferLike>;
}

interface Watcher {
  control: StageControl;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

function buffersOf(value: unknown, found = new Set<ArrayBufferLike>()): Set<ArrayBufferLike> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer);
  else if (typeof value === 'object' && value !== null)
    for (const part of Object.values(value)) buffersOf(part, found);
  return found;
}

/** Speaks for all who wait on one job: each leaves when it cancels, and the job stops when none is left. */
function sharedControl(watchers: Set<Watcher>): StageControl {
  return {
    signal: {
      get aborted(): boolean {
        for (const watcher of watchers) {
          if (!watcher.control.signal?.aborted) continue;
          watchers.delete(watcher);
          watcher.reject(new Cancelled());
        }
        return watchers.size === 0;
      },
    },
    async pause(): Promise<void> {
      await [...watchers].find(({ control }) => control.pause)?.control.pause?.();
    },
    onProgress(stage, fraction): void {
      for (const { control } of watchers) if (!control.signal?.aborted) control.onProgress?.(stage, fraction);
    },
  };
}

/** Remembers the results of steps, and lets overlapping requests for one result share its computation. */
export class StepCache {
  /** From least to most recently used. */
  private readonly entries = new Map<string, Entry>();
  private readonly jobs = new Map<string, Set<Watcher>>();
  private readonly spareBytes: number;

  /** The latest result of each step is always kept; older ones only while they fit in `spareBytes`. */
  constructor(spareBytes: number) {
    this.spareBytes = spareBytes;
  }

  async get<T>(
    step: string,
    settings: unknown,
    control: StageControl,
    compute: (control: StageControl) => Promise<T>,
  ): Promise<T> {
    if (control.signal?.aborted) throw new Cancelled();
    const key = `${step} ${JSON.stringify(settings)}`;
    const entry = this.entries.get(key);
    if (entry) {
      this.entries.delete(key);
      this.entries.set(key, entry);
      return entry.value as T;
    }
    const running = this.jobs.get(key);
    try {
      return (await new Promise((resolve, reject) => {
        const watcher = { control, resolve, reject };
        if (running) running.add(watcher);
        else void this.run(step, key, new Set([watcher]), compute);
      })) as T;
    } catch (error) {
      // This request joined a job that others had just cancelled.
      if (running && error instanceof Cancelled && !control.signal?.aborted)
        return this.get(step, settings, control, compute);
      throw error;
    }
  }

  private async run(
    step: string,
    key: string,
    watchers: Set<Watcher>,
    compute: (control: StageControl) => Promise<unknown>,
  ): Promise<void> {
    this.jobs.set(key, watchers);
    this.evict(step);
    try {
      const value = await compute(sharedControl(watchers));
      this.entries.set(key, { step, value, buffers: buffersOf(value) });
      this.evict(null);
      for (const { resolve } of watchers) resolve(value);
    } catch (error) {
      for (const { reject } of watchers) reject(error);
    } finally {
      this.jobs.delete(key);
    }
  }

  /** The latest result of the step being renewed counts as old, so that two huge ones are not held at once. */
  private evict(renewed: string | null): void {
    const held = new Set<ArrayBufferLike>();
    const seen = new Map<string, number>();
    const older: [key: string, entry: Entry, age: number][] = [];
    for (const [key, entry] of [...this.entries].reverse()) {
      const age = seen.get(entry.step) ?? 0;
      seen.set(entry.step, age + 1);
      if (age > 0 || entry.step === renewed) older.push([key, entry, age]);
      else for (const buffer of entry.buffers) held.add(buffer);
    }
    let spare = this.spareBytes;
    for (const [key, { buffers }, age] of older) {
      const added = [...buffers].filter((buffer) => !held.has(buffer));
      const bytes = added.reduce((total, buffer) => total + buffer.byteLength, 0);
      if (age >= KEPT || bytes > spare) this.entries.delete(key);
      else {
        spare -= bytes;
        for (const buffer of added) held.add(buffer);
      }
    }
  }
}
