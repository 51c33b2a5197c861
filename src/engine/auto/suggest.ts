import type { Forest } from '../analysis.ts';
import type { Network } from '../network.ts';
import type { SparseRows } from '../sparse.ts';
import type { Task } from '../task.ts';

export function* suggestThreshold(
  _network: Network,
  _strengths: SparseRows,
  _forest: Forest,
  detail: number,
): Task<number> {
  yield 0;
  return Math.round(70 + 20 * detail) / 100;
}
