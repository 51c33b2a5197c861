import { risingOrder } from '../core/order.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import type { Contacts } from './contacts.ts';
import type { Ledger } from './ledger.ts';

/** Scores closer than this are tied, and the module with the lower number wins. */
export const TIE = 1e-7;

export interface Joins {
  /** For each module, the one that it becomes part of, or itself. */
  into: Int32Array;
  count: number;
}

/** From the smallest up, each module that has not just grown joins the neighbour that saves most, if any does. */
export function* chooseJoins(contacts: Contacts, ledger: Ledger): Task<Joins> {
  const { rowCount, offset, column } = contacts;
  const into = new Int32Array(rowCount).map((_, a) => a);
  const hasGrown = new Uint8Array(rowCount);
  const seenBy = new Int32Array(rowCount).fill(-1);
  const [stray, links, division] = [0, 1, 2].map(() => new Float64Array(rowCount));
  const partners = new Int32Array(rowCount);
  const choice = new Int32Array(rowCount);
  const strayToChoice = new Float64Array(rowCount);
  let count = 0;

  const consider = (a: number): void => {
    let partnerCount = 0;
    for (let at = offset[a]; at < offset[a + 1]; at++) {
      const b = into[column[at]];
      if (seenBy[b] !== a) {
        seenBy[b] = a;
        partners[partnerCount++] = b;
        stray[b] = links[b] = division[b] = 0;
      }
      stray[b] += contacts.value[at];
      links[b] += contacts.links[at];
      division[b] += contacts.division[at];
    }
    let best = -1;
    let bestGain = 0;
    for (let i = 0; i < partnerCount; i++) {
      const b = partners[i];
      if (!ledger.attract(a, b, links[b])) continue;
      const gain = ledger.gain(a, b, stray[b], division[b]);
      if (gain > bestGain + TIE || (gain > bestGain - TIE && b < best)) {
        best = b;
        bestGain = gain;
      }
    }
    choice[a] = best;
    strayToChoice[a] = best < 0 ? 0 : stray[best];
  };
  const join = (a: number): void => {
    if (hasGrown[a] || choice[a] < 0 || into[choice[a]] !== choice[a]) return;
    ledger.join(a, choice[a], strayToChoice[a]);
    into[a] = choice[a];
    hasGrown[choice[a]] = 1;
    count++;
  };

  // Single precision keeps equal volumes equal, whatever the order in which they were summed.
  const volume = ledger.volume.map((value) => Math.fround(Math.max(0, value)));
  const order = risingOrder(volume);
  let joined = 0;
  yield* inStretches(rowCount, (first, end) => {
    for (let i = first; i < end; i++) {
      if (!hasGrown[order[i]]) consider(order[i]);
      // Modules of equal volume all choose before any joins, so that look-alikes fare alike.
      if (i + 1 === rowCount || volume[order[i + 1]] > volume[order[i]])
        while (joined <= i) join(order[joined++]);
    }
  });
  return { into, count };
}
