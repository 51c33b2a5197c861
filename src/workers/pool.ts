import { type Endpoint, wrap } from 'comlink';
import { Cancelled, type Control, drive } from '../engine/core/control.ts';
import type { Network } from '../engine/core/network.ts';
import { addExactSums, type ExactSums } from '../engine/landscape/exact-sums.ts';
import type { LandscapeRunner, LandscapeSpec, Range } from '../engine/landscape/index.ts';
import { beginLandscape } from '../engine/landscape/landscape.ts';
import { checkedRange } from '../engine/landscape/spec.ts';
import { WorkerDied } from './bridge.ts';
import type { LandscapeApi } from './landscape-api.ts';
import { StartQueue } from './start-queue.ts';
import { type Machine, workersWorthStarting } from './worker-count.ts';

export interface Pool {
  run: LandscapeRunner;
  /** Cancels whatever is running. */
  close(): void;
}

/** The little that differs between a browser and Node. */
export interface Platform {
  spawn(onDeath: (cause: string) => void): { endpoint: Endpoint; terminate(): void };
  /** Settles once the thread has had the chance to take its messages. */
  turn(): Promise<void>;
}

/** A worker needs about this long to load and warm up, so shorter work is not worth sharing. */
const WORTH_SHARING_MS = 250;
/** How long the calling thread works between handing out chunks. */
const TURN_MS = 10;
/** Later starts reuse the zones of earlier ones, so the time left is believed only up to this many times that spent. */
const FORESIGHT = 4;
const WATCH_MS = 20;
/** The share of the progress bar for growing or spreading; the rest is for adding up. */
const STARTS_SHARE = 0.95;

/**
 * Splits landscapes over `size` threads, or over as many as are worth their memory on a machine. The calling thread
 * is one of them and begins alone. Workers join once the job proves long and end with it, so an idle pool holds no
 * thread and no network.
 */
export function createPool(
  platform: Platform,
  size: number | Machine,
  worthSharingMs = WORTH_SHARING_MS,
): Pool {
  if (typeof size === 'number' && (!Number.isInteger(size) || size < 0)) {
    throw new RangeError(`The number of workers must be a whole number, not ${size}.`);
  }
  const jobs = new Set<Job>();
  return {
    async run(network, spec, control, range) {
      const job = new Job(platform, network, spec, control);
      jobs.add(job);
      try {
        return await job.run(checkedRange(network, spec.method, range), size, worthSharingMs);
      } finally {
        job.stop(new Cancelled());
        jobs.delete(job);
      }
    },
    close() {
      for (const job of jobs) job.stop(new Cancelled());
    },
  };
}

class Job {
  private readonly platform: Platform;
  private readonly network: Network;
  private readonly spec: LandscapeSpec;
  private readonly control: Control;
  private readonly workers: { terminate(): void }[] = [];
  /** One for each worker that loaded in time to take starts. */
  private readonly sums: Promise<ExactSums>[] = [];
  private readonly signal = { aborted: false };
  private reject: (reason: unknown) => void = () => {};

  constructor(platform: Platform, network: Network, spec: LandscapeSpec, control: Control) {
    this.platform = platform;
    this.network = network;
    this.spec = spec;
    this.control = control;
  }

  /** A call to a worker that is gone never settles, so the result is settled from outside the work. */
  run(range: Range, size: number | Machine, worthSharingMs: number): Promise<Float64Array> {
    // The signal has no event to listen to, and this thread may be only waiting for the others.
    const watch = setInterval(() => this.checkSignal(), WATCH_MS);
    return new Promise<Float64Array>((resolve, reject) => {
      this.reject = reject;
      this.checkSignal();
      const threads = Math.max(1, typeof size === 'number' ? size : size.cores);
      this.work(new StartQueue(range, threads), size, worthSharingMs).then(resolve, reject);
    }).finally(() => clearInterval(watch));
  }

  stop(reason: unknown): void {
    this.signal.aborted = true;
    this.reject(reason);
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  private checkSignal(): void {
    if (this.control.signal?.aborted) this.stop(new Cancelled());
  }

  private async work(
    queue: StartQueue,
    size: number | Machine,
    worthSharingMs: number,
  ): Promise<Float64Array> {
    const summation = beginLandscape(this.network, this.spec);
    const began = performance.now();
    let paused = began;
    const pause = async (): Promise<void> => {
      const elapsed = performance.now() - began;
      const left = elapsed / queue.fractionDone - elapsed;
      if (elapsed >= worthSharingMs / 5 && left >= worthSharingMs && queue.waiting > 0) {
        const workerCount =
          typeof size === 'number'
            ? size - 1
            : workersWorthStarting(size, this.network, Math.min(left, FORESIGHT * elapsed));
        while (this.workers.length < workerCount && !this.signal.aborted) this.recruit(queue);
      }
      this.control.onProgress?.(STARTS_SHARE * queue.fractionDone);
      await this.control.pause?.();
      await this.platform.turn();
      this.checkSignal();
      paused = performance.now();
    };
    const own = { signal: this.signal, pause };
    await queue.drain(async (first, end) => {
      const since = performance.now();
      await drive(summation.add(first, end), own);
      const now = performance.now();
      if (now - paused >= Math.min(TURN_MS, worthSharingMs)) await pause();
      return now - since;
    });
    const total = await drive(summation.collect(), own);
    for (const exactSums of this.sums) addExactSums(total, await exactSums);
    return summation.heights(total);
  }

  private recruit(queue: StartQueue): void {
    const worker = this.platform.spawn((cause) =>
      this.stop(new WorkerDied(`A landscape worker stopped unexpectedly (${cause}).`)),
    );
    this.workers.push(worker);
    const api = wrap<LandscapeApi>(worker.endpoint);
    const serve = async (): Promise<void> => {
      await api.begin(this.network, this.spec);
      if (queue.waiting === 0) return;
      // Several chunks are under way at once, so the worker never waits for this busy thread to answer.
      const drains = [1, 2, 3].map(() => queue.drain((first, end) => api.add(first, end)));
      const exactSums = Promise.all(drains).then(() => api.collect());
      this.sums.push(exactSums);
      await exactSums;
    };
    serve().catch((error) => this.stop(error));
  }
}
