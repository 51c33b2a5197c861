// Table columns, details, colour and size choices, the axes of Roles and exported columns all follow from this table.
import type { Network } from '../core/network.ts';
import type { Task } from '../core/task.ts';
import type { Measure, MeasureInput } from './measure.ts';
import { betweenness } from './node/betweenness.ts';
import { bridgeness } from './node/bridgeness.ts';
import { centrality } from './node/centrality.ts';
import { degree } from './node/degree.ts';
import { effectiveDegree } from './node/effective-degree.ts';
import { height } from './node/height.ts';
import { moduleSize } from './node/module-size.ts';
import { overlap } from './node/overlap.ts';
import { stability } from './node/stability.ts';

/** In the order shown. Projects and links store the keys. */
export const MEASURES = {
  centrality,
  overlap,
  bridgeness,
  betweenness,
  stability,
  degree,
  effectiveDegree,
  height,
  moduleSize,
} satisfies Record<string, Measure>;

export type MeasureId = keyof typeof MEASURES;

export const MEASURE_IDS = Object.keys(MEASURES) as MeasureId[];

export function isMeasure(id: string): id is MeasureId {
  return Object.hasOwn(MEASURES, id);
}

const kept = new WeakMap<object, Partial<Record<MeasureId, Float64Array>>>();

/** The values are shared between callers, who must not change them. */
export function* measure(id: MeasureId, input: MeasureInput): Task<Float64Array> {
  const { from, compute } = MEASURES[id];
  const key = input[from] ?? {};
  const known = kept.get(key) ?? {};
  kept.set(key, known);
  known[id] ??= yield* compute(input);
  return known[id];
}

/** Whether a measure of the network alone has been worked out. */
export function isKnown(id: MeasureId, network: Network): boolean {
  return kept.get(network)?.[id] !== undefined;
}

/** Says which measures are approximated on this network. */
export function measureNotices(network: Network): string[] {
  return MEASURE_IDS.flatMap((id) => MEASURES[id].notice?.(network) ?? []);
}
