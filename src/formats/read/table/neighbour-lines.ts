// NetworkX's multi-line adjacency list: "node count", then a line "neighbour {…}" for each of its links.
import { ReadError } from '../../dataset.ts';
import type { Draft } from '../draft.ts';
import { isWhole, readWeight } from '../numerals.ts';
import { dictWeight } from './dicts.ts';
import { isDict } from './shape.ts';
import type { Table } from './table.ts';

export function isNeighbourLines({ sample }: Table): boolean {
  const first = sample.findIndex(({ cells }) => isDict(cells.at(-1)));
  return (
    first > 0 &&
    sample.slice(0, first).every(({ cells }) => isWhole(cells.at(-1) ?? '')) &&
    sample.some(({ cells }) => cells.length === 2 && isDict(cells[1]))
  );
}

export function readNeighbourLines(table: Table, draft: Draft): string {
  let from = -1;
  let due = 0;
  let countLine = 0;
  const miscounted = (): ReadError =>
    new ReadError('The number of neighbours that follow differs from the count on this line.', {
      line: countLine,
    });
  table.each(table.sample[0].line, (cells, line) => {
    const last = cells[cells.length - 1];
    if (cells.length < 2 || !(isDict(last) || isWhole(last)))
      throw new ReadError('A node with its count, or a neighbour with its {…}, was expected.', { line });
    if (isDict(last) !== due > 0) throw miscounted();
    const node = draft.node(cells.slice(0, -1).join(' '));
    if (due === 0) {
      [from, due, countLine] = [node, Number(last), line];
      return;
    }
    due--;
    const weight = readWeight(draft, dictWeight(last), 'point', line);
    if (weight !== null) draft.link(from, node, weight, false);
  });
  if (due > 0) throw miscounted();
  return 'an adjacency list, with a line for each neighbour';
}
