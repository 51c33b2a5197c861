import type { Level } from '../engine/analysis.ts';
import type { SparseRows } from '../engine/core/sparse.ts';
import { finish } from '../engine/core/task.ts';
import { project } from '../engine/levels/index.ts';

/** A level's modules on the original nodes: a row per node, a column per module. */
export function strengthsAt({ levels }: { levels: Level[] }, level: number): SparseRows {
  if (!levels[level])
    throw new RangeError(`There is no level ${level}: they run from 0 to ${levels.length - 1}.`);
  return finish(project(levels.slice(0, level + 1).map(({ strengths }) => strengths)));
}
