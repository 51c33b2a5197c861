import { TOLERANCE } from '../core/numbers.ts';
import { risingOrder } from '../core/order.ts';
import { RowBuilder, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';

/** Numbers the modules by falling size. One that is no node's strongest gets -1. */
function numberBySize(shares: SparseRows, nodes: Int32Array, totals: Float64Array): Int32Array {
  const { rowCount, columnCount, offset, column, value } = shares;
  const size = new Float64Array(columnCount);
  const isMain = new Uint8Array(columnCount);
  for (let r = 0; r < rowCount; r++) {
    let most = 0;
    let total = 0;
    for (let at = offset[r]; at < offset[r + 1]; at++) {
      total += value[at];
      if (value[at] > most) most = value[at];
    }
    for (let at = offset[r]; at < offset[r + 1]; at++) {
      size[column[at]] += (value[at] / total) * totals[nodes[r]];
      if (value[at] >= most * (1 - TOLERANCE)) isMain[column[at]] = 1;
    }
  }
  const numberOf = new Int32Array(columnCount).fill(-1);
  let count = 0;
  for (const module of risingOrder(size).reverse()) if (isMain[module]) numberOf[module] = count++;
  return numberOf;
}

/** Turns the shares of `nodes[r]` in row r into strengths that add up to each node's total, in the network's order. */
export function* toStrengths(shares: SparseRows, nodes: Int32Array, totals: Float64Array): Task<SparseRows> {
  const { offset, column, value } = shares;
  const numberOf = numberBySize(shares, nodes, totals);
  const rowOf = new Int32Array(totals.length).fill(-1);
  for (let r = 0; r < nodes.length; r++) rowOf[nodes[r]] = r;
  const rows = new RowBuilder(numberOf.filter((number) => number >= 0).length, value.length);
  const addRow = (r: number, total: number): void => {
    let kept = 0;
    for (let at = offset[r]; at < offset[r + 1]; at++) if (numberOf[column[at]] >= 0) kept += value[at];
    for (let at = offset[r]; at < offset[r + 1]; at++) {
      if (numberOf[column[at]] >= 0) rows.add(numberOf[column[at]], (value[at] / kept) * total);
    }
  };
  yield* inStretches(totals.length, (first, end) => {
    for (let v = first; v < end; v++) {
      if (rowOf[v] >= 0) addRow(rowOf[v], totals[v]);
      rows.endRow();
    }
  });
  return rows.build();
}
