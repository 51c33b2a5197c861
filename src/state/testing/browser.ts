// As much of a browser as the stores need. Import it before them.
import 'fake-indexeddb/auto';
import { expose } from 'comlink';
import { vi } from 'vitest';
import { Cancelled, drive } from '../../engine/core/control.ts';
import { landscape } from '../../engine/landscape/index.ts';
import { AnalysisApi } from '../../workers/analysis-api.ts';

export const workers = [];

/** The real analysis API behind a real message channel. Its landscapes wait for as long as it is `held`. */
class TestWorker extends EventTarget {
  held = TestWorker.holdNext;
  waiting = false;
  ended = false;
  landscapes = 0;
  channel = new MessageChannel();
  api = new AnalysisApi(() => ({ runLandscape: (...job) => this.runLandscape(...job) }));
  static holdNext = false;

  constructor(url) {
    super();
    // A layout then simply never arrives.
    if (!url.pathname.includes('analysis')) return;
    workers.push(this);
    expose(this.api, this.channel.port2);
    this.channel.port1.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent('message', { data }));
  }

  async runLandscape(network, spec, control, range) {
    this.landscapes++;
    while (this.held && !this.ended) {
      this.waiting = true;
      await new Promise((resolve) => setTimeout(resolve, 2));
      this.waiting = false;
      if (control.signal?.aborted) throw new Cancelled();
    }
    return drive(landscape(network, spec, range), control);
  }

  postMessage(message, transfer) {
    if (!this.ended) this.channel.port1.postMessage(message, transfer);
  }

  terminate() {
    this.ended = true;
    this.channel.port1.close();
  }

  die() {
    this.dispatchEvent(Object.assign(new Event('error'), { message: 'out of memory' }));
  }
}

export function holdNewWorkers(hold) {
  TestWorker.holdNext = hold;
}

const page = new EventTarget();
const notes = new Map();
Object.assign(globalThis, {
  Worker: TestWorker,
  location: { hash: '', pathname: '/', search: '' },
  history: { state: null, pushState() {}, replaceState() {} },
  addEventListener: page.addEventListener.bind(page),
  matchMedia: () => ({ matches: false, addEventListener() {} }),
  sessionStorage: {
    getItem: (key) => notes.get(key) ?? null,
    setItem: (key, value) => notes.set(key, value),
    removeItem: (key) => notes.delete(key),
  },
});

export const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 3 });

/** Cliques of five in a ring, which Classic finds one module each in. */
export function ring(cliques, name = `ring-${cliques}.txt`) {
  const lines = [];
  for (let c = 0; c < cliques; c++) {
    for (let i = 0; i < 5; i++) for (let j = 0; j < i; j++) lines.push(`n${5 * c + j} n${5 * c + i} 3`);
    lines.push(`n${5 * c} n${(5 * c + 6) % (5 * cliques)} 1`);
  }
  return { name, blob: new Blob([lines.join('\n')]) };
}
