import { TOLERANCE } from '../../engine/core/numbers.ts';
import type { SparseRows } from '../../engine/core/sparse.ts';
import { EncodedTexts, inPieces } from './bytes.ts';
import type { Pieces } from './chunks.ts';
import { LINE_END, nameCells } from './csv.ts';
import type { LevelData } from './level-data.ts';

export type LevelStrengths = Pick<LevelData, 'dataset' | 'level' | 'strengths' | 'exactNames'>;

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

/** Given a generator, only one level's projection need be in memory at a time. */
export function* membershipCsv(levels: Iterable<LevelStrengths>, minShare = 0): Pieces {
  yield 'level,node,module,strength\n';
  let names: EncodedTexts | undefined;
  for (const results of levels) {
    names ??= nameCells(results);
    yield* levelRows(results, names, minShare);
  }
}

function levelRows({ level, strengths }: LevelStrengths, names: EncodedTexts, minShare: number): Pieces {
  const { rowCount, columnCount, offset, column, value } = strengths;
  const start = new EncodedTexts(1, () => `${level},`);
  const modules = new EncodedTexts(columnCount, (module) => `${module},`);
  return inPieces(rowCount, (sink, node) => {
    const least = minShare > 0 ? leastKept(strengths, node, minShare) : 0;
    for (let i = offset[node], end = offset[node + 1]; i < end; i++) {
      if (value[i] < least) continue;
      sink.copy(start, 0);
      sink.copy(names, node);
      sink.copy(modules, column[i]);
      sink.number(value[i]);
      sink.byte(LINE_END);
    }
  });
}
