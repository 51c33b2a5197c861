// A row for each node, with its name in one column and attributes in the others.
import type { Attribute } from '../../dataset.ts';
import { toAttribute, toText } from '../columns.ts';
import { checkLimit } from '../limits.ts';
import { isNumeric, isWhole } from '../numerals.ts';
import { findEnds } from '../table/header.ts';
import { unguarded } from '../table/link-ends.ts';
import { asMatrix, isMatrix, mayBeMatrix } from '../table/matrix-shape.ts';
import type { Row } from '../table/rows.ts';
import { allDistinct, column, greatestWidth, isDict, numericPart, usualWidth } from '../table/shape.ts';
import { type Table, unmarked } from '../table/table.ts';
import { plainName, stemOf } from '../table/words.ts';
import { quoted } from '../wording.ts';
import type { AddedAttributes, Guess, NodeLookup } from './node-lookup.ts';

const KEY_NAME = /^(?:node|vertex|id|name|label|node (?:id|name)|shared name|gene|protein|symbol)$/;
const GROUP_NAME =
  /\b(?:group|module|cluster|community|class|partition|faction|club|complex|category|department|conference)\b/;

interface NodeTable {
  /** The column with the names. */
  key: number;
  header: string[] | undefined;
  body: Row[];
}

function isKeyName(name = ''): boolean {
  return KEY_NAME.test(plainName(name));
}

/** The column that names the most nodes. */
function findKey(sample: Row[], target: NodeLookup): number {
  const scores = Array.from({ length: Math.min(greatestWidth(sample), 200) }, (_, i) => {
    const found = new Set(column(sample, i).map((cell) => target.find(cell)));
    found.delete(-1);
    if (sample.slice(0, 5).some(({ cells }) => isKeyName(cells[i]))) return 2 * found.size;
    // Row numbers from R or pandas match numbered nodes by accident.
    return sample[0].cells[i] === '' ? 0.6 * found.size : found.size;
  });
  return scores.indexOf(Math.max(...scores));
}

/** A row above the first node is a header, unless it has values like the rows below. */
function isHeader({ cells }: Row, below: Row[], key: number): boolean {
  const isValue = (cell: string, i: number): boolean =>
    i === key || isNumeric(cell) || column(below, i).includes(cell);
  return !cells[key] || isKeyName(cells[key]) || !cells.slice(0, 50).every(isValue);
}

function layOut({ sample, preamble, separator }: Table, target: NodeLookup): NodeTable {
  const key = findKey(sample, target);
  const firstNode = sample.findIndex(({ cells }) => target.find(cells[key]) >= 0);
  const full = Math.max(2, usualWidth(sample) - 1);
  const at = sample.slice(0, Math.max(0, firstNode)).findIndex(({ cells }) => cells.length >= full);
  if (at >= 0 && isHeader(sample[at], sample.slice(at + 1), key)) {
    const body = sample.slice(at + 1);
    const { cells } = sample[at];
    // R gives its row names no heading.
    return { key, body, header: cells.length === usualWidth(body) - 1 ? ['', ...cells] : cells };
  }
  const comment = preamble.at(-1);
  const cells = comment && unmarked(comment, separator);
  return { key, body: sample, header: cells?.length === usualWidth(sample) ? cells : undefined };
}

function isSquareMatrix(table: Table): boolean {
  const matrix = mayBeMatrix(table.sample) ? asMatrix(table, table.sample, undefined) : undefined;
  return matrix?.square === true && isMatrix(matrix) === true;
}

/** Class numbers look like numbered nodes, but each node has a row, the classes are few and follow no links. */
function holdsClasses(table: Table, { key, body }: NodeTable, other: number, target: NodeLookup): boolean {
  const keys = column(body, key);
  const classes = column(body, other);
  const rows = table.countRows(body[0].line);
  // A tree also has a row for each node, with its parent, but none for the root.
  const listed = new Set(keys);
  if (rows === body.length && classes.some((cell) => target.find(cell) >= 0 && !listed.has(cell)))
    return false;
  return (
    key < other &&
    rows > 0.9 * target.nodeCount &&
    rows < 1.5 * target.nodeCount &&
    new Set(keys).size > 0.7 * keys.length &&
    classes.every(isWhole) &&
    new Set(classes).size <= keys.length / 2 &&
    target.linkedPart(body.map(({ cells }) => [cells[key], cells[other]])) < 0.6
  );
}

function isLikely(table: Table, layout: NodeTable, target: NodeLookup): boolean {
  const { key, header = [], body } = layout;
  const keys = column(body, key);
  const matched = target.matchedPart(keys);
  const ends = findEnds(header);
  if (matched === 0 || ends?.sure || ends?.source === key || ends?.target === key) return false;
  if (body.some(({ cells }) => cells.some(isDict)) || isSquareMatrix(table)) return false;

  const others = [0, 1, 2].filter((i) => i !== key && target.matchedPart(column(body, i)) > 0.5);
  // A header that names nodes settles it, unless a second column of text names nodes too.
  const describes = (i: number): boolean => numericPart(body, i) === 1 || isKeyName(header[i]);
  if (isKeyName(header[key]) && others.every(describes)) {
    if (allDistinct(keys) || header.some((name) => GROUP_NAME.test(plainName(name)))) return true;
  }
  // Any two networks of numbered nodes share many names.
  if (matched < (keys.some(isNumeric) ? 0.95 : 0.5)) return false;
  if (others.length > 0) return holdsClasses(table, layout, others[0], target);
  const numbered = [0, 1].every((i) => column(body, i).every(isWhole));
  if (numbered && header.length === 0) return holdsClasses(table, layout, 1, target);
  return new Set(keys).size > keys.length / 3;
}

/** Nodes with several rows and different text in a column are in several groups. */
function asGroups(name: string, entries: [node: number, label: string | undefined][]): Attribute {
  const groups = new Map<string, Set<number>>();
  for (const [node, label] of entries) {
    if (label !== undefined) groups.set(label, (groups.get(label) ?? new Set<number>()).add(node));
  }
  return {
    name,
    kind: 'groups',
    labels: [...groups.keys()],
    members: [...groups.values()].map((group) => [...group]),
  };
}

function readNodeTable(
  table: Table,
  { key, header, body }: NodeTable,
  stem: string,
  target: NodeLookup,
): AddedAttributes {
  const columns: { values: (string | undefined)[]; further: [node: number, value: string][] }[] = [];
  table.each(body[0]?.line ?? Infinity, (cells) => {
    const node = target.take(cells[key]);
    if (node < 0) return;
    checkLimit('cells', cells.length * target.nodeCount);
    for (const [i, cell] of cells.entries()) {
      if (i === key || cell === '' || (i === 0 && header?.[0] === '')) continue;
      columns[i] ??= { values: [], further: [] };
      columns[i].values[node] ??= cell;
      if (columns[i].values[node] !== cell) columns[i].further.push([node, cell]);
    }
  });
  const single = columns.filter(Boolean).length === 1;
  const taken = new Set<string>();
  const notices: string[] = [];
  const attributes = columns.flatMap(({ values, further }, i) => {
    const heading = header?.[i] || (single ? stem : `Column ${i + 1}`);
    const name = taken.has(heading) ? `${heading} (column ${i + 1})` : heading;
    taken.add(name);
    const classes =
      (header?.[i] ? GROUP_NAME.test(plainName(name)) : single) &&
      values.every((value) => isWhole(value ?? '0'));
    const attribute = (classes ? toText : toAttribute)(name, values, target.nodeCount);
    if (further.length === 0) return attribute;
    if (attribute.kind === 'text') return asGroups(name, [...values.entries(), ...further]);
    notices.push(`Kept only the first value of ${quoted(name)} for nodes that have several rows.`);
    return attribute;
  });
  const isLabel = ({ name, kind }: Attribute, words: RegExp): boolean =>
    kind === 'text' && words.test(plainName(name));
  const isName = (attribute: Attribute): boolean =>
    attribute.kind === 'text' && new Set(attribute.values).size > attribute.values.filter(Boolean).length / 2;
  const label =
    attributes.filter(isName).find((one) => isLabel(one, /^label$/)) ??
    attributes
      .filter(isName)
      .find((one) => target.isNumbered() && isLabel(one, /(?:^| )name$|^(?:title|symbol)$/));
  return { ...target.result(attributes, notices), label };
}

/**
 * The names that a table adds to the network. It must be the network's own list of nodes, and not a table of
 * measurements on a whole genome or school.
 */
function unlinkedNames(
  table: Table,
  { key, header = [], body }: NodeTable,
  stem: string,
  target: NodeLookup,
): string[] {
  const known = new Set<number>();
  const unknown = new Set<string>();
  table.each(body[0]?.line ?? Infinity, (cells) => {
    const node = target.find(cells[key]);
    if (node >= 0) known.add(node);
    else if (cells[key]) unknown.add(cells[key]);
  });
  const names = header.map(plainName);
  const declared = /node|vert/i.test(stem) || (names[key] === 'id' && names.includes('label'));
  const likely = /^(?:id|name|node|vertex|node id)$/.test(names[key] ?? '') && unknown.size <= known.size / 2;
  const guarded = names[1] === 'module' && names[2] === 'module name';
  return known.size >= 0.9 * target.nodeCount && (declared || likely)
    ? [...unknown].map((name) => (guarded ? unguarded(name) : name))
    : [];
}

function isMostlyKeys({ key, body }: NodeTable, target: NodeLookup): boolean {
  const keys = column(body, key);
  return target.matchedPart(keys) > 0 && new Set(keys).size > keys.length / 2;
}

/** `headed` says that the header leaves no doubt that this is a table, of nodes or of links. */
export function guessNodeTable(table: Table, stem: string, target: NodeLookup): Guess & { headed: boolean } {
  target.acceptKind(stemOf(table.sample[0].cells[0]));
  const layout = layOut(table, target);
  const { header = [], key } = layout;
  return {
    likely: isLikely(table, layout, target),
    describes: isMostlyKeys(layout, target),
    unlinked: () => unlinkedNames(table, layout, stem, target),
    headed: isKeyName(header[key]) || findEnds(header)?.sure === true,
    read: () => readNodeTable(table, layout, stem, target),
  };
}
