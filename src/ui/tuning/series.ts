// The numbers behind the merge charts.
import { joinsAbove, thresholdAt } from '../../session/threshold-axis.ts';
import type { Tuning } from '../../session/tuning.ts';

const STEPS = 200;
/** A stretch counts as stable when the module count holds along this part of the axis. */
const STABLE_LENGTH = 0.08;

/** Between two places of the axis. */
export interface Stretch {
  from: number;
  to: number;
  modules: number;
  stable: boolean;
}

/** Runs of equal module counts along the axis. */
export function stretchesOf({ axis, joins }: Tuning): Stretch[] {
  const stretches: Stretch[] = [];
  for (let step = 0; step <= STEPS; step++) {
    const place = step / STEPS;
    const modules = joins.length + 1 - joinsAbove(joins, thresholdAt(axis, place));
    const last = stretches.at(-1);
    if (last?.modules !== modules) stretches.push({ from: place, to: place, modules, stable: false });
    else Object.assign(last, { to: place, stable: modules > 1 && place - last.from >= STABLE_LENGTH });
  }
  return stretches;
}

/** Two places, or two digits where those say more. With a true minus sign. */
export function correlationText(value: number): string {
  const isSmall = Math.abs(value) < 0.0995 && value !== 0;
  const places = isSmall ? Math.min(5, 1 - Math.floor(Math.log10(Math.abs(value)))) : 2;
  return value.toFixed(places).replace('-', '−');
}

export function tickText(value: number): string {
  return String(value).replace('-', '−');
}

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });

export function compact(count: number): string {
  return COMPACT.format(count);
}
