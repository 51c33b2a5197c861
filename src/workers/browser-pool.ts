import { createPool, type Platform, type Pool } from './pool.ts';

/** What a tab can count on. Browsers tell little about memory, and end a tab that takes too much. */
const TAB_MEGABYTES = 2000;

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

export function createBrowserPool(cores: number): Pool {
  return createPool(browser, { cores, megabytes: TAB_MEGABYTES });
}
