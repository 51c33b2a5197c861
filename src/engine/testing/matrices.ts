import { expect } from 'vitest';
import type { Random } from '../core/random.ts';
import { RowBuilder, type SparseRows } from '../core/sparse.ts';

export type Matrix = number[][];

export const range = (count: number) => Array.from({ length: count }, (_, i) => i);
export const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const columnOf = (matrix: Matrix, k: number) => matrix.map((row) => row[k]);

/** Also checks what every sparse matrix promises: rising columns and positive values. */
export function toDense({ rowCount, columnCount, offset, column, value }: SparseRows): Matrix {
  if (offset[rowCount] !== value.length || column.length !== value.length) throw new Error('Stray entries.');
  return range(rowCount).map((r) => {
    const row = new Array<number>(columnCount).fill(0);
    for (let at = offset[r]; at < offset[r + 1]; at++) {
      const isRising = at === offset[r] || column[at] > column[at - 1];
      if (!isRising || !(value[at] > 0) || column[at] >= columnCount)
        throw new Error(`Row ${r} is malformed.`);
      row[column[at]] = value[at];
    }
    return row;
  });
}

export function toSparse(matrix: Matrix): SparseRows {
  const builder = new RowBuilder(matrix[0]?.length ?? 0);
  for (const row of matrix) {
    for (const [k, value] of row.entries()) builder.add(k, value);
    builder.endRow();
  }
  return builder.build();
}

/** Small whole numbers, so rich in ties. Each row takes one of the `fills` as its chance of an entry. */
export function randomMatrix(random: Random, rows: number, columns: number, fills: number[]): Matrix {
  return range(rows).map((r) =>
    range(columns).map(() => (random() < fills[r % fills.length] ? 1 + Math.floor(random() * 4) : 0)),
  );
}

/** Each entry may be off by `tolerance` times the largest in its row. */
export function expectClose(actual: ArrayLike<number>[], expected: Matrix, tolerance = 1e-11): void {
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  const faults = expected.flatMap((row, r) => {
    const allowed = tolerance * Math.max(0, ...row.map(Math.abs));
    return row.flatMap((wanted, k) =>
      Math.abs(actual[r][k] - wanted) <= allowed ? [] : [{ r, k, wanted, found: actual[r][k] }],
    );
  });
  expect(faults.slice(0, 3)).toEqual([]);
}
