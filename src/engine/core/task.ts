/**
 * Long work is a generator that yields the fraction done (0 to 1) every few milliseconds. Its driver can
 * then show progress, answer other requests or cancel, without ending the thread and losing its caches.
 */
export type Task<T> = Generator<number, T, void>;

/** Runs a task to its end without pausing. */
export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task as the stretch `from`..`to` of a larger one. */
export function* within<T>(task: Task<T>, from: number, to: number): Task<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
