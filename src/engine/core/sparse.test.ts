import { expect, test } from 'vitest';
import { columnOf, randomMatrix, range, toDense, toSparse } from '../testing/matrices.ts';
import { seededRandom, shuffle } from './random.ts';
import { entryAt, RowBuilder, transpose } from './sparse.ts';

const matrix = randomMatrix(seededRandom(1), 12, 2000, [0, 0.005, 0.02, 0.5]);

test('rows are built from entries in any order, and repeats add up', () => {
  const builder = new RowBuilder(2000, 1);
  const columns = [...range(2000), ...range(2000)];
  shuffle(columns, seededRandom(2));
  for (const row of matrix) {
    for (const k of columns) builder.add(k, row[k] / 2);
    builder.endRow();
  }
  expect(toDense(builder.build())).toEqual(matrix);
});

test('a matrix can be read by entry and by column', () => {
  const sparse = toSparse(matrix);
  expect(matrix.map((row, r) => row.map((_, k) => entryAt(sparse, r, k)))).toEqual(matrix);
  expect(toDense(transpose(sparse))).toEqual(range(2000).map((k) => columnOf(matrix, k)));
});
