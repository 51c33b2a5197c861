import { parentPort, workerData } from 'node:worker_threads';
import type { SparseRows } from '../engine/core/sparse.ts';
import { finish } from '../engine/core/task.ts';
import type { MeasureInput } from '../engine/measures/measure.ts';
import { type MeasureId, measure } from '../engine/measures/table.ts';

const { ids, strengths } = workerData as { ids: MeasureId[]; strengths: SparseRows };
// A measure that wants more than the strengths fails here, and the command then works it out itself.
const input = { strengths } as MeasureInput;
parentPort?.postMessage(Object.fromEntries(ids.map((id) => [id, finish(measure(id, input))])));
