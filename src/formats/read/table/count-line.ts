import { isWhole } from '../numerals.ts';
import type { Row } from './rows.ts';
import { usualWidth } from './shape.ts';
import type { Table } from './table.ts';

/**
 * Whether a first row is "nodes links" or "rows columns entries". It looks just like a link, so it is
 * taken for a count only where its numbers agree with the rest of the file.
 */
export function isCountLine(table: Table, { cells }: Row, below: Row[]): boolean {
  if (cells.length < 2 || cells.length > 3 || !cells.every(isWhole) || below.length < 2) return false;
  const [first, second, last] = cells.map(Number);
  // A 0 or 1 after the counts says whether the links have weights or directions.
  const third = last <= 1 && usualWidth(below) === 2 ? undefined : last;
  const links = third ?? second;
  const likeLink = cells.length === usualWidth(below) && first !== second;
  if (first < 2 || 2 * links < below.length || (likeLink && third !== undefined)) return false;

  // Lines are far quicker to count than rows, and rule out most first links.
  const lines = table.countLines();
  if (2 * lines < links || lines > 4 * links + 200) return false;
  const rows = table.countRows(below[0].line);
  if (rows > 2 * links || 2 * rows < links) return false;
  const listedOnce = rows === links;
  const isNode = (row: string[]): boolean => row[0] === cells[1] || row[1] === cells[1];
  if (likeLink && !listedOnce && below.some((row) => isNode(row.cells))) return false;
  const nodes = new Set<string>();
  table.each(below[0].line, (row) => nodes.add(row[0]).add(row[1]));

  const nodeCounts = third === undefined ? [first] : [Math.max(first, second), first + second];
  const exact = nodeCounts.includes(nodes.size);
  // A count may be higher than the nodes seen, since those without links are in no row.
  const enough = nodeCounts.some((count) => count >= nodes.size);
  if (likeLink && nodes.has(cells[1])) return listedOnce && exact;
  return listedOnce || rows === 2 * links ? enough : exact && nodes.size > 20;
}
