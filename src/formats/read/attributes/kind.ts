// What a table says about the nodes of an open network, if it is not another list of links.
import type { Dataset } from '../../dataset.ts';
import { isNumeric, isWhole } from '../numerals.ts';
import { findEnds, plainName } from '../table/header.ts';
import { asMatrix, isMatrix, mayBeMatrix } from '../table/matrix.ts';
import type { Row } from '../table/rows.ts';
import {
  allDistinct,
  column,
  fraction,
  greatestWidth,
  isDict,
  isNumbering,
  numericPart,
  usualWidth,
} from '../table/shape.ts';
import { type Table, unmarked } from '../table/table.ts';
import type { NodeFinder } from './node-finder.ts';

export type Kind =
  /** A row for each node, named in the key column. */
  | { kind: 'nodes'; key: number; header: string[] | undefined; firstLine: number }
  /** A row for each group: `lead` cells that describe it, then its members. */
  | { kind: 'groups'; lead: number }
  /** A value a line, in the order of the nodes. */
  | { kind: 'values' };

export interface Guess {
  as: Kind;
  /** Whether that is likelier than the file being a network. */
  likely: boolean;
}

const KEY_NAME = /^(?:node|vertex|id|name|label|node (?:id|name)|shared name|gene|protein|symbol)$/;
export const GROUP_NAME =
  /\b(?:group|module|cluster|community|class|partition|faction|club|complex|category|department|conference)\b/;

/** The part of these pairs that are links of the network. */
function linkedPart(pairs: number[][], { network: { offset, neighbour } }: Dataset): number {
  return fraction(pairs, ([u, v]) => u >= 0 && neighbour.subarray(offset[u], offset[u + 1]).includes(v));
}

function asNodeTable(table: Table, find: NodeFinder, dataset: Dataset): Guess & { matched: number } {
  const { sample, preamble, separator } = table;
  const matchedIn = (rows: Row[], index: number): number =>
    fraction(rows, ({ cells }) => find(cells[index]) >= 0);
  const width = Math.min(greatestWidth(sample), 200);
  const scores = Array.from({ length: width }, (_, i) => {
    const found = new Set(column(sample, i).map(find));
    found.delete(-1);
    const named = sample.slice(0, 5).some(({ cells }) => KEY_NAME.test(plainName(cells[i] ?? '')));
    // Row numbers from R or pandas match numbered nodes by accident.
    return found.size * (named ? 2 : 1) * (sample[0].cells[i] === '' ? 0.6 : 1);
  });
  const key = scores.indexOf(Math.max(...scores));
  // The header is the first full row above the nodes, as rows for unknown nodes may follow it.
  const firstNode = Math.max(
    0,
    sample.findIndex(({ cells }) => find(cells[key]) >= 0),
  );
  const full = Math.max(2, usualWidth(sample) - 1);
  let at = sample.slice(0, firstNode).findIndex(({ cells }) => cells.length >= full);
  if (at >= 0 && !isHeader(sample[at], sample.slice(at + 1), key)) at = -1;
  const body = sample.slice(at + 1);
  const commented = preamble.length > 0 ? unmarked(preamble[preamble.length - 1], separator) : [];
  let header = at >= 0 ? sample[at].cells : commented.length === usualWidth(body) ? commented : undefined;
  if (header && at >= 0 && header.length === usualWidth(body) - 1) header = ['', ...header];
  const as: Kind = { kind: 'nodes', key, header, firstLine: body[0]?.line ?? Infinity };
  const matched = matchedIn(body, key);
  const guess = (likely: boolean): Guess & { matched: number } => ({ as, likely, matched });

  const keys = column(body, key);
  const covered = new Set(keys.map(find)).size / dataset.names.length;
  if (matched === 0 || (matched < 0.5 && covered < 0.5) || body.some(({ cells }) => cells.some(isDict)))
    return guess(false);
  const names = (header ?? []).map(plainName);
  const ends = header && findEnds(header);
  if (ends && [ends.source, ends.target].includes(key)) return guess(false);
  if (mayBeMatrix(sample)) {
    const matrix = asMatrix(table, sample, undefined);
    if (matrix.square && isMatrix(matrix)) return guess(false);
  }
  if (names.some((name) => GROUP_NAME.test(name))) return guess(true);
  const others = [...Array(Math.min(width, 3)).keys()].filter((i) => i !== key && matchedIn(body, i) > 0.5);
  // With a header that names nodes, only text can be a second column of them.
  if (
    KEY_NAME.test(names[key] ?? '') &&
    allDistinct(keys) &&
    others.every((i) => numericPart(body, i) === 1 || KEY_NAME.test(names[i] ?? ''))
  )
    return guess(true);
  if (others.length === 0) return guess(header !== undefined || new Set(keys).size > keys.length / 3);
  // Class numbers look like numbered nodes, but there are few of them and they follow no links.
  const pairs = body.map(({ cells }) => [find(cells[key]), find(cells[others[0]])]);
  const classes = new Set(column(body, others[0])).size;
  const once = new Set(keys).size > 0.7 * keys.length && (covered > 0.9 || keys.length >= 900);
  return guess(
    once &&
      column(body, others[0]).every(isWhole) &&
      classes <= keys.length / 2 &&
      linkedPart(pairs, dataset) < 0.6,
  );
}

/** A first row that names no node is a header, unless it has numbers or values like the rows below. */
function isHeader({ cells }: Row, below: Row[], key: number): boolean {
  if (KEY_NAME.test(plainName(cells[key] ?? '')) || !cells[key]) return true;
  const isValue = (cell: string, i: number): boolean =>
    (isNumeric(cell) && !isNumbering(cells.slice(1))) || (i !== key && column(below, i).includes(cell));
  return !cells.slice(0, 50).every((cell, i) => i === key || isValue(cell, i));
}

function asGroupList({ sample }: Table, find: NodeFinder, dataset: Dataset): Guess | undefined {
  const matchedAt = (index: number): number => fraction(column(sample, index), (cell) => find(cell) >= 0);
  // GMT gives a name and a description, and SNAP's circles a name.
  const lead = matchedAt(0) > 0.5 ? 0 : matchedAt(1) > 0.5 && !isGmtSize(sample) ? 1 : 2;
  const groups = sample.map(({ cells }) => cells.slice(lead).filter(Boolean));
  const members = groups.flat();
  const matched = fraction(members, (cell) => find(cell) >= 0);
  const widths = new Set(groups.map((group) => group.length));
  const largest = Math.max(...widths);
  if (matched === 0 || largest < (lead === 0 ? 3 : 2)) return undefined;
  const as: Kind = { kind: 'groups', lead };
  if (lead === 2) return widths.size > 1 || matchedAt(3) > 0.5 ? { as, likely: true } : undefined;
  // Rows of a table repeat their values; a group names each member once.
  if (matched < 0.8 || fraction(groups, allDistinct) < 0.95) return undefined;
  if (lead === 1) return widths.size > 1 || largest > 3 ? { as, likely: true } : undefined;
  const partition = allDistinct(members);
  if (widths.size < 3 && largest < 5 && !partition && members.length > 2 * new Set(members).size)
    return undefined;
  if (
    widths.size === 1 &&
    !partition &&
    (sample.length > largest * 4 || largest === 3) &&
    members.every(isWhole)
  )
    return undefined;
  // In an adjacency list each node starts one row, and is linked to the rest of it.
  const pairs = groups.flatMap(([first, ...rest]) =>
    rest.slice(0, 20).map((cell) => [find(first), find(cell)]),
  );
  const rowEach = allDistinct(column(sample, 0)) && sample.length > Math.min(dataset.names.length / 2, 900);
  return {
    as,
    likely: !rowEach || (sample.length < dataset.names.length && linkedPart(pairs, dataset) < 0.9),
  };
}

/** Some GMT files have a number for a description, which may equal a numbered node. */
function isGmtSize(sample: Row[]): boolean {
  return sample.every(({ cells }) => cells[1] === String(cells.length - 2));
}

export function guessKind(table: Table, find: NodeFinder, dataset: Dataset): Guess {
  const { sample } = table;
  if (greatestWidth(sample) === 1) {
    const inOrder = table.countRows(sample[0].line) === dataset.names.length;
    const listsNodes =
      allDistinct(column(sample, 0)) && fraction(sample, ({ cells }) => find(cells[0]) >= 0) > 0.5;
    return {
      as: listsNodes && !inOrder ? { kind: 'groups', lead: -1 } : { kind: 'values' },
      likely: inOrder || listsNodes,
    };
  }
  const nodes = asNodeTable(table, find, dataset);
  const header = nodes.as.kind === 'nodes' ? nodes.as.header : undefined;
  if (
    header &&
    (findEnds(header)?.sure || (nodes.likely && header.some((name) => KEY_NAME.test(plainName(name)))))
  )
    return nodes;
  return asGroupList(table, find, dataset) ?? nodes;
}
