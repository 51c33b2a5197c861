// Tail probabilities as natural logarithms, since those of large modules are smaller than any number can hold.

/** Results with a q up to this count as discoveries. */
export const SIGNIFICANT = 0.05;

/** Draws from a fixed number of nodes without replacement. */
export class Hypergeometric {
  private readonly universe: number;
  private readonly logFactorial: Float64Array;

  constructor(universe: number) {
    this.universe = universe;
    this.logFactorial = new Float64Array(universe + 1);
    // Kahan's summation, as a million terms would otherwise lose three digits.
    for (let n = 2, lost = 0; n <= universe; n++) {
      const term = Math.log(n) - lost;
      this.logFactorial[n] = this.logFactorial[n - 1] + term;
      lost = this.logFactorial[n] - this.logFactorial[n - 1] - term;
    }
  }

  /** The chance that `drawn` nodes hold `hits` or more of `marked` ones. */
  logTail(hits: number, drawn: number, marked: number): number {
    const rest = this.universe - marked - drawn;
    if (hits <= Math.max(0, -rest)) return 0;
    // The sum runs away from the mean, so that its terms fall and it can stop early.
    let [total, term] = [1, 1];
    if (hits * this.universe > drawn * marked) {
      for (let k = hits; term > 1e-17 * total; k++) {
        term *= ((marked - k) * (drawn - k)) / ((k + 1) * (rest + k + 1));
        total += term;
      }
      return Math.min(0, this.logChance(hits, drawn, marked) + Math.log(total));
    }
    for (let k = hits - 1; term > 1e-17 * total; k--) {
      term *= (k * (rest + k)) / ((marked - k + 1) * (drawn - k + 1));
      total += term;
    }
    return Math.log1p(-Math.exp(this.logChance(hits - 1, drawn, marked)) * total);
  }

  private logChance(hits: number, drawn: number, marked: number): number {
    const { universe, logFactorial } = this;
    const choose = (n: number, k: number): number => logFactorial[n] - logFactorial[k] - logFactorial[n - k];
    return choose(marked, hits) + choose(universe - marked, drawn - hits) - choose(universe, drawn);
  }
}

/** Benjamini–Hochberg, in place, for the smallest of `tests` p-values in rising order. The others are 1. */
export function adjustSorted(logP: Float64Array, tests: number): Float64Array {
  for (let i = logP.length - 1, least = 0; i >= 0; i--) {
    // Equal values all get the q of the last of them.
    least = Math.min(least, logP[i] + Math.log(tests / (i + 1)));
    logP[i] = least;
  }
  return logP;
}

/** Benjamini–Hochberg for p-values in any order. NaN stands for no test. */
export function adjust(logP: number[]): number[] {
  const order = [...logP.keys()].filter((i) => !Number.isNaN(logP[i])).sort((a, b) => logP[a] - logP[b]);
  const sorted = adjustSorted(
    Float64Array.from(order, (i) => logP[i]),
    order.length,
  );
  const logQ = [...logP];
  for (const [rank, i] of order.entries()) logQ[i] = sorted[rank];
  return logQ;
}

/** The chance that a standard normal value lies at least `z` from 0, on either side. */
export function logNormalTails(z: number): number {
  const x = Math.abs(z);
  const logTwiceDensity = -0.5 * x * x + 0.5 * Math.log(2 / Math.PI);
  if (x < 3) {
    let total = 0;
    for (let n = 1, term = x; term > 1e-17; n += 2, term *= (x * x) / n) total += term;
    return Math.log1p(-Math.exp(logTwiceDensity) * total);
  }
  // Laplace's continued fraction.
  let fraction = x;
  for (let n = 80; n > 0; n--) fraction = x + n / fraction;
  return logTwiceDensity - Math.log(fraction);
}

export function isSignificant(logQ: number): boolean {
  return logQ <= Math.log(SIGNIFICANT);
}

/** A probability in decimals, also where it is too small for a number. */
export function probabilityText(log: number, digits: number): string {
  if (Number.isNaN(log)) return '';
  if (log >= Math.log(1e-3)) return String(Number(Math.exp(log).toPrecision(digits)));
  const power = Math.floor(log / Math.LN10);
  const [mantissa, carry] = (10 ** (log / Math.LN10 - power)).toExponential(digits - 1).split('e');
  return `${Number(mantissa)}e${power + Number(carry)}`;
}
