// A node and a term in each row, in either order, perhaps with the term's name: as from BioMart or msigdbr.
import type { Guess, NodeLookup } from '../read/attributes/node-lookup.ts';
import { isNumeric } from '../read/numerals.ts';
import { allDistinct, column, fraction, isDict, usualWidth } from '../read/table/shape.ts';
import type { Table } from '../read/table/table.ts';
import { plainName } from '../read/table/words.ts';
import { SetCollector } from './collector.ts';

const TERM_HEADING = /\b(?:terms?|go|pathways?|annotations?|sets?|gs|keywords?|phenotypes?)\b/;
const TERM_ID = /^(?:[A-Za-z]+:\d{5,}|R-[A-Z]{3}-\d+)$/;

/** Whether a value of one column comes with the same value of the other, but for a few slips. */
function settles(rows: string[][], from: number, to: number): boolean {
  const pairs = new Set(rows.map((cells) => `${cells[from]}\t${cells[to]}`));
  return new Set(rows.map((cells) => cells[from])).size >= 0.95 * pairs.size;
}

/** Undefined for other tables. One that has a single row for each node is a node table, whatever its columns hold. */
export function guessTermTable(table: Table, name: string, target: NodeLookup): Guess | undefined {
  // A title above the header has fewer cells.
  const usual = usualWidth(table.sample);
  const sample = table.sample.slice(table.sample.findIndex(({ cells }) => cells.length >= usual));
  const width = Math.max(usual, sample[0].cells.length);
  if (sample.length < 3 || width < 2 || width > 20) return undefined;
  const [first, body] = [sample[0].cells, sample.slice(1)];
  const places = Array.from({ length: width }, (_, i) => i);
  const filled = (i: number): string[] => column(body, i).filter(Boolean);
  const headed = !first.some(
    (cell, i) => target.find(cell) >= 0 || TERM_ID.test(cell) || filled(i).includes(cell),
  );
  const holdsTerms = (i: number): boolean =>
    filled(i).length > 0 &&
    !filled(i).every((cell) => isNumeric(cell) || isDict(cell)) &&
    target.matchedPart(filled(i)) < 0.05;
  const announced = (i: number): boolean => headed && TERM_HEADING.test(plainName(first[i] ?? ''));
  const term =
    places.find((i) => holdsTerms(i) && fraction(filled(i), (cell) => TERM_ID.test(cell)) > 0.9) ??
    places.find((i) => holdsTerms(i) && announced(i));
  if (term === undefined && (width > 2 || headed)) return undefined;

  // The first rows of a table for a whole genome may name no node at all.
  const rows: string[][] = [];
  table.each((headed ? body : sample)[0].line, (cells) => rows.push(cells));
  const nodesIn = places.map((i) => (i === term ? [] : rows.filter((cells) => target.find(cells[i]) >= 0)));
  const key = nodesIn.reduce((best, { length }, i) => (length > nodesIn[best].length ? i : best), 0);
  const at = term ?? 1 - key;
  const found = nodesIn[key].map((cells) => cells[key]);
  if (allDistinct(found) || !holdsTerms(at)) return undefined;
  // With nothing to announce terms, these could be the links of a two-mode network.
  if (term === undefined && new Set(found).size < target.nodeCount / 2) return undefined;
  const some = rows.slice(0, 5000).filter((cells) => cells[at]);
  const words = places.find(
    (i) => i !== key && i !== at && holdsTerms(i) && settles(some, at, i) && settles(some, i, at),
  );
  return {
    likely: true,
    read() {
      const sets = new SetCollector(target);
      for (const cells of rows) if (cells[at]) sets.add(cells[at], cells[words ?? at] ?? '', [cells[key]]);
      return sets.result(headed ? first[at] || name : name);
    },
  };
}
