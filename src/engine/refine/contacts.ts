import { resized, type SparseRows, sortTouched } from '../core/sparse.ts';
import { inStretches } from '../core/stretches.ts';
import type { Task } from '../core/task.ts';
import { type Beliefs, SLOTS } from './beliefs.ts';
import type { Evidence } from './evidence.ts';
import { quickLog } from './quick-log.ts';
import type { Survey } from './survey.ts';

/** What lies between modules: a symmetric matrix whose `value` is the worth of the stray links. */
export interface Contacts extends SparseRows {
  /** That and the worth of the links that common members carry from the one to the other. */
  links: Float64Array;
  /** The log-likelihood that common members lose by dividing their links between the two. */
  division: Float64Array;
}

/** Parts of a link under this are passed over. They are most of the work where modules overlap much. */
const FAINT = 0.05;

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

/** Takes over the arrays of the last contacts. */
export function* findContacts(
  { network, worthAt }: Evidence,
  beliefs: Beliefs,
  survey: Survey,
  last?: Contacts,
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
    column: last?.column ?? new Int32Array(2 * network.linkCount),
    value: last?.value ?? new Float64Array(2 * network.linkCount),
    links: last?.links ?? new Float64Array(2 * network.linkCount),
    division: last?.division ?? new Float64Array(2 * network.linkCount),
  };

  const touch = (b: number): void => {
    if (isTouched[b] === 0) touched[touchedCount++] = b;
    isTouched[b] = 1;
  };
  const visit = (a: number, s: number): void => {
    const v = Math.floor(s / SLOTS);
    const own = share[s];
    for (let i = offset[v], end = offset[v + 1]; i < end; i++) {
      const u = neighbour[i];
      if (sole[u] === a) continue;
      const part = own * stray[linkAt[i]];
      if (part < FAINT) continue;
      if (sole[u] >= 0) {
        touch(sole[u]);
        straySum[sole[u]] += worthAt[i] * part;
        continue;
      }
      for (let t = u * SLOTS, stop = t - 1 - sole[u]; t < stop; t++) {
        if (module[t] === a || part * share[t] < FAINT) continue;
        touch(module[t]);
        straySum[module[t]] += worthAt[i] * part * share[t];
      }
    }
    for (let t = v * SLOTS, end = t + count[v]; t < end; t++) {
      if (t === s) continue;
      touch(module[t]);
      linkSum[module[t]] += explained[s] * share[t] + explained[t] * own;
      divisionSum[module[t]] +=
        explained[s] * quickLog(1 + share[t] / own) + explained[t] * quickLog(1 + own / share[t]);
    }
  };
  const endRow = (a: number): void => {
    let at = contacts.offset[a];
    if (at + touchedCount > contacts.column.length) {
      const capacity = 2 * (at + touchedCount);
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
      contacts.links[at] = linkSum[b] + straySum[b];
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
