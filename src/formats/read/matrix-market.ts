// Matrix Market, in its coordinate and array forms.
import { counted } from '../../engine/core/numbers.ts';
import { ReadError } from '../dataset.ts';
import type { Draft } from './draft.ts';
import { checkLimit } from './limits.ts';
import { Lines } from './lines.ts';
import { isWhole, readLoneWeight } from './numerals.ts';
import { quoted } from './wording.ts';

/** Network Repository's files have a single % here. Some lack the size line, and are plain lists of links. */
export function isMatrixMarket(head: string): boolean {
  if (!/^\s*%%? ?MatrixMarket/i.test(head)) return false;
  const first = new Lines(head).nextContent() ?? '';
  return !(/^.*coordinate/i.test(head.trimStart()) && /^\d+\s+\d+$/.test(first));
}

export function readMatrixMarket(text: string, draft: Draft): string {
  const banner = new Lines(text.trimStart()).next()?.toLowerCase() ?? '';
  if (/\bcomplex\b/.test(banner))
    throw new ReadError('The matrix holds complex numbers, which cannot be weights.', { line: 1 });
  const dense = /\barray\b/.test(banner);
  const half = /symmetric|hermitian/.test(banner);
  const skew = banner.includes('skew');
  const lines = new Lines(text);
  const size = (lines.nextContent() ?? '').split(/\s+/);
  const sizeLine = lines.line;
  if (size.length !== (dense ? 2 : 3) || !size.every(isWhole)) {
    throw new ReadError(
      `The numbers of rows${dense ? ' and columns' : ', columns and entries'} were expected here.`,
      { line: sizeLine },
    );
  }
  const [rows, columns, entries = half ? (rows * (rows + (skew ? -1 : 1))) / 2 : rows * columns] =
    size.map(Number);
  const square = rows === columns;
  checkLimit('nodes', square ? rows : rows + columns, sizeLine);
  if (!dense) checkLimit('links', entries, sizeLine);
  for (let i = 1; i <= rows; i++) draft.node(square ? String(i) : `Row ${i}`);
  for (let j = 1; j <= columns && !square; j++) draft.node(`Column ${j}`);
  if (!square) draft.markModes((node) => node < rows);

  const add = (row: number, column: number, value = '1'): void => {
    const weight = readLoneWeight(draft, value, lines.line);
    if (weight === null || (dense && weight === 0)) return;
    const to = square ? column : rows + column;
    draft.link(row, to, weight, square && (!half || skew));
    if (skew && row !== to) draft.link(to, row, -weight, true);
  };
  const index = (word: string | undefined, count: number, noun: string): number => {
    if (word !== undefined && isWhole(word) && Number(word) >= 1 && Number(word) <= count)
      return Number(word) - 1;
    const cause =
      word === undefined
        ? 'An entry needs a row and a column.'
        : `There is no ${noun} ${quoted(word)}: they are numbered from 1 to ${count}.`;
    throw new ReadError(cause, { line: lines.line });
  };

  let found = 0;
  // The array form goes down each column, from the diagonal if only half is given.
  let [row, column] = [skew ? 1 : 0, 0];
  for (let line = lines.nextContent(); line !== null; line = lines.nextContent()) {
    const words = line.split(/\s+/);
    if (!dense) {
      add(index(words[0], rows, 'row'), index(words[1], columns, 'column'), words[2]);
      found++;
      continue;
    }
    for (const word of words) {
      if (found++ < entries) add(row, column, word);
      if (++row >= rows) row = ++column * Number(half) + Number(skew);
    }
  }
  if (found !== entries) {
    throw new ReadError(
      `This line announces ${counted(entries, 'entry', 'entries')}, but the file has ${found.toLocaleString('en-US')}.`,
      { line: sizeLine },
    );
  }
  return `Read as a Matrix Market file${square ? '' : ' whose rows and columns are two kinds of node'}.`;
}
