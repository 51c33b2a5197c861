import type { Task } from './task.ts';

/** How a caller watches and stops long work. */
export interface Control {
  signal?: { aborted: boolean };
  /** Awaited every few hundredths of a second, so that the thread can take messages such as "cancel". */
  pause?(): Promise<void>;
  onProgress?(fraction: number): void;
}

export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor() {
    super('The work was cancelled.');
  }
}

const SLICE_MS = 25;

export async function drive<T>(task: Task<T>, { signal, pause, onProgress }: Control = {}): Promise<T> {
  let since = Date.now();
  for (;;) {
    if (signal?.aborted) throw new Cancelled();
    const step = task.next();
    if (step.done) return step.value;
    if (Date.now() - since < SLICE_MS) continue;
    onProgress?.(step.value);
    await pause?.();
    since = Date.now();
  }
}
