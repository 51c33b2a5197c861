import { type Remote, wrap } from 'comlink';

export class WorkerDied extends Error {
  override name = 'WorkerDied';
}

/** A comlink call never settles once its worker is gone, so each call here also fails when the worker does. */
export class Bridge<Api> {
  private readonly worker: Worker;
  private readonly remote: Remote<Api>;
  private readonly waiting = new Set<(reason: Error) => void>();
  private ended: Error | null = null;

  constructor(worker: Worker) {
    this.worker = worker;
    this.remote = wrap<Api>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const cause = event.message ? ` (${event.message})` : '';
      this.end(new WorkerDied(`The background worker stopped unexpectedly${cause}.`));
    });
  }

  call<T>(request: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(this.ended);
      this.waiting.add(reject);
      request(this.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Ends the worker. Waiting calls fail with an AbortError. */
  close(): void {
    this.end(new DOMException('The worker was closed.', 'AbortError'));
  }

  private end(reason: Error): void {
    this.ended ??= reason;
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }
}

/** Whether an error only means that the work was no longer wanted. */
export function wasCancelled(error: unknown): boolean {
  return error instanceof Error && (error.name === 'AbortError' || error.name === 'Cancelled');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
