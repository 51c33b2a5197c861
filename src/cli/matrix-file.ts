import { counted } from '../engine/core/numbers.ts';
import { ReadError } from '../formats/dataset.ts';
import { inFile } from './errors.ts';
import { eachLine, excerpt } from './input.ts';
import { decimal } from './values.ts';

interface MatrixKind {
  /** What a cell must be, for the message. */
  cell: string;
  low: number;
  high: number;
  square: boolean;
}

export const STRENGTH_MATRIX: MatrixKind = {
  cell: 'a strength of 0 or more',
  low: 0,
  high: Number.MAX_VALUE,
  square: false,
};

/** With room for the rounding of another program. */
export const CORRELATION_MATRIX: MatrixKind = {
  cell: 'a correlation from -1 to 1',
  low: -1.000001,
  high: 1.000001,
  square: true,
};

/** Hands over a row at a time, as these files are dense and may be huge. Gives the matrix's width. */
export function readMatrixFile(
  path: string,
  { cell, low, high, square }: MatrixKind,
  onRow: (values: number[], row: number) => void,
): Promise<number> {
  return inFile(path, async () => {
    let width = 0;
    let rows = 0;
    await eachLine(path, ({ text, line }) => {
      const words = text.split(/\s*,\s*|\s+/);
      const values = words.map(decimal);
      const bad = values.findIndex((value) => !(value >= low && value <= high));
      if (bad >= 0)
        throw new ReadError(`${excerpt(words[bad])} in column ${bad + 1} is not ${cell}.`, { line });
      width ||= values.length;
      if (values.length !== width) {
        throw new ReadError(`The row has ${counted(values.length, 'value')}, but the first has ${width}.`, {
          line,
        });
      }
      onRow(values, rows++);
    });
    if (rows === 0) throw new ReadError('The file is empty.');
    if (square && rows !== width) {
      throw new ReadError(
        `A correlation matrix is square, but this has ${counted(rows, 'row')} of ${width}.`,
      );
    }
    return width;
  });
}
