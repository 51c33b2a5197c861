// Cells that list several names, such as the authors of a paper.
import type { ReadOptions } from '../../dataset.ts';
import { isNumeric } from '../numerals.ts';
import type { Profile } from './profile.ts';
import { fraction } from './shape.ts';

export type Split = NonNullable<ReadOptions['split']>;

const MARKS: Record<Exclude<Split, 'none'>, string> = {
  semicolon: ';',
  bar: '|',
  comma: ',',
  slash: '/',
  space: ' ',
};

/** The names in a cell, each once, and without the brackets and quotes of a list from Python or JSON. */
export function namesIn(cell: string, split: Split): string[] {
  if (split === 'none') return cell ? [cell] : [];
  const bracketed = /^\[.*\]$/s.test(cell);
  const names = (bracketed ? cell.slice(1, -1) : cell).split(MARKS[split]).map((name) => name.trim());
  return [...new Set(bracketed ? names.map((name) => name.replace(/^(['"])(.*)\1$/, '$2')) : names)].filter(
    Boolean,
  );
}

function listsBy(split: Split, column: Profile, other: Profile | undefined): boolean {
  const cells = [...column.counts.keys()];
  const several = cells.filter((cell) => namesIn(cell, split).length > 1);
  if (several.length < Math.max(2, cells.length / 20) || several.every(isNumeric)) return false;
  // "Doe, J" at both ends of links is one name.
  if (fraction(several, (cell) => other?.counts.has(cell) === true) > 0.1) return false;
  const lists = several.map((cell) => namesIn(cell, split));
  const names = lists.flat();
  const alone = fraction(names, (name) => column.counts.has(name) || other?.counts.has(name) === true);
  if (alone >= 0.6) return true;
  if (split === 'slash' || several.length < cells.length / 4) return false;
  const recurring = 1 - new Set(names).size / names.length;
  const lengths = new Set(lists.map(({ length }) => length)).size;
  if (split === 'semicolon') return recurring > 0 || lengths > 1;
  // Commas and bars also stand inside names, but their parts then keep their number and their places.
  const firsts = new Set(lists.map(([first]) => first));
  const moved = fraction(
    lists.flatMap((list) => list.slice(1)),
    (name) => firsts.has(name),
  );
  return recurring > 0.1 && (lengths > (split === 'bar' ? 1 : 2) || moved > 0.25);
}

/** What divides the names in a column's cells. `other` is the column at the other end of the links. */
export function findSplit(column: Profile, other?: Profile): Split {
  if (column.kind !== 'text') return 'none';
  return (
    (['semicolon', 'bar', 'comma', 'slash'] as const).find((split) => listsBy(split, column, other)) ?? 'none'
  );
}
