// Adjacency lists: a node, then its neighbours.
import type { Draft } from '../draft.ts';
import { isMissing, isNumeric, isWhole } from '../numerals.ts';
import type { Pair } from './pairs.ts';
import type { Row, Separator } from './rows.ts';
import { allDistinct, column, fraction, greatestWidth, isDict, numericPart } from './shape.ts';
import type { Table } from './table.ts';

/** The way of textbooks: "a: b, c". */
function usesColons(body: Row[], separator: Separator): boolean {
  const firsts = column(body, 0);
  return (
    separator !== 'tab' &&
    body.length > 1 &&
    firsts.every((cell) => /:(?: |$)/.test(cell)) &&
    allDistinct(firsts)
  );
}

function unpacked(cell: string): string[] {
  return cell
    .replace(/^[[{]|[\]}],?$/g, '')
    .split(/[,;]/)
    .map((name) => name.trim().replace(/^'(.*)'$/, '$1'));
}

/** A node, and all its neighbours in a single second cell: "b, c" or [2, 3]. */
function packsNeighbours(body: Row[]): boolean {
  const firsts = column(body, 0);
  const packed = column(body, 1).filter((cell) => /[,;]/.test(cell));
  if (greatestWidth(body) !== 2 || packed.length < 2 || !allDistinct(firsts)) return false;
  const nodes = new Set(firsts);
  const names = packed.flatMap(unpacked);
  if (packed.some((cell) => nodes.has(cell))) return false;
  const numbered = [...firsts, ...names].every(isWhole) && !packed.every(isNumeric);
  return numbered || fraction(names, (name) => nodes.has(name)) > 0.6;
}

interface Signs {
  widths: Set<number>;
  width: number;
  /** No node starts two rows. */
  once: boolean;
  /** The part of the neighbours that start a row of their own. */
  closed: number;
  /** The cells after the second. */
  extras: string[];
}

/** Whole numbers after the second cell may be neighbours, or weights and times. */
function isNumberedList(body: Row[], { widths, width, once, closed, extras }: Signs): boolean | undefined {
  if (!extras.every(isWhole)) return false;
  const repeats = body.some(({ cells }) => !allDistinct(cells.slice(1)));
  if (widths.size === 1) return once && width > 3 && closed === 1 && !repeats;
  if (width === 3) return once && widths.has(1) && closed === 1;
  if (once) return !repeats || widths.size > 2;
  return widths.size > 3 ? undefined : false;
}

/** Words after the second cell may be neighbours, labels, or the rest of a name that was split. */
function isNamedList(
  body: Row[],
  { widths, width, once, closed, extras }: Signs,
  spaced: boolean,
): boolean | undefined {
  const words = extras.filter((cell) => !isNumeric(cell) && !isMissing(cell));
  const wordy = fraction(body, ({ cells }) => cells.slice(2).some((cell) => !isNumeric(cell)));
  // A few rows with a word too many are faults, which the reader of links will point out.
  if (words.length === 0 || (wordy < 0.3 && !widths.has(1))) return false;
  const nodes = new Set([...column(body, 0), ...column(body, 1)]);
  const known = fraction(words, (cell) => nodes.has(cell));
  const weighted = fraction(extras, isNumeric) > fraction([...nodes], isNumeric) + 0.2;
  if (!spaced) {
    if (weighted || widths.size === 1) return !weighted && once && closed === 1;
    if (once && (widths.size > 2 || known >= 0.5)) return true;
    return known >= 0.5 || widths.size > 3 ? undefined : false;
  }
  if (!weighted && once && closed >= 0.5 && (widths.size > 1 || known === 1)) return true;
  // Even columns with a single column of labels among them.
  const textColumns = Array.from({ length: Math.min(width, 20) }, (_, i) => i).filter(
    (i) => i > 1 && numericPart(body, i) < 1,
  );
  return widths.size === 1 && body.length > 1 && known === 0 && textColumns.length === 1 ? false : undefined;
}

/** True or false where the rows show which, and undefined where only the user can tell. */
export function isList(body: Row[], separator: Separator, headed: boolean, ends: Pair): boolean | undefined {
  if (packsNeighbours(body)) return true;
  if (headed) return false;
  if (usesColons(body, separator)) return true;
  const width = greatestWidth(body);
  const isLinkLike = ({ cells }: Row): boolean =>
    cells.some((cell, i) => cell === '' || isDict(cell) || (i > 1 && /^[#%]/.test(cell)));
  if (width < 3 || body.some(isLinkLike)) return false;
  const firsts = new Set(column(body, 0));
  const signs: Signs = {
    widths: new Set(body.map(({ cells }) => cells.length)),
    width,
    once: firsts.size === body.length,
    closed: fraction(
      body.flatMap(({ cells }) => cells.slice(1)),
      (cell) => firsts.has(cell),
    ),
    extras: body.flatMap(({ cells }) => cells.slice(2)),
  };
  const seconds = new Set(column(body, 1));
  const endsLater =
    ends.target.index > 1 && ends.shared > 0 && ![...seconds].some((cell) => firsts.has(cell));
  // First names and surnames would also give two pairs of columns that share names.
  const twoWords =
    separator === 'whitespace' &&
    numericPart(body, 1) === 0 &&
    column(body, 3).some((cell) => seconds.has(cell));
  if (signs.widths.size === 1 && endsLater) return twoWords ? undefined : false;
  const numbered = body.every(({ cells }) => cells.slice(0, 2).every(isWhole));
  return numbered ? isNumberedList(body, signs) : isNamedList(body, signs, separator === 'whitespace');
}

export function readList(table: Table, body: Row[], draft: Draft): string {
  const colons = usesColons(body, table.separator);
  const packed = packsNeighbours(body);
  const namesIn = ([first, ...rest]: string[]): string[] => {
    if (!colons) return [first, ...(packed ? rest.flatMap(unpacked) : rest)];
    const [node, ...more] = first.split(/:(?: |$)/);
    return [node, ...[...more, ...rest].flatMap(unpacked)];
  };
  table.each(body[0]?.line ?? Infinity, (cells) => {
    const [from, ...others] = namesIn(cells)
      .filter(Boolean)
      .map((name) => draft.node(name));
    for (const to of others) draft.link(from, to, 1, false);
  });
  return 'an adjacency list, with a node and then its neighbours in each row';
}
