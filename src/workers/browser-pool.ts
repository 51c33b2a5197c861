import { createPool, type Platform, type Pool } from './pool.ts';

/** Each worker holds a copy of the network, so very many would cost more memory than they save time. */
const MOST_THREADS = 8;

const browser: Platform = {
  spawn(onDeath) {
    const worker = new Worker(new URL('./landscape.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', (event) => {
      // Otherwise the error would also end the worker that owns the pool.
      event.preventDefault();
      onDeath(event.message || 'it could not be loaded');
    });
    worker.addEventListener('messageerror', () => onDeath('its answer could not be read'));
    return { endpoint: worker, terminate: () => worker.terminate() };
  },
  // A message rather than a timer, which browsers delay.
  turn: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(null);
    }),
};

export function createBrowserPool(size = Math.min(navigator.hardwareConcurrency || 2, MOST_THREADS)): Pool {
  return createPool(browser, size);
}
