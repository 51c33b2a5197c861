import { expose } from 'comlink';
import type { ReadOptions } from '../formats/dataset.ts';
import { readProject, writeProject } from '../formats/project.ts';
import type { ProjectState } from '../formats/project-state.ts';
import { readNetwork } from '../formats/read.ts';
import type { Attached, Fault, NetworkInfo, OnProgress, SourceFile } from '../session/messages.ts';
import { bytesOf, infoOf, orFault } from '../session/opening.ts';
import { Session } from '../session/session.ts';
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

const api = {
  /** Set by `open`. A worker serves one network, so ending it frees everything. */
  session: null as unknown as Session,

  open(file: SourceFile, options: ReadOptions): Promise<NetworkInfo | { fault: Fault }> {
    return orFault(async () => {
      const reading = await readNetwork(await bytesOf(file), file.name, options);
      const threads = Math.min(navigator.hardwareConcurrency || 2, 8);
      api.session = new Session(reading, {
        runLandscape: createBrowserPool(threads).run,
        threads,
        pause,
        onProgress,
      });
      return infoOf(reading);
    });
  },

  attach(file: SourceFile): Promise<Attached | { fault: Fault }> {
    return orFault(() => api.session.attach(file));
  },

  async readProject(file: SourceFile): Promise<{ state: ProjectState; files: SourceFile[] }> {
    const { state, files } = readProject(await bytesOf(file));
    return { state, files: files.map(({ name, bytes }) => ({ name, blob: new Blob([bytes.slice()]) })) };
  },

  async writeProject(state: ProjectState, sources: SourceFile[]): Promise<Blob> {
    const files = await Promise.all(
      sources.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })),
    );
    return new Blob([writeProject({ state, files }).slice()]);
  },
};

export type AnalysisApi = typeof api;

expose(api);
