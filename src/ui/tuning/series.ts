// The numbers behind the two merge charts.

export interface Bin {
  low: number;
  high: number;
  pairs: number;
}

const BARS = 50;
/** A stretch counts as stable when the module count holds for this many hundredths. */
const STABLE_STEPS = 8;

export function binsOf(histogram: number[]): Bin[] {
  const size = histogram.length / BARS;
  const edge = (bar: number): number => (2 * bar - BARS) / BARS;
  return Array.from({ length: BARS }, (_, bar) => ({
    low: edge(bar),
    high: edge(bar + 1),
    pairs: histogram.slice(bar * size, (bar + 1) * size).reduce((all, count) => all + count, 0),
  }));
}

export interface Stretch {
  from: number;
  to: number;
  modules: number;
  stable: boolean;
}

/** Runs of equal counts, given a count for each hundredth from −1 to 1. */
export function stretchesOf(counts: number[]): Stretch[] {
  const stretches: Stretch[] = [];
  let first = 0;
  counts.forEach((modules, i) => {
    if (counts[i + 1] === modules) return;
    stretches.push({
      from: (first - 100) / 100,
      to: (i - 100) / 100,
      modules,
      stable: modules > 1 && i - first >= STABLE_STEPS,
    });
    first = i + 1;
  });
  return stretches;
}

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });

export function compact(count: number): string {
  return COMPACT.format(count);
}
