// How the cells at the two ends of a link become the ids of nodes.
import type { Draft } from '../draft.ts';
import { isWhole } from '../numerals.ts';
import { quoted } from '../wording.ts';
import { OWN_HEADER } from './header.ts';
import { CYTOSCAPE_NAME, type LinkColumns } from './link-columns.ts';
import type { Row } from './rows.ts';
import { column, fraction } from './shape.ts';

/** Returns '' for a cell that names no node. */
export type Namer = (cell: string) => string;

/** Undoes the apostrophe with which our exports keep a spreadsheet from running a name as a formula. */
export function unguarded(name: string): string {
  return /^'['\s]*[=+\-@]/.test(name) ? name.slice(1) : name;
}

/** For the source and the target. `twoMode` says that each column numbers its own nodes, as in KONECT. */
export function namers(
  body: Row[],
  { source, target, names }: LinkColumns,
  twoMode: boolean,
  draft: Draft,
): Namer[] {
  if (source === target) return [1, 2].map((end) => (cell) => CYTOSCAPE_NAME.exec(cell)?.[end] ?? '');
  if (twoMode) {
    draft.notices.push(
      'The two columns number different kinds of node, so their names start with A and with B.',
    );
    return ['A', 'B'].map((kind) => (cell) => cell && kind + cell);
  }
  if (names.join() === OWN_HEADER) return [unguarded, unguarded];
  // BioGRID writes a dash for a name that it does not have.
  if (/^official.symbol/i.test(names[source] ?? ''))
    return [0, 1].map(() => (cell) => (cell === '-' ? '' : cell));
  // One gap in a column of whole numbers makes pandas write the whole column as 1.0, 2.0…
  const sides = [column(body, source), column(body, target)];
  // NumPy's savetxt writes 7 as 7.000000000000000000e+00.
  const isSpeltOut = (cell: string): boolean =>
    /^\d\.\d+e\+\d\d$/.test(cell) && Number.isSafeInteger(Number(cell));
  if (sides.flat().every(isSpeltOut))
    return sides.map(() => (cell) => (isSpeltOut(cell) ? String(Number(cell)) : cell));
  // R writes a round number such as 100000 as 1e+05.
  const numbered = fraction(sides.flat(), isWhole) > 0.5;
  const inFull = (cell: string): string =>
    cell.length > 4 && cell[cell.length - 4] === 'e' && /^\d(?:\.\d+)?e\+(?:0\d|1[0-5])$/.test(cell)
      ? String(Number(cell))
      : cell;
  return sides.map((cells, end) => {
    const pointed = cells.length > 0 && cells.every((cell) => /^\d+\.0$/.test(cell));
    if (!pointed || !sides[1 - end].every(isWhole)) return numbered ? inFull : (cell) => cell;
    draft.notices.push(
      `Took names such as ${quoted(cells[0])} for the whole numbers used in the other column.`,
    );
    return (cell) => cell.replace(/\.0$/, '');
  });
}
