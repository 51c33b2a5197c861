import { availableParallelism, totalmem } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { MessageChannel, Worker, type WorkerOptions } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import { createPool, type Platform, type Pool } from './pool.ts';

function startWorker(options: WorkerOptions): Worker {
  const fromSource = import.meta.url.endsWith('.ts');
  const file = new URL(`landscape-worker.${fromSource ? 'ts' : 'js'}`, import.meta.url);
  if (!fromSource) return new Worker(file, options);
  // A worker does not inherit the loader that runs the TypeScript source in tests and benchmarks.
  const href = JSON.stringify(file.href);
  const loader = `import('tsx/esm/api').then(({ tsImport }) => tsImport(${href}, ${href}))`;
  return new Worker(loader, { ...options, eval: true });
}

export const nodePlatform: Platform = {
  spawn(onDeath) {
    // Unlike a worker, a port has the browser's interface, which is the one comlink speaks.
    const { port1, port2 } = new MessageChannel();
    // The parent's flags may not suit a worker: `--input-type`, for one, stops it from loading.
    const worker = startWorker({ workerData: port2, transferList: [port2], execArgv: [] });
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`exit code ${code}`));
    return {
      endpoint: port1 as unknown as Endpoint,
      terminate() {
        port1.close();
        void worker.terminate();
      },
    };
  },
  turn: () => setImmediate(),
};

/** Without a size, the pool chooses one for each landscape. */
export function createNodePool(size?: number): Pool {
  // A container or a cluster's scheduler may allow far less than the machine has.
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return createPool(nodePlatform, size ?? { cores: availableParallelism(), megabytes: bytes / 1e6 });
}
