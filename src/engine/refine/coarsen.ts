import { risingOrder } from '../core/order.ts';
import { UnionFind } from '../core/union-find.ts';
import type { Beliefs } from './beliefs.ts';
import type { Contacts } from './contacts.ts';
import type { Joins } from './join.ts';

/** A module expected to have fewer members is on its way out, and is not counted. */
const LEAST_SIZE = 1.5;
/** The most that one round takes off the spare modules, so that the closest pairs go first. */
const STEP = 0.25;

function livingModules({ moduleCount, size }: Beliefs): Uint8Array {
  return new Uint8Array(moduleCount).map((_, a) => (size[a] > LEAST_SIZE + 1e-6 ? 1 : 0));
}

/** How many joins it would take to leave one module in each component. */
export function countSpare({ offset, column }: Contacts, beliefs: Beliefs): number {
  const isLiving = livingModules(beliefs);
  const components = new UnionFind(beliefs.moduleCount);
  let spare = 0;
  for (let a = 0; a < beliefs.moduleCount; a++) {
    for (let at = offset[a]; isLiving[a] && at < offset[a + 1]; at++) {
      if (isLiving[column[at]] && components.join(a, column[at])) spare++;
    }
  }
  return spare;
}

/** Joins the pairs with the most links for their volumes, as one step towards `wanted` spare modules. */
export function joinClosest(contacts: Contacts, beliefs: Beliefs, wanted: number): Joins {
  const { offset, column, links } = contacts;
  const { moduleCount, volume } = beliefs;
  const isFree = livingModules(beliefs);
  const partner = new Int32Array(moduleCount).fill(-1);
  const distance = new Float64Array(moduleCount).fill(Infinity);
  for (let a = 0; a < moduleCount; a++) {
    for (let at = offset[a]; isFree[a] && at < offset[a + 1]; at++) {
      // Single precision keeps equal distances equal, whatever the order in which they were summed.
      const own = Math.fround((volume[a] * volume[column[at]]) / links[at]);
      if (!isFree[column[at]] || own >= distance[a]) continue;
      distance[a] = own;
      partner[a] = column[at];
    }
  }
  const spare = countSpare(contacts, beliefs);
  const step = Math.ceil(STEP * spare);
  const into = new Int32Array(moduleCount).map((_, a) => a);
  let count = 0;
  for (const a of risingOrder(distance).subarray(0, 2 * step)) {
    if (count >= Math.min(step, spare - wanted) || partner[a] < 0) break;
    if (!isFree[a] || !isFree[partner[a]]) continue;
    into[a] = partner[a];
    isFree[a] = isFree[partner[a]] = 0;
    count++;
  }
  return { into, count };
}
