import type { Task } from '../../engine/core/task.ts';

/** A file's text in pieces. An empty piece marks a point where long work can pause. */
export type Chunks<T = void> = Generator<string, T, void>;

/** The same for a file that is partly or wholly made as bytes. Text is UTF-8. */
export type Pieces = Generator<string | Uint8Array, void, void>;

/** What any writer gives. */
export type Content = Uint8Array | Iterable<string | Uint8Array>;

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

/** The reverse of `working`, for a caller that wants only what a writer's first part gives. */
export function* asTask<T>(chunks: Chunks<T>): Task<T> {
  for (;;) {
    const step = chunks.next();
    if (step.done) return step.value;
    yield 0;
  }
}
