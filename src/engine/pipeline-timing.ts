// Runs the pipeline's tasks under a stage's name, and times them.
import type { Stage } from './analysis.ts';
import { type Control, drive } from './core/control.ts';
import type { StageControl } from './core/step-cache.ts';
import type { Task } from './core/task.ts';

export interface Timed<T> {
  value: T;
  seconds: number;
}

export function atOnce<T>(value: T): Timed<T> {
  return { value, seconds: 0 };
}

/** The task's progress counts from `from` to the end of the stage. */
export function controlOf(stage: Stage, { signal, pause, onProgress }: StageControl, from = 0): Control {
  return { signal, pause, onProgress: (fraction) => onProgress?.(stage, from + (1 - from) * fraction) };
}

export async function timed<T>(stage: Stage, task: Task<T>, control: StageControl): Promise<Timed<T>> {
  const since = Date.now();
  control.onProgress?.(stage, 0);
  return { value: await drive(task, controlOf(stage, control)), seconds: (Date.now() - since) / 1000 };
}
