import type { Reading } from '../formats/dataset.ts';
import { Session } from '../session/session.ts';
import { createNodePool } from '../workers/node-pool.ts';
import { withProgress } from './progress.ts';

/** Gives `work` the same session as the app has, with a pool of workers and a progress bar. */
export function withSession<T>(
  reading: Reading,
  workers: number | undefined,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const pool = createNodePool(workers);
  return withProgress((show) => {
    show('landscape', 0);
    return work(new Session(reading, { runLandscape: pool.run, onProgress: show }));
  }).finally(() => pool.close());
}
