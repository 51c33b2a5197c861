import type { Remote } from 'comlink';
import type { OnProgress } from '../session/messages.ts';
import type { Queries } from '../session/queries.ts';
import type { Session } from '../session/session.ts';
import type { AnalysisApi } from '../workers/analysis-api.ts';
import { Bridge } from '../workers/bridge.ts';
import { useLives } from './lives.ts';

export type Connection = Bridge<AnalysisApi>;

export function connect(onProgress?: OnProgress, onDeath?: () => void): Connection {
  const worker = new Worker(new URL('../workers/analysis.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Parameters<OnProgress> }>) => {
    if (data.progress) onProgress?.(...data.progress);
  });
  const bridge = new Bridge<AnalysisApi>(worker);
  if (onDeath) worker.addEventListener('error', onDeath);
  return bridge;
}

/** For one job on a worker of its own, so that it neither waits for an analysis nor disturbs one. */
export async function once<T>(
  job: (api: Remote<AnalysisApi>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const connection = connect();
  signal?.addEventListener('abort', () => connection.close());
  try {
    return await connection.call(job);
  } finally {
    connection.close();
  }
}

export function withWorker<T>(request: (api: Remote<AnalysisApi>) => Promise<T>): Promise<T> {
  const { current } = useLives.getState();
  return current
    ? current.connection.call(request)
    : Promise.reject(new DOMException('Nothing is open.', 'AbortError'));
}

// Comlink follows any path of properties, but its types stop at the first.
export function session<T>(request: (session: Remote<Session>) => Promise<T>): Promise<T> {
  return withWorker((api) => request(api.session as unknown as Remote<Session>));
}

export type RemoteQueries = { [Topic in keyof Queries]: Remote<Queries[Topic]> };

export function ask<T>(request: (queries: RemoteQueries) => Promise<T>): Promise<T> {
  return session((remote) => request(remote.ask as unknown as RemoteQueries));
}
