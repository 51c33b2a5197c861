// The ends of links in a table whose header does not name them: the two columns with the same names.
import { isMissing, isNumeric, isWhole } from '../numerals.ts';
import type { Row } from './rows.ts';
import { allDistinct, column, fraction, holdsTimes, numericPart, usualWidth } from './shape.ts';

const USUAL_KINDS = /^(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts?(?:.with)?|activates|inhibits|binds|<?-+>|--?)$/i;

/** Whether the second column says how two nodes interact, in the words of SIF or with an arrow. */
export function hasUsualKinds(rows: Row[]): boolean {
  return fraction(column(rows, 1), (kind) => USUAL_KINDS.test(kind)) > 0.5;
}

interface OtherEnds {
  ends: [source: number, target: number];
  /** Numbers may also agree by chance, as the items and counts of a two-mode network do. */
  sure: boolean;
}

/** Undefined where the first two columns will do. They may instead hold a row number, a time or a score. */
export function otherEnds(body: Row[]): OtherEnds | undefined {
  const width = usualWidth(body);
  if (width < 3 || fraction(body, ({ cells }) => cells.length >= 3) < 0.9) return undefined;
  const names = [0, 1, 2].map((i) => new Set(column(body, i).filter((cell) => !isMissing(cell))));
  const shared = (i: number, j: number): number => [...names[i]].filter((name) => names[j].has(name)).length;
  if (shared(0, 1) > 0) return undefined;
  if (hasUsualKinds(body)) return { ends: [0, 2], sure: true };

  const isText = (i: number): boolean => numericPart(body, i) < 0.5;
  const agree = (i: number, j: number): boolean =>
    shared(i, j) >= Math.max(2, Math.min(names[i].size, names[j].size) / 5);
  if (isText(0) && isText(2) && agree(0, 2) && shared(1, 2) === 0) return { ends: [0, 2], sure: true };
  if (!agree(1, 2) || shared(0, 2) > 0) return undefined;
  const firsts = column(body, 0);
  if (isText(1) && isText(2))
    return firsts.every(isNumeric) || allDistinct(firsts) ? { ends: [1, 2], sure: true } : undefined;

  const inOrder = firsts.every((cell, i) => isWhole(cell) && Number(cell) >= Number(firsts[i - 1] ?? 0));
  const alike = shared(1, 2) >= Math.max(10, names[1].size / 2, names[2].size / 2);
  return inOrder && alike ? { ends: [1, 2], sure: holdsTimes(body, 0) } : undefined;
}
