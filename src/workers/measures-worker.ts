import { parentPort, workerData } from 'node:worker_threads';
import { finish } from '../engine/core/task.ts';
import type { MeasureInput } from '../engine/measures/measure.ts';
import { type MeasureId, measure } from '../engine/measures/table.ts';

const { ids, input } = workerData as { ids: MeasureId[]; input: MeasureInput };
parentPort?.postMessage(Object.fromEntries(ids.map((id) => [id, finish(measure(id, input))])));
