// Spells numbers into bytes exactly as `String` does, in a fraction of the time. Large results are mostly digits.
// The scaling uses Dekker's exact product of two doubles (Numerische Mathematik 18, 1971).

/** Room that a number may take, with what is written past its end. */
export const NUMBER_BYTES = 32;

const ZERO = 48;
const POINT = 46;
const MINUS = 45;
const LETTER_E = 101;
/** The decimal exponents that the fast way covers. */
const LOWEST = -280;
const HIGHEST = 8;
/** Cuts a double into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;
/** Far above the error of the scaled value. A choice closer than this is left to `String`. */
const DOUBT = 1e-5;

const bits = new DataView(new ArrayBuffer(8));
const FOUR_DIGITS = Uint32Array.from({ length: 10_000 }, (_, n) =>
  [...String(n).padStart(4, '0')].reduce((word, digit) => 256 * word + digit.charCodeAt(0), 0),
);
/** For the exponent LOWEST + i: 10 to its power, and the factor that gives nine whole digits, as a sum of two. */
const POWER = Float64Array.from({ length: HIGHEST - LOWEST + 2 }, (_, i) => Number(`1e${LOWEST + i}`));
const FACTORS = Array.from({ length: HIGHEST - LOWEST + 1 }, (_, i) => 10n ** BigInt(HIGHEST - LOWEST - i));
const FACTOR = Float64Array.from(FACTORS, Number);
const FACTOR_REST = Float64Array.from(FACTORS, (exact) => Number(exact - BigInt(Number(exact))));
/** By biased binary exponent: half the gap between doubles. */
const HALF_GAP = Float64Array.from({ length: 2048 }, (_, biased) => 2 ** (biased - 1076));

function putText(view: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) view.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

/** For 0 up to 2³¹. Like `putNumber`, it gives the place after the last digit. */
export function putWhole(view: DataView, at: number, whole: number): number {
  if (whole < 10_000) {
    const blanks = whole < 100 ? (whole < 10 ? 3 : 2) : whole < 1000 ? 1 : 0;
    view.setUint32(at, FOUR_DIGITS[whole] << (8 * blanks));
    return at + 4 - blanks;
  }
  const high = (whole / 10_000) | 0;
  const end = putWhole(view, at, high);
  view.setUint32(end, FOUR_DIGITS[whole - 10_000 * high]);
  return end + 4;
}

function putEight(view: DataView, at: number, digits: number): void {
  const high = (digits / 10_000) | 0;
  view.setUint32(at, FOUR_DIGITS[high]);
  view.setUint32(at + 4, FOUR_DIGITS[digits - 10_000 * high]);
}

/** Seventeen digits, nine and eight, less the zeros at their end. */
function putDigits(view: DataView, at: number, high: number, low: number, exponent: number): number {
  const small = exponent < 0 && exponent >= -6;
  const first = small ? at + 1 - exponent : at + 1;
  if (small) {
    view.setUint32(at, 0x302e3030);
    view.setUint32(at + 4, FOUR_DIGITS[0]);
  }
  const lead = (high / 1e8) | 0;
  view.setUint8(first, ZERO + lead);
  putEight(view, first + 1, high - 1e8 * lead);
  putEight(view, first + 9, low);
  let end = first + 17;
  while (view.getUint8(end - 1) === ZERO) end--;
  if (small) return end;
  const point = exponent < 0 ? first : first + exponent;
  for (let i = at; i < point; i++) view.setUint8(i, view.getUint8(i + 1));
  view.setUint8(point, POINT);
  if (end <= point + 1) end = point;
  if (exponent >= 0) return end;
  view.setUint8(end, LETTER_E);
  view.setUint8(end + 1, MINUS);
  return putWhole(view, end + 2, -exponent);
}

export function putNumber(view: DataView, start: number, value: number): number {
  const x = Math.abs(value);
  if (!(x >= POWER[0] && x < 1e9)) return putText(view, start, String(value));
  view.setUint8(start, MINUS);
  const at = value < 0 ? start + 1 : start;
  if ((x | 0) === x) return putWhole(view, at, x | 0);

  bits.setFloat64(0, x);
  const top = bits.getUint32(0);
  const biased = top >>> 20;
  // 78913 / 2¹⁸ is the logarithm of 2.
  let i = (((biased - 1023) * 78_913) >> 18) - LOWEST;
  if (x >= POWER[i + 1]) i++;
  const factor = FACTOR[i];
  const product = x * factor;
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const factorHigh = SPLITTER * factor - (SPLITTER * factor - factor);
  const xLow = x - xHigh;
  const factorLow = factor - factorHigh;
  const lost = xHigh * factorHigh - product + xHigh * factorLow + xLow * factorHigh + xLow * factorLow;

  // The value is now `high` and eight more digits, and anything within `reach` of those reads back as it.
  let high = product | 0;
  const rest = (product - high + (lost + x * FACTOR_REST[i])) * 1e8;
  const reach = HALF_GAP[biased] * factor * 1e8;
  let low = Math.floor(rest * 0.01 + 0.5) * 100;
  let miss = Math.abs(low - rest);
  // Under a power of two the gap is half as wide.
  let unsure = (top & 0xfffff) === 0 && miss > 0.4 * reach;
  if (miss > reach - DOUBT) {
    unsure ||= miss < reach + DOUBT;
    low = Math.floor(rest * 0.1 + 0.5) * 10;
    miss = Math.abs(low - rest);
    unsure ||= miss > 5 - DOUBT;
    if (miss > reach - DOUBT) {
      unsure ||= miss < reach + DOUBT;
      low = Math.floor(rest + 0.5);
      unsure ||= Math.abs(low - rest) > 0.5 - DOUBT;
    }
  }
  if (low < 0 || low >= 1e8) {
    high += low < 0 ? -1 : 1;
    low += low < 0 ? 1e8 : -1e8;
  }
  if (unsure || high < 1e8 || high >= 1e9) return putText(view, start, String(value));
  return putDigits(view, at, high, low | 0, i + LOWEST);
}
