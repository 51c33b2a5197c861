import type { Task } from '../../engine/core/task.ts';

/** A file's text in pieces. An empty piece marks a point where long work can pause. */
export type Chunks<T = void> = Generator<string, T, void>;

const CHUNK_LENGTH = 1 << 16;

/** Joins `text(0)` to `text(count - 1)` into pieces large enough that handing them on costs little. */
export function* chunked(count: number, text: (index: number) => string): Chunks {
  let chunk = '';
  for (let i = 0; i < count; i++) {
    chunk += text(i);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

/** Runs a task inside a writer, so that whoever drives the writer can still pause or cancel. */
export function* working<T>(task: Task<T>): Chunks<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield '';
  }
}
