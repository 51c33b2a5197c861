// Adjacency lists: a node, then its neighbours.
import type { Draft } from '../draft.ts';
import { isNumeric, isWhole } from '../numerals.ts';
import type { Row, Separator } from './rows.ts';
import { allDistinct, fraction, greatestWidth, isDict } from './shape.ts';
import type { Table } from './table.ts';

/** Also takes "a: b, c", in which a colon follows the node. */
function namesIn(cells: string[], separator: Separator): string[] {
  const colon = /^(.*?) ?:(?: (.*))?$/.exec(cells[0]);
  const names = colon && separator !== 'tab' ? [colon[1], colon[2], ...cells.slice(1)] : cells;
  return names.filter(Boolean);
}

/** True or false where the rows show which, and undefined where only the user can tell. */
export function isList(body: Row[], separator: Separator): boolean | undefined {
  if (body.some(({ cells }) => cells.some(isDict))) return false;
  if (
    body.length > 1 &&
    body.every(({ cells }) => /:(?: |$)/.test(cells[0])) &&
    separator !== 'tab' &&
    allDistinct(body.map(({ cells }) => cells[0]))
  )
    return true;
  const width = greatestWidth(body);
  if (width < 3) return false;
  const firsts = body.map(({ cells }) => cells[0]);
  const ends = body.flatMap(({ cells }) => cells.slice(0, 2));
  const extras = body.flatMap(({ cells }) => cells.slice(2)).filter(Boolean);
  const numbered = ends.every(isWhole);
  // Weights, times and labels are of another kind than the nodes.
  if (numbered ? !extras.every(isWhole) : fraction(extras, isNumeric) > fraction(ends, isNumeric) + 0.2)
    return false;
  if (body.some(({ cells }) => cells.includes(''))) return false;

  const widths = new Set(body.map(({ cells }) => cells.length));
  const once = allDistinct(firsts);
  const heads = new Set(firsts);
  const closed = fraction(
    body.flatMap(({ cells }) => cells.slice(1)),
    (cell) => heads.has(cell),
  );
  const repeats = body.some(({ cells }) => !allDistinct(cells.slice(1)));
  if (numbered) {
    if (widths.size === 1) return once && width > 3 && closed === 1 && !repeats;
    if (width === 3) return once && widths.has(1) && closed === 1;
    if (once) return !repeats || widths.size > 2;
    return widths.size > 3 ? undefined : false;
  }
  const nodes = new Set(ends);
  const known = fraction(extras, (cell) => nodes.has(cell));
  if (separator === 'whitespace') {
    if (once && closed >= 0.5 && (widths.size > 1 || known === 1)) return true;
    return widths.size === 1 && width === 3 && body.length > 1 && known === 0 ? false : undefined;
  }
  if (widths.size === 1) return once && closed === 1;
  if (once && (widths.size > 2 || known >= 0.5)) return true;
  return known >= 0.5 || widths.size > 3 ? undefined : false;
}

export function readList(table: Table, body: Row[], draft: Draft): string {
  table.each(body[0]?.line ?? Infinity, (cells) => {
    const [from, ...others] = namesIn(cells, table.separator).map((name) => draft.node(name));
    for (const to of others) draft.link(from, to, 1, false);
  });
  return 'an adjacency list, with a node and then its neighbours in each row';
}
