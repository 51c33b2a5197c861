const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const SHORT = 48;
const counts = new Int32Array(3 * DIGITS);
/** Which 32-bit half of a double holds its exponent on this machine. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/**
 * The positions of non-negative values from least to greatest; identical values keep their order.
 * A radix sort, since such doubles order like their bits and a comparison callback is ten times slower.
 */
export function risingOrder(values: Float64Array): Int32Array {
  const order = new Int32Array(values.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  sortStretch(values, order, 0, order.length, HIGH);
  return order;
}

function sortStretch(
  values: Float64Array,
  order: Int32Array,
  first: number,
  end: number,
  half: number,
): void {
  if (end - first <= SHORT) {
    for (let i = first + 1; i < end; i++) {
      const item = order[i];
      let j = i;
      for (; j > first && values[order[j - 1]] > values[item]; j--) order[j] = order[j - 1];
      order[j] = item;
    }
    return;
  }
  let sortedTo = first + 1;
  while (sortedTo < end && values[order[sortedTo - 1]] <= values[order[sortedTo]]) sortedTo++;
  if (sortedTo === end) return;
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const keys = new Int32Array(end - first);
  // Without its sign bit, -0 sorts as 0.
  const mask = half === HIGH ? 0x7fffffff : -1;
  for (let i = 0; i < keys.length; i++) keys[i] = words[2 * order[first + i] + half] & mask;
  const sorted = sortByKeys(keys, order.subarray(first, end));
  if (half !== HIGH) return;
  for (let i = 0, j = 1; i < sorted.length; i = j++) {
    while (j < sorted.length && sorted[j] === sorted[i]) j++;
    if (j - i > 1) sortStretch(values, order, first + i, first + j, 1 - HIGH);
  }
}

/** Sorts the items in place by their unsigned keys, and returns the keys in that order. */
function sortByKeys(keys: Int32Array, items: Int32Array): Int32Array {
  counts.fill(0);
  for (let i = 0; i < keys.length; i++) {
    counts[keys[i] & (DIGITS - 1)]++;
    counts[DIGITS + ((keys[i] >>> DIGIT_BITS) & (DIGITS - 1))]++;
    counts[2 * DIGITS + (keys[i] >>> (2 * DIGIT_BITS))]++;
  }
  const otherKeys = new Int32Array(keys.length);
  const otherItems = items.slice();
  distribute(0, keys, otherItems, otherKeys, items);
  distribute(1, otherKeys, items, keys, otherItems);
  distribute(2, keys, otherItems, otherKeys, items);
  return otherKeys;
}

function distribute(
  pass: number,
  keys: Int32Array,
  items: Int32Array,
  toKeys: Int32Array,
  toItems: Int32Array,
): void {
  const base = pass * DIGITS;
  const shift = pass * DIGIT_BITS;
  for (let digit = base, start = 0; digit < base + DIGITS; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
  }
  for (let i = 0; i < keys.length; i++) {
    const to = counts[base + ((keys[i] >>> shift) & (DIGITS - 1))]++;
    toKeys[to] = keys[i];
    toItems[to] = items[i];
  }
}
