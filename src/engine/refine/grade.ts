import { TOLERANCE } from '../core/numbers.ts';
import { risingOrder } from '../core/order.ts';
import { columnOffsets, columnSums, RowBuilder, type SparseRows } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import { type Task, within } from '../core/task.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import { MOST_MEMBERSHIPS } from './posterior.ts';
import type { Survey } from './survey.ts';

/** A link into a module that the node is not a member of counts this much, at most. */
const VISITOR_RATE = 0.5;
/** A visitor's strength stays under this fraction of its strongest, and so under the default cut-off. */
const VISITOR_CEILING = 0.28;
/** Visits under this part of a node's total are left out, which also bounds the length of a hub's row. */
const LEAST_SHARE = 0.005;

/** The modules that each node is more likely in than not, or else its likeliest, with the links they explain. */
function* findMembers(beliefs: Beliefs, { explained }: Survey): Task<SparseRows> {
  const { count, module, chance } = beliefs;
  const rows = new RowBuilder(beliefs.moduleCount, count.length);
  yield* inStretches(count.length, (first, end) => {
    for (let v = first; v < end; v++) {
      const last = v * SLOTS + count[v];
      let likeliest = 0;
      for (let s = v * SLOTS; s < last; s++) likeliest = Math.max(likeliest, chance[s]);
      const least = Math.min(0.5, likeliest) * (1 - TOLERANCE);
      for (let s = v * SLOTS; s < last; s++) {
        if (chance[s] >= least) rows.add(module[s], Math.max(explained[s], 1e-12));
      }
      rows.endRow();
    }
  });
  return rows.build();
}

/** Adds to each node a weak strength in its neighbours' other modules, and scales its row to its total. */
function* addVisits(
  { network, worthAt }: Evidence,
  members: SparseRows,
  totals: Float64Array,
): Task<SparseRows> {
  const { nodeCount, offset, neighbour } = network;
  const { columnCount, offset: start, column, value } = members;
  const seats = columnOffsets(members);
  const isLone = (module: number): boolean => seats[module + 1] - seats[module] === 1;
  const rows = new RowBuilder(columnCount, 3 * nodeCount);
  const heldBy = new Int32Array(columnCount).fill(-1);
  const strength = new Float64Array(columnCount);
  const touched = new Int32Array(columnCount);
  let count = 0;

  const add = (module: number, amount: number): void => {
    if (strength[module] === 0) touched[count++] = module;
    strength[module] += amount;
  };
  const visit = (v: number, i: number): void => {
    const first = start[neighbour[i]];
    const end = start[neighbour[i] + 1];
    for (let at = first; at < end; at++) if (heldBy[column[at]] === v) return;
    for (let at = first; at < end; at++) if (!isLone(column[at])) add(column[at], worthAt[i] / (end - first));
  };
  /** Ends the row with its first `sure` entries and those from `least` up, scaled to add up to `total`. */
  const keepAbove = (least: number, sure: number, total: number): void => {
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (i < sure || strength[touched[i]] >= least) kept += strength[touched[i]];
      else strength[touched[i]] = 0;
    }
    for (let i = 0; i < count; i++) {
      rows.add(touched[i], (strength[touched[i]] / kept) * total);
      strength[touched[i]] = 0;
    }
    rows.endRow();
    count = 0;
  };
  const grade = (v: number): void => {
    let strongest = 0;
    for (let at = start[v]; at < start[v + 1]; at++) {
      if (isLone(column[at])) continue;
      heldBy[column[at]] = v;
      add(column[at], value[at]);
      strongest = Math.max(strongest, value[at]);
    }
    const held = count;
    for (let i = offset[v]; i < offset[v + 1]; i++) visit(v, i);
    // The model has nothing to say of a node left without a module, or of a hub's modules beyond its most.
    const isModelled = held > 0 && held < MOST_MEMBERSHIPS - 1;
    const ceiling = VISITOR_CEILING * strongest;
    let total = 0;
    for (let i = 0; i < count; i++) {
      const module = touched[i];
      if (isModelled && i >= held)
        strength[module] = 1 / (1 / (VISITOR_RATE * strength[module]) + 1 / ceiling);
      total += strength[module];
    }
    const least = LEAST_SHARE * total * (1 - TOLERANCE);
    if (held > 0 || touched.subarray(0, count).some((module) => strength[module] >= least)) {
      keepAbove(least, held, totals[v]);
      return;
    }
    for (let at = start[v]; at < start[v + 1]; at++) add(column[at], Math.max(least, value[at]));
    keepAbove(least, 0, totals[v]);
  };
  yield* inStretches(nodeCount, (first, end) => {
    for (let v = first; v < end; v++) grade(v);
  });
  return rows.build();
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
