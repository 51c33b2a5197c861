const BITS = 10;
const STEPS = 1 << BITS;
const TABLE = Float64Array.from({ length: STEPS + 1 }, (_, i) => Math.log(1 + i / STEPS));
const bytes = new DataView(new ArrayBuffer(8));

/**
 * The natural logarithm of a positive number to within 2e-7, by straight lines through a table. It is still
 * continuous, rising and concave, and several times faster than `Math.log`, which refinement would mostly wait for.
 */
export function quickLog(x: number): number {
  bytes.setFloat64(0, x, true);
  const high = bytes.getInt32(4, true);
  const step = (high >>> (20 - BITS)) & (STEPS - 1);
  const rest = ((high << (12 + BITS)) | (bytes.getInt32(0, true) >>> (20 - BITS))) >>> 1;
  return ((high >>> 20) - 1023) * Math.LN2 + TABLE[step] + (TABLE[step + 1] - TABLE[step]) * rest * 2 ** -31;
}

/** A power of a positive number, as exact as `quickLog` allows. `**` is slow with a fractional exponent. */
export function quickPower(x: number, exponent: number): number {
  return Math.exp(exponent * quickLog(x));
}
