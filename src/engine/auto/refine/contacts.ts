import { resized, type SparseRows, sortTouched } from '../../sparse.ts';
import { inStretches } from '../../stretches.ts';
import type { Task } from '../../task.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import type { Survey } from './survey.ts';

/** What lies between modules: a symmetric matrix whose `value` is the worth of the stray links. */
export interface Contacts extends SparseRows {
  /** The worth of all links, by the shares of their ends. */
  links: Float64Array;
  /** The log-likelihood that common members lose by dividing their links between the two. */
  division: Float64Array;
}

/** The slots that name each module. */
function slotsByModule({ moduleCount, count, module }: Beliefs): { start: Int32Array; slots: Int32Array } {
  const start = new Int32Array(moduleCount + 1);
  for (let v = 0; v < count.length; v++) {
    for (let s = v * SLOTS, end = s + count[v]; s < end; s++) start[module[s] + 1]++;
  }
  for (let a = 0; a < moduleCount; a++) start[a + 1] += start[a];
  const next = start.slice();
  const slots = new Int32Array(start[moduleCount]);
  for (let v = 0; v < count.length; v++) {
    for (let s = v * SLOTS, end = s + count[v]; s < end; s++) slots[next[module[s]]++] = s;
  }
  return { start, slots };
}

export function* findContacts(
  { network, worth }: Evidence,
  beliefs: Beliefs,
  survey: Survey,
): Task<Contacts> {
  const { offset, neighbour, linkAt } = network;
  const { moduleCount, sole, count, module, share } = beliefs;
  const { stray, explained } = survey;
  const { start, slots } = slotsByModule(beliefs);
  const touched = new Int32Array(moduleCount);
  const [isTouched, straySum, linkSum, divisionSum] = [0, 1, 2, 3].map(() => new Float64Array(moduleCount));
  let touchedCount = 0;
  const contacts: Contacts = {
    rowCount: moduleCount,
    columnCount: moduleCount,
    offset: new Int32Array(moduleCount + 1),
    column: new Int32Array(0),
    value: new Float64Array(0),
    links: new Float64Array(0),
    division: new Float64Array(0),
  };

  const touch = (b: number, links: number, strayPart: number): void => {
    if (isTouched[b] === 0) touched[touchedCount++] = b;
    isTouched[b] = 1;
    linkSum[b] += links;
    straySum[b] += links * strayPart;
  };
  const visit = (a: number, s: number): void => {
    const v = Math.floor(s / SLOTS);
    const own = share[s];
    for (let i = offset[v], end = offset[v + 1]; i < end; i++) {
      const u = neighbour[i];
      if (sole[u] === a) continue;
      const e = linkAt[i];
      if (sole[u] >= 0) {
        touch(sole[u], worth[e] * own, stray[e]);
        continue;
      }
      for (let t = u * SLOTS, last = t + count[u]; t < last; t++) {
        if (module[t] !== a) touch(module[t], worth[e] * own * share[t], stray[e]);
      }
    }
    for (let t = v * SLOTS, last = t + count[v]; t < last; t++) {
      if (t === s) continue;
      touch(module[t], 0, 0);
      divisionSum[module[t]] +=
        explained[s] * Math.log1p(share[t] / own) + explained[t] * Math.log1p(own / share[t]);
    }
  };
  const endRow = (a: number): void => {
    let at = contacts.offset[a];
    if (at + touchedCount > contacts.column.length) {
      const capacity = Math.max(2 * (at + touchedCount), slots.length);
      contacts.column = resized(contacts.column, capacity);
      contacts.value = resized(contacts.value, capacity);
      contacts.links = resized(contacts.links, capacity);
      contacts.division = resized(contacts.division, capacity);
    }
    sortTouched(touched, touchedCount, isTouched);
    for (let i = 0; i < touchedCount; i++, at++) {
      const b = touched[i];
      contacts.column[at] = b;
      contacts.value[at] = straySum[b];
      contacts.links[at] = linkSum[b];
      contacts.division[at] = divisionSum[b];
      isTouched[b] = straySum[b] = linkSum[b] = divisionSum[b] = 0;
    }
    contacts.offset[a + 1] = at;
    touchedCount = 0;
  };
  yield* inStretches(moduleCount, (first, end) => {
    for (let a = first; a < end; a++) {
      for (let i = start[a]; i < start[a + 1]; i++) visit(a, slots[i]);
      endRow(a);
    }
  });
  return contacts;
}
