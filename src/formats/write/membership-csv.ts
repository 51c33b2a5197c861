import { TOLERANCE } from '../../engine/core/numbers.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { type EncodedTexts, inPieces } from './bytes.ts';
import type { Pieces } from './chunks.ts';
import { COMMA, LINE_END, nameCells } from './csv.ts';
import { NUMBER_BYTES, putNumber, putWhole } from './decimal.ts';
import type { LevelData } from './level-data.ts';

export interface LevelStrengths extends Pick<LevelData, 'dataset' | 'level' | 'strengths' | 'exactNames'> {
  /** The node of the first row, where a level comes in blocks. */
  firstNode?: number;
}

/** The least strength of a node that has this share, or its strongest if that is less. */
function leastKept({ offset, value }: SparseRows, node: number, minShare: number): number {
  let total = 0;
  let strongest = 0;
  for (let i = offset[node]; i < offset[node + 1]; i++) {
    total += value[i];
    if (value[i] > strongest) strongest = value[i];
  }
  return Math.min(strongest, minShare * total) * (1 - TOLERANCE);
}

/** Given a generator, only one block of one level need be in memory at a time. */
export function* membershipCsv(levels: Iterable<LevelStrengths>, minShare = 0): Pieces {
  yield 'level,node,module,strength\n';
  let names: EncodedTexts | undefined;
  for (const results of levels) {
    names ??= nameCells(results);
    yield* levelRows(results, names, minShare);
  }
}

function levelRows(
  { level, strengths, firstNode = 0 }: LevelStrengths,
  names: EncodedTexts,
  minShare: number,
): Pieces {
  const { rowCount, offset, column, value } = strengths;
  return inPieces(rowCount, (sink, row) => {
    const least = minShare > 0 ? leastKept(strengths, row, minShare) : 0;
    const node = firstNode + row;
    const end = offset[row + 1];
    sink.reserve((end - offset[row]) * (names.lengthOf(node) + 3 * NUMBER_BYTES));
    const { view } = sink;
    let at = sink.length;
    for (let i = offset[row]; i < end; i++) {
      if (value[i] < least) continue;
      at = putWhole(view, at, level);
      view.setUint8(at++, COMMA);
      at = putWhole(view, names.put(view, at, node), column[i]);
      view.setUint8(at++, COMMA);
      at = putNumber(view, at, value[i]);
      view.setUint8(at++, LINE_END);
    }
    sink.length = at;
  });
}
