// Questions about a sample of rows.
import { isMissing, isNumeric, isWhole } from '../numerals.ts';
import type { Row } from './rows.ts';

export function fraction<T>(items: T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The commonest number of cells; on a tie, the one that gets there last, as titles come first. */
export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const { cells } of rows) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    const tied = counts.get(cells.length) === counts.get(best);
    if (tied ? cells.length > 1 : (counts.get(cells.length) ?? 0) > (counts.get(best) ?? 0))
      best = cells.length;
  }
  return best;
}

export function greatestWidth(rows: Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
}

/** A column's cells, without the empty ones. */
export function column(rows: Row[], index: number): string[] {
  return rows.map(({ cells }) => cells[index]).filter(Boolean);
}

/** The part of a column's known values that are numbers. */
export function numericPart(rows: Row[], index: number): number {
  return fraction(
    column(rows, index).filter((cell) => !isMissing(cell)),
    isNumeric,
  );
}

export function allDistinct(cells: string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** 0, 1, 2… or 1, 2, 3…, as pandas and R number their rows. */
export function isNumbering(cells: string[]): boolean {
  const first = cells[0] === '0' ? 0 : 1;
  return cells.length > 0 && cells.every((cell, i) => cell === String(first + i));
}

/** Row numbers, also after some rows were taken out. */
export function rises(cells: string[]): boolean {
  return cells.every((cell, i) => isWhole(cell) && (i === 0 || Number(cell) > Number(cells[i - 1])));
}

/** Seconds or milliseconds since 1970, as in SNAP's and KONECT's networks with times. */
export function isUnixTime(cell: string): boolean {
  return /^(?:[6-9]\d{8}|[12]\d{9}(?:\d{3})?)(?:\.\d+)?$/.test(cell);
}

export function isDict(cell: string | undefined): boolean {
  return cell !== undefined && /^\{(?:['"].*)?\}$/s.test(cell);
}
