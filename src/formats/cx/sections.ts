// A checksum only shows that a file is as it was written, so what other programs write is checked too.
import { strFromU8, strToU8 } from 'fflate';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { type Container, damaged } from './container.ts';

export function check(condition: unknown, tag: string): asserts condition {
  if (!condition) throw damaged(`its ${tag} section is missing or makes no sense`);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function isOneOf<T>(options: readonly T[], value: unknown): value is T {
  return options.includes(value as T);
}

export function isAmount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

export function jsonSection(value: unknown): Uint8Array {
  return strToU8(JSON.stringify(value));
}

export function readJson({ sections }: Container, tag: string): Record<string, unknown> {
  const bytes = sections.get(tag);
  let value: unknown;
  try {
    value = bytes && JSON.parse(strFromU8(bytes));
  } catch {
    // Reported by the check below.
  }
  check(typeof value === 'object' && value !== null, tag);
  return value as Record<string, unknown>;
}

interface ArrayType<T> {
  new (buffer: ArrayBuffer): T;
  BYTES_PER_ELEMENT: number;
}

/** A copy, so that it is aligned and does not keep the whole file alive. */
export function readArray<T>({ sections }: Container, tag: string, type: ArrayType<T>, length: number): T {
  const bytes = sections.get(tag);
  check(bytes?.length === length * type.BYTES_PER_ELEMENT, tag);
  return new type(new Uint8Array(bytes).buffer);
}

export function readAmounts(container: Container, tag: string, length: number): Float64Array {
  const values = readArray(container, tag, Float64Array, length);
  check(values.every(isAmount), tag);
  return values;
}

export function readIndices(container: Container, tag: string, length: number, limit: number): Int32Array {
  const values = readArray(container, tag, Int32Array, length);
  check(
    values.every((value) => value >= 0 && value < limit),
    tag,
  );
  return values;
}

/** Rows of rising indices, from the sections `<letter>OFF` and `<letter>COL`. */
export function readRows(
  container: Container,
  letter: string,
  rowCount: number,
  columnCount: number,
): { offset: Int32Array; column: Int32Array } {
  const offset = readArray(container, `${letter}OFF`, Int32Array, rowCount + 1);
  check(
    offset.every((start, row) => (row === 0 ? start === 0 : start >= offset[row - 1])),
    `${letter}OFF`,
  );
  const column = readIndices(container, `${letter}COL`, offset[rowCount], columnCount);
  let rising = true;
  for (let row = 0; row < rowCount; row++) {
    for (let i = offset[row] + 1; i < offset[row + 1]; i++) rising &&= column[i] > column[i - 1];
  }
  check(rising, `${letter}COL`);
  return { offset, column };
}

export function matrixSections(letter: string, matrix: SparseRows): Record<string, ArrayBufferView> {
  const entries = matrix.offset[matrix.rowCount];
  return {
    [`${letter}OFF`]: matrix.offset,
    [`${letter}COL`]: matrix.column.subarray(0, entries),
    [`${letter}VAL`]: matrix.value.subarray(0, entries),
  };
}

export function readMatrix(
  container: Container,
  letter: string,
  rowCount: number,
  columnCount: number,
): SparseRows {
  const { offset, column } = readRows(container, letter, rowCount, columnCount);
  return {
    rowCount,
    columnCount,
    offset,
    column,
    value: readAmounts(container, `${letter}VAL`, column.length),
  };
}
