// The scale that the threshold's slider and charts share. It spans the joins, and spreads them where they crowd.
import { equal } from '../engine/core/numbers.ts';

export interface ThresholdAxis {
  low: number;
  high: number;
  /** The scale is even within this distance of 0 and logarithmic beyond (asinh). Null if it is even throughout. */
  bend: number | null;
  /** Rising places on that scale, and the places that they are moved to. */
  stretch?: [from: number[], to: number[]];
}

export const FULL_AXIS: ThresholdAxis = { low: -1, high: 1, bend: null };

const BENDS = [0.1, 0.03, 0.01, 0.003, 0.001, 0.0003];
/** A sharper bend must spread the joins this much better, in nats, since an even scale is easier to read. */
const WORTH_BENDING = 0.08;
/** The part of the axis left free at each end, so that the first and the last join can be passed. */
const MARGIN = 0.03;

const FEW_JOINS = 60;

function bent(value: number, bend: number | null): number {
  return bend === null ? value : Math.asinh(value / bend);
}

/** Along the straight lines between points. Beyond them nothing is moved. */
function through(from: number[], to: number[], place: number): number {
  const next = from.findIndex((point) => point > place);
  if (next < 1) return place;
  return (
    to[next - 1] + ((place - from[next - 1]) / (from[next] - from[next - 1])) * (to[next] - to[next - 1])
  );
}

/** From 0 at the left end to 1 at the right. */
export function placeOf({ low, high, bend, stretch }: ThresholdAxis, threshold: number): number {
  const place = (bent(threshold, bend) - bent(low, bend)) / (bent(high, bend) - bent(low, bend));
  return Math.max(0, Math.min(1, stretch ? through(...stretch, place) : place));
}

function exactlyAt({ low, high, bend, stretch }: ThresholdAxis, shown: number): number {
  const place = stretch ? through(stretch[1], stretch[0], shown) : shown;
  const value = bent(low, bend) + place * (bent(high, bend) - bent(low, bend));
  return Math.max(-1, Math.min(1, bend === null ? value : bend * Math.sinh(value)));
}

/** The number with the fewest digits within `slack` of a place. */
function roundAt(axis: ThresholdAxis, place: number, slack: number): number {
  const [least, value, most] = [place - slack, place, place + slack].map((at) => exactlyAt(axis, at));
  for (let digits = 0; ; digits++) {
    const rounded = Number(value.toFixed(digits)) + 0;
    if ((rounded >= least && rounded <= most) || digits === 12) return rounded;
  }
}

export function thresholdAt(axis: ThresholdAxis, place: number): number {
  if (place <= 0) return axis.low;
  return place >= 1 ? axis.high : roundAt(axis, place, 0.0045);
}

/** The entropy of the joins over the tenths of an axis. */
function spread(axis: ThresholdAxis, joins: Float64Array): number {
  const counts = new Float64Array(11);
  for (const join of joins) counts[Math.round(10 * placeOf(axis, join))]++;
  return counts.reduce((nats, n) => nats - (n && (n / joins.length) * Math.log(n / joins.length)), 0);
}

/** Few joins leave gaps that no bend closes. Where one is wide, they are moved most of the way to even spacing. */
function evenedOut(axis: ThresholdAxis, joins: Float64Array): ThresholdAxis {
  if (joins.length > FEW_JOINS) return axis;
  const places = [...new Set(Array.from(joins, (join) => placeOf(axis, join)))]
    .filter((at) => at > 0 && at < 1)
    .reverse();
  const hasGap = places.some(
    (place, i) => i > 0 && place - places[i - 1] > Math.max(0.1, 1.5 / places.length),
  );
  if (!hasGap) return axis;
  const moved = places.map((place, i) => 0.1 * place + (0.9 * (i + 0.5)) / places.length);
  return {
    ...axis,
    stretch: [
      [0, ...places, 1],
      [0, ...moved, 1],
    ],
  };
}

/** `joins` are the correlations of the tree of merges, falling. */
export function fitAxis(joins: Float64Array): ThresholdAxis {
  if (joins.length === 0) return FULL_AXIS;
  const [first, last] = [joins[0], joins[joins.length - 1]];
  const room = first - last < 1e-4 ? 0.05 : 0;
  let best: ThresholdAxis = { low: last - room, high: first + room, bend: null };
  // Modules that share nothing correlate at about -1 / their number, and nothing finer than that is worth showing.
  for (const bend of BENDS.filter((one) => one >= 0.5 / joins.length)) {
    const axis = { ...best, bend };
    if (spread(axis, joins) > spread(best, joins) + WORTH_BENDING) best = axis;
  }
  const [low, high] = [-MARGIN, 1 + MARGIN].map((place) => roundAt(best, place, 0.8 * MARGIN));
  return evenedOut({ ...best, low, high }, joins);
}

/** Round values that lie well apart, rising. */
export function ticksOf(axis: ThresholdAxis, gap = 0.17): number[] {
  const steps = [1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001];
  const { low, high, bend } = axis;
  const step = steps.findLast((one) => one >= gap * (high - low)) ?? 1;
  const even = Array.from(
    { length: 8 },
    (_, i) => Number(((Math.ceil(low / step) + i) * step).toFixed(3)) + 0,
  );
  const offers =
    bend === null ? even : [0, 1, 0.1, 0.01, 0.001, 0.3, 0.03, 0.003].flatMap((one) => [one, -one]);
  const ticks: number[] = [];
  for (const offer of offers.filter((one) => one >= low && one <= high)) {
    const isApart = (tick: number): boolean =>
      Math.abs(placeOf(axis, tick) - placeOf(axis, offer)) > 0.8 * gap;
    if (ticks.every(isApart)) ticks.push(offer);
  }
  return ticks.sort((a, b) => a - b);
}

/** How many of the falling joins a threshold makes. */
export function joinsAbove(joins: Float64Array, threshold: number): number {
  let made = 0;
  for (let end = joins.length; made < end; ) {
    const middle = (made + end) >>> 1;
    if (joins[middle] > threshold && !equal(joins[middle], threshold)) made = middle + 1;
    else end = middle;
  }
  return made;
}

/** The threshold a step to the left (negative) or right, and further if that would change nothing. */
export function stepped(axis: ThresholdAxis, joins: Float64Array, threshold: number, step: number): number {
  const made = joinsAbove(joins, threshold);
  for (let place = placeOf(axis, threshold) + step; ; place += step) {
    const next = thresholdAt(axis, place);
    if (place <= 0 || place >= 1 || joins.length === 0 || joinsAbove(joins, next) !== made) return next;
  }
}
