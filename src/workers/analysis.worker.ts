import { expose } from 'comlink';
import type { OnProgress } from '../session/messages.ts';
import { AnalysisApi } from './analysis-api.ts';
import { createBrowserPool } from './browser-pool.ts';

const channel = new MessageChannel();
const paused: (() => void)[] = [];
channel.port1.onmessage = () => paused.shift()?.();

/** Lets waiting messages in. A timer would do too, but browsers delay those. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    paused.push(resolve);
    channel.port2.postMessage(null);
  });
}

// Sent beside comlink's own messages, so that progress never arrives after the result.
const onProgress: OnProgress = (...progress) => postMessage({ progress });

const threads = Math.min(navigator.hardwareConcurrency || 2, 8);

expose(new AnalysisApi(() => ({ runLandscape: createBrowserPool(threads).run, threads, pause, onProgress })));
