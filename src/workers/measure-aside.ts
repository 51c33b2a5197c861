import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { SparseRows } from '../engine/core/sparse.ts';
import type { MeasureId } from '../engine/measures/table.ts';

type Values = Partial<Record<MeasureId, Float64Array>>;
export type MeasuresAside = () => Promise<Values>;

/** These read only the strengths, so the thread needs no copy of the network. Bridgeness visits every pair of a node's. */
const SLOW: MeasureId[] = ['overlap', 'bridgeness'];
/** Less than either takes less time than starting a thread. */
const WORTH_PAIRS = 5e8;
const WORTH_NODES = 100_000;
/** The thread needs a copy of the strengths, at 12 bytes each. */
const MOST_STRENGTHS = 3e7;

function isWorthAThread({ rowCount, offset, value }: SparseRows): boolean {
  let pairs = 0;
  for (let v = 0; v < rowCount; v++) pairs += (offset[v + 1] - offset[v]) ** 2 / 2;
  return (pairs > WORTH_PAIRS || rowCount > WORTH_NODES) && value.length <= MOST_STRENGTHS;
}

/**
 * Starts the slow measures on a second thread where that pays, so that the levels are found and the largest files written meanwhile.
 * The function returned waits for them. It gives none if the thread fails, and the caller then works them out itself.
 */
export function measureAside(strengths: SparseRows, threads = availableParallelism()): MeasuresAside {
  if (threads < 2 || !isWorthAThread(strengths)) return async () => ({});
  const file = new URL('measures-worker.js', import.meta.url);
  const worker = new Worker(file, { workerData: { ids: SLOW, strengths }, execArgv: [] });
  const values = new Promise<Values>((resolve) => {
    worker.on('message', resolve);
    for (const end of ['error', 'exit']) worker.on(end, () => resolve({}));
  });
  // Until someone waits, so that a command that has failed ends at once.
  worker.unref();
  return () => {
    worker.ref();
    return values;
  };
}
