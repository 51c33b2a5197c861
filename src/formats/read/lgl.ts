// LGL, which igraph writes: "# node", then a line for each neighbour, with or without a weight.
// Read as a table, its nodes would pass for comments and its weights for nodes.
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { Lines } from './lines.ts';
import { isNumeric, readWeight } from './numerals.ts';

export function isLgl(head: string): boolean {
  const rows = head
    .split('\n', 200)
    .slice(0, -1)
    .map((line) => line.trim().split(/\s+/))
    .filter(([first]) => first !== '');
  const heads = new Set(rows.filter(([first]) => first === '#').map(([, name]) => name));
  const others = rows.filter(([first]) => first !== '#');
  return (
    rows[0]?.[0] === '#' &&
    rows.every((row) =>
      row[0] === '#' ? row.length === 2 : row.length === 1 || (row.length === 2 && isNumeric(row[1])),
    ) &&
    others.some(([name]) => heads.has(name))
  );
}

export function readLgl(text: string, draft: Draft): string {
  const lines = new Lines(text);
  let from = -1;
  for (let content = lines.next(); content !== null; content = lines.next()) {
    const { line } = lines;
    const [first, second, third] = content.trim().split(/\s+/);
    if (third !== undefined || (first === '#' && second === undefined)) {
      throw new ReadError('A line of LGL is either “# node” or a neighbour and its weight.', { line });
    }
    if (first === '#') from = draft.node(second);
    else if (first !== '') {
      const to = draft.node(first);
      const weight = readWeight(draft, second ?? '1', 'point', line);
      if (weight !== null) draft.link(from, to, weight, false);
    }
  }
  return 'Read as an LGL file.';
}
