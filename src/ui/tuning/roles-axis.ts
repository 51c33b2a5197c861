// Scales and round ticks for values that are mostly small, with a few very large.

export interface Axis {
  /** From 0 to 1 along the axis. */
  at(value: number): number;
  ticks: number[];
  scale: 'linear' | 'root' | 'log';
}

/** The least room between two ticks, as a part of the axis. */
const TICK_ROOM = 0.11;
const MOST_DECADES = 6;
/** Where a log axis begins when it keeps a place for zeros. */
const ZERO_ROOM = 0.12;

/** Takes the roundest values first, as far as there is room. */
function spaced(wanted: number[], at: Axis['at']): number[] {
  const ticks: number[] = [];
  for (const tick of wanted.map((value) => Number(value.toPrecision(12)))) {
    const fits = at(tick) > -1e-9 && at(tick) < 1 + 1e-9;
    if (fits && ticks.every((other) => Math.abs(at(other) - at(tick)) >= TICK_ROOM)) ticks.push(tick);
  }
  return ticks.sort((a, b) => a - b);
}

function roundValues(high: number, factors: number[]): number[] {
  const top = Math.floor(Math.log10(high));
  return factors.flatMap((factor) =>
    Array.from({ length: MOST_DECADES + 2 }, (_, i) => factor * 10 ** (top - i)),
  );
}

function linear(low: number, high: number): Axis {
  const least = (high - low || 1) / 7;
  const step = roundValues(10 * least, [1, 2, 5]).reduce(
    (best, size) => (size >= least && size < best ? size : best),
    Infinity,
  );
  const first = Math.floor(low / step);
  const last = Math.max(first + 1, Math.ceil(high / step));
  const ticks = Array.from({ length: last - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
  return { at: (value) => (value / step - first) / (last - first), ticks, scale: 'linear' };
}

/** Zeros, and values too small to matter, lie at the very start, apart from the rest. */
function logarithmic(values: number[], high: number): Axis {
  const shown = values.filter((value) => value >= high / 10 ** MOST_DECADES);
  const first = 10 ** Math.floor(Math.log10(Math.min(...shown, high / 2)));
  const start = values.some((value) => value < first) ? ZERO_ROOM : 0;
  const at = (value: number): number =>
    value < first * (1 - 1e-9) ? 0 : start + ((1 - start) * Math.log(value / first)) / Math.log(high / first);
  const factors = high / first > 500 ? [1] : [1, 3];
  const round = roundValues(high, factors).filter((value) => value >= first * (1 - 1e-9));
  return { at, ticks: spaced(start > 0 ? [0, ...round] : round, at), scale: 'log' };
}

/** Signed and evenly spread values get a linear axis, and others a square-root one, unless `log` is asked for. */
export function axisFor(values: number[], log: boolean): Axis {
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  if (low < 0 || high === 0) return linear(low, high);
  if (log) return logarithmic(values, high);
  const median = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (median > high / 5) return linear(low, high);
  const at = (value: number): number => Math.sqrt(value / high);
  return { at, ticks: spaced([0, ...roundValues(high, [1, 5, 2])], at), scale: 'root' };
}
