import { isNumeric } from '../numerals.ts';
import { type Row, type Separator, sampleRows } from './rows.ts';
import { column, fraction, isDict, usualWidth } from './shape.ts';

/** On a tie the earlier wins: names hold commas more often than semicolons, and tabs hardly ever. */
const DELIMITERS = ['tab', 'semicolon', 'comma', 'bar'] as const;

/** Rows that tell something about the separator: no comments, and not the titles at the top. */
function telling(head: string, separator: Separator, skip: number): Row[] {
  const all = sampleRows(head, separator, skip);
  const plain = all.filter(({ marked }) => !marked);
  const rows = plain.length > 0 ? plain : all;
  return rows.slice(Math.min(60, Math.floor(rows.length / 3)));
}

/** Whether a delimiter that is on most lines is nonetheless no better than splitting at all blanks. */
function blanksFitBetter(words: Row[], delimited: Row[], delimiter: Separator): boolean {
  const mostly = (rows: Row[], test: (cells: string[]) => boolean): boolean =>
    fraction(rows, ({ cells }) => test(cells)) > 0.9;
  if (!mostly(words, (cells) => cells.length > 1)) return false;
  if (delimiter === 'tab') {
    // Tabs used for alignment, or mixed with spaces.
    const width = usualWidth(words);
    const even = words.every(({ cells }) => cells.length === width);
    const uneven = delimited.some(({ cells }) => cells.length !== width);
    if (words.every(({ cells }) => cells.every(isNumeric))) {
      const spaced = delimited.some(({ cells }) => cells.slice(0, 2).some((cell) => cell.includes(' ')));
      return spaced || (even && uneven && delimited.every(({ cells }) => cells.length >= width));
    }
    if (!even || !uneven) return false;
    if (delimited.some(({ cells }) => cells.length === 1)) return true;
    if (delimited.every(({ cells }) => cells.filter(Boolean).length === width)) {
      return delimited.some(({ cells }) => cells.length === width);
    }
    const firsts = new Set(column(words, 0));
    const pairThenWeight = delimited.every(({ cells }) => cells.length === 2 && isNumeric(cells[1]));
    return width === 3 && pairThenWeight && column(words, 1).some((cell) => firsts.has(cell));
  }
  if (words.some(({ cells }) => isDict(cells[2])) && !delimited.some(({ cells }) => isDict(cells[2])))
    return true;
  // Decimal commas, or bars inside the names of sequences.
  if (delimiter === 'bar') return mostly(words, (cells) => cells[0].includes('|') && cells[1]?.includes('|'));
  return (
    delimiter === 'comma' &&
    mostly(
      words,
      (cells) => cells.length > 2 && cells.every((cell) => !cell.includes(',') || isNumeric(cell)),
    ) &&
    (mostly(words, (cells) => !cells[0].includes(',') && !cells[1].includes(',')) || usualWidth(words) > 3)
  );
}

/** The delimiter that splits the most rows, if it splits most of them; otherwise blanks. */
export function detectSeparator(text: string, skip: number): Separator {
  const cut = text.indexOf('\n', 200_000);
  const head = cut < 0 || skip > 100 ? text : text.slice(0, cut);
  const words = telling(head, 'whitespace', skip);
  let best: { separator: Separator; rows: Row[]; score: number } | undefined;
  for (const separator of DELIMITERS) {
    const rows = telling(head, separator, skip);
    const split = fraction(rows, ({ cells }) => cells.length > 1);
    // A delimiter that cuts through quoted names is the wrong one.
    const broken = fraction(rows, ({ cells }) => cells.some((cell) => /^"|"$/.test(cell)));
    const lone = fraction(words, ({ cells }) => cells.length === 1);
    const score = split - broken / 2;
    const enough = split >= 0.5 || (split > 0 && split + lone >= 1);
    if (enough && score > (best?.score ?? 0)) best = { separator, rows, score };
  }
  if (!best) return 'whitespace';
  const cutsQuotes =
    best.score <= 0.5 &&
    words.every(({ cells }) => cells.length > 1 && !cells.join().includes('"')) &&
    head.includes('"');
  return cutsQuotes || blanksFitBetter(words, best.rows, best.separator) ? 'whitespace' : best.separator;
}
