import { sum } from '../engine/core/numbers.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { rowValues } from '../engine/core/sparse.ts';

export const PRESET_NAMES = { auto: 'Auto', classic: 'Classic' };

/** About three digits, which is what a room can read. */
export function figure(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) return value.toExponential(1);
  const digits = size >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString('en-US', digits);
}

/** A, B … Z, AA, AB… Modules go by letters here, as the nodes go by numbers. */
export function letter(slot: number): string {
  return (slot >= 26 ? letter(Math.floor(slot / 26) - 1) : '') + String.fromCharCode(65 + (slot % 26));
}

/** "1, 2 and 3"; a long list ends in "and 5 more". */
export function listed(items: string[], most = 4): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** A row scaled to sum 1, by column. */
export function sharesOf(matrix: SparseRows, row: number): [module: number, share: number][] {
  const values = rowValues(matrix, row);
  const total = sum(values);
  return Array.from(values, (value, i) => [matrix.column[matrix.offset[row] + i], value / total]);
}

/** "A 70%, B 30%", largest first. What rounds to 0% is summed up as "others". */
export function sharesInWords(matrix: SparseRows, row: number, nameOf: (module: number) => string): string {
  const shares = sharesOf(matrix, row).sort((a, b) => b[1] - a[1]);
  const words = shares
    .filter(([, share]) => share >= 0.005)
    .map(([module, share]) => `${nameOf(module)} ${Math.round(100 * share)}%`);
  const rest = sum(shares.slice(words.length).map(([, share]) => share));
  if (rest >= 0.005) words.push(`others ${Math.round(100 * rest)}%`);
  return words.join(', ') || 'none';
}
