import { TOLERANCE } from '../../numbers.ts';
import { risingOrder } from '../../order.ts';
import { columnSums, RowBuilder, type SparseRows } from '../../sparse.ts';
import { inStretches } from '../../stretches.ts';
import { type Task, within } from '../../task.ts';
import { TrimmedRows, TrimmedSum } from '../../trim.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import { KN } from './knobs.ts';
import type { Survey } from './survey.ts';

/** A link into a module that the node is not a member of counts this much, at most. */
const VISITOR_RATE = 0.5;
/** A visitor's strength stays under this fraction of its strongest, and so under the default cut-off. */
const VISITOR_CEILING = 0.28;
const TRIM = { cutoff: 0.002, limit: 12 };

/** The modules that each node is more likely in than not, or else its likeliest, with the links they explain. */
function* findMembers(beliefs: Beliefs, { explained }: Survey): Task<SparseRows> {
  const { count, module, chance } = beliefs;
  const rows = new RowBuilder(beliefs.moduleCount, count.length);
  yield* inStretches(count.length, (first, end) => {
    for (let v = first; v < end; v++) {
      const last = v * SLOTS + count[v];
      let likeliest = 0;
      for (let s = v * SLOTS; s < last; s++) likeliest = Math.max(likeliest, chance[s]);
      const least = Math.min(KN.thr, likeliest) * (1 - TOLERANCE);
      for (let s = v * SLOTS; s < last; s++) {
        if (chance[s] >= least) rows.add(module[s], Math.max(explained[s], 1e-12) ** KN.pow);
      }
      rows.endRow();
    }
  });
  return rows.build();
}

/** Adds to each node a weak strength in its neighbours' other modules, and scales its row to its total. */
function* addVisits(
  { network, worth }: Evidence,
  members: SparseRows,
  totals: Float64Array,
): Task<SparseRows> {
  const { nodeCount, offset, neighbour, linkAt } = network;
  const { columnCount, column, value } = members;
  const rows = new TrimmedRows(nodeCount, TRIM.limit);
  const row = new TrimmedSum(columnCount, TRIM);
  const visits = new Float64Array(columnCount);
  const visited: number[] = [];
  const grade = (v: number): void => {
    for (let i = offset[v]; i < offset[v + 1]; i++) {
      const first = members.offset[neighbour[i]];
      const end = members.offset[neighbour[i] + 1];
      let isExplained = false;
      for (let at = first; at < end && !isExplained; at++) {
        for (let own = members.offset[v]; own < members.offset[v + 1]; own++)
          isExplained ||= column[own] === column[at];
      }
      for (let at = first; at < end && !isExplained; at++) {
        if (visits[column[at]] === 0) visited.push(column[at]);
        visits[column[at]] += (VISITOR_RATE * worth[linkAt[i]]) / (end - first);
      }
    }
    let strongest = 0;
    let sum = 0;
    for (let at = members.offset[v]; at < members.offset[v + 1]; at++) {
      strongest = Math.max(strongest, value[at]);
      sum += value[at];
    }
    const ceiling = VISITOR_CEILING * strongest;
    for (const module of visited) {
      visits[module] = (visits[module] * ceiling) / (visits[module] + ceiling);
      sum += visits[module];
    }
    for (let at = members.offset[v]; at < members.offset[v + 1]; at++)
      row.add(column[at], (value[at] / sum) * totals[v]);
    for (const module of visited) {
      row.add(module, (visits[module] / sum) * totals[v]);
      visits[module] = 0;
    }
    visited.length = 0;
    row.moveTo(rows, v);
  };
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) grade(v);
  });
  return rows.pack(columnCount);
}

/** Numbers the modules by falling size, without the empty ones. */
function* renumber(strengths: SparseRows): Task<SparseRows> {
  const { rowCount, offset, column, value } = strengths;
  const sizes = columnSums(strengths);
  const order = risingOrder(sizes)
    .filter((module) => sizes[module] > 0)
    .reverse();
  const numberOf = new Int32Array(strengths.columnCount);
  order.forEach((module, number) => {
    numberOf[module] = number;
  });
  const rows = new RowBuilder(order.length, value.length);
  yield* inStretches(rowCount, (first, end) => {
    for (let v = first; v < end; v++) {
      for (let at = offset[v]; at < offset[v + 1]; at++) rows.add(numberOf[column[at]], value[at]);
      rows.endRow();
    }
  });
  return rows.build();
}

/** Turns beliefs into graded strengths that add up to each node's total. */
export function* gradeStrengths(
  evidence: Evidence,
  beliefs: Beliefs,
  survey: Survey,
  totals: Float64Array,
): Task<SparseRows> {
  const members = yield* within(findMembers(beliefs, survey), 0, 0.2);
  const strengths = yield* within(addVisits(evidence, members, totals), 0.2, 0.8);
  return yield* within(renumber(strengths), 0.8, 1);
}
