import { expect } from 'vitest';
import { entryAt } from '../../engine/core/sparse.ts';

/** Strengths as the matrix commands print them: a row per module. */
export function byModule(strengths) {
  return Array.from({ length: strengths.columnCount }, (_, module) =>
    Array.from({ length: strengths.rowCount }, (_, node) => entryAt(strengths, node, module)),
  );
}

export function parseMatrix(text, separator = ',') {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(separator).map(Number));
}

/** Equal in shape, and in value within a fraction of the greatest. */
export function expectClose(found, wanted, tolerance = 1e-9) {
  expect(found.map((row) => row.length)).toEqual(wanted.map((row) => row.length));
  const [a, b] = [found, wanted].map((rows) => rows.flatMap((row) => [...row]));
  const greatest = b.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  expect(greatest).toBeGreaterThan(0);
  expect(a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0)).toBeLessThan(
    tolerance * greatest,
  );
}
