import type { Attribute } from '../dataset.ts';
import type { Value } from './draft.ts';
import { isMissing, parseNumber } from './numerals.ts';

export function toText(name: string, column: (Value | undefined)[], nodeCount: number): Attribute {
  const values = Array.from({ length: nodeCount }, (_, node) => column[node]?.toString() || null);
  return { name, kind: 'text', values };
}

/** A column of numbers if every value is one, and otherwise of text. Codes such as 007 stay text. */
export function toAttribute(name: string, column: (Value | undefined)[], nodeCount: number): Attribute {
  for (const decimal of ['point', 'comma'] as const) {
    const values = new Float64Array(nodeCount).fill(Number.NaN);
    let found = false;
    const numeric = column.every((value, node) => {
      if (value === undefined || value === '' || (typeof value === 'string' && isMissing(value))) return true;
      if (typeof value === 'string' && /^0\d/.test(value)) return false;
      values[node] = typeof value === 'number' ? value : parseNumber(value, decimal);
      found = true;
      return Number.isFinite(values[node]);
    });
    if (numeric && found) return { name, kind: 'number', values };
  }
  return toText(name, column, nodeCount);
}
